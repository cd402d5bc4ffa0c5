package org.hfsworkbench.search;

import java.util.List;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.goals.GoalAnnealer;
import org.hfsworkbench.search.goals.Scales;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.solver.Run;

/** The search on one rank of an objective while a plan is under way. docs/search.md explains it. */
@Internal
public final class ReplanPhases {
    /** Shares of what is left of the budget. */
    private static final double MEASURING_SHARE = 0.01;

    private static final double INSERTING_SHARE = 0.4;
    private static final double REST_SHARE = 0.85;

    /** Up to here the annealing is soon through with the whole shop. */
    private static final int FEW_OPERATIONS = 40;

    /** For such a shop, and where changes have a price, which the search of the rest does not know. */
    private static final double SMALL_REST_SHARE = 0.2;

    private final Run run;
    private final Instance instance;
    private final Allowance allowance;
    private final Rng random;

    ReplanPhases(Run run) {
        this.run = run;
        instance = run.instance();
        allowance = new Allowance(run);
        random = new Rng(run.seed());
    }

    /** Improves the run's plan by small steps only, and so changes little. */
    public static void mend(Run run) {
        ReplanPhases phases = new ReplanPhases(run);
        phases.anneal(Regime.INSERTING, phases.allowance.split(INSERTING_SHARE));
        phases.anneal(Regime.MENDING, phases.allowance);
    }

    /** Searches for the best plan by the run's rank, with steps of every size. */
    public static void search(Run run) {
        new ReplanPhases(run).runAll();
    }

    private void runAll() {
        boolean priced = run.valuation().parts(run.rank()).stream().anyMatch(part -> part.countsChanges);
        boolean onlyChanges = priced && run.valuation().parts(run.rank()).size() == 1;
        if (!onlyChanges && !run.hasCeilings() && run.rank() == 0 && allowance.remains()) {
            solveRest(priced || instance.operationCount() <= FEW_OPERATIONS ? SMALL_REST_SHARE : REST_SHARE);
        }
        anneal(
                instance.operationCount() <= FEW_OPERATIONS
                        ? Regime.FEW_LEFT
                        : priced ? Regime.CHANGES : Regime.UNDER_RULES,
                allowance);
    }

    private void solveRest(double share) {
        Cut cut = new Cut(instance, run.bestOrNearest().orElseThrow());
        if (cut.rest.operationCount() > 0) {

            allowance
                    .delegate(share * cut.rest.operationCount() / instance.operationCount())
                    .delegate(cut.rest, cut::joined, rest -> {
                        rest.offer(cut.ofRest());
                        new HybridGa().improve(rest);
                    });
        }
    }

    private void anneal(Regime regime, Allowance part) {
        if (!part.remains() || instance.operationCount() == 0) {
            return;
        }
        Sequences plan = run.bestOrNearest().orElseThrow();
        Scales scales = Scales.measure(run, plan, part.borrow(MEASURING_SHARE), random);
        Cooling heat = regime.heat(instance, part);
        regime.breadth(instance, part)
                .evolve(
                        new Evolution<>(
                                part,
                                () -> new GoalAnnealer(run, scales, heat, regime.equals(Regime.INSERTING)),
                                random),
                        List.of(new Plan(plan, 0)),
                        0,
                        Crossover.ofPlans(instance));
    }
}
