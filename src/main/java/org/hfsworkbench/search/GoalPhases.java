package org.hfsworkbench.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.goals.BeamSearch;
import org.hfsworkbench.search.goals.DueSeeds;
import org.hfsworkbench.search.goals.GoalAnnealer;
import org.hfsworkbench.search.goals.GoalJudge;
import org.hfsworkbench.search.goals.LineAnnealer;
import org.hfsworkbench.search.goals.Scales;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.orders.OrderAnnealer;
import org.hfsworkbench.search.orders.Seeds;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.solver.Run;

/** The search on one rank of an objective: seeds, then job orders, then plans. docs/search.md explains it. */
final class GoalPhases {
    /** Shares of what is left of the budget. */
    private static final double SEEDING_SHARE = 0.2;

    private static final double MEASURING_SHARE = 0.01;
    private static final double BEAM_SHARE = 0.06;
    private static final double BEAM_SHARE_IN_FLOW_SHOPS = 0.35;
    private static final double LINE_SHARE = 0.5;
    private static final double ORDER_SHARE = 0.04;
    private static final double STAND_IN_SHARE = 0.4;

    private static final int ORDER_STEPS = 10;

    private final Run run;
    private final Instance instance;
    private final Allowance allowance;
    private final Rng random;
    private Optional<Sequences> unruled = Optional.empty();

    GoalPhases(Run run) {
        this.run = run;
        instance = run.instance();
        allowance = new Allowance(run);
        random = new Rng(run.seed());
    }

    void run() {
        // Orders know nothing of ceilings that took a search to meet, so under those it goes on from the best plan.
        boolean afresh = run.value() == Run.NO_SCHEDULE || !run.hasCeilings();
        List<Order> orders = afresh ? seeds() : List.of();
        if (afresh && allowance.remains()) {
            orders = instance.mostMachines() == 1 && !instance.rules().any() ? breedLines(orders) : coolOrders(orders);
        }
        if (afresh && instance.rules().any() && run.valuation().isMakespan(run.rank()) && allowance.remains()) {
            solveWithoutRules();
        }
        if (allowance.remains() && !run.isForPermutations()) {
            breedPlans(orders);
        }
    }

    /** The search for the plain makespan is much faster, and its plans often need only mending. */
    private void solveWithoutRules() {
        unruled = allowance
                .delegate(STAND_IN_SHARE)
                .delegate(instance.withoutRules(), plan -> plan.in(instance), new HybridGa())
                .best()
                .map(plan -> plan.in(instance));
    }

    private List<Order> seeds() {
        List<Order> ruled = Seeds.bestForEachRule(
                Stream.concat(DueSeeds.of(run).stream(), Seeds.forMakespan(instance, run.best()).stream())
                        .toList(),
                Set.of(Dispatcher.Direction.FORWARD),
                new OrderAnnealer(instance, new GoalJudge(run)),
                allowance.borrow(SEEDING_SHARE));
        double share =
                instance.mostMachines() == 1 && instance.stageCount() > 1 ? BEAM_SHARE_IN_FLOW_SHOPS : BEAM_SHARE;
        List<Order> beamed = new Evolution<Order>(
                        allowance,
                        () -> new BeamSearch(run, new OrderAnnealer(instance, new GoalJudge(run))::rated),
                        random)
                .cool(ruled.subList(0, 1), 1, 1, share);
        return Stream.concat(beamed.stream(), ruled.stream()).distinct().toList();
    }

    /** With one machine a stage. The run's best schedule is all that the plans need of it. */
    private List<Order> breedLines(List<Order> seeds) {
        Scales scales = measure();
        boolean single = instance.stageCount() == 1;
        Allowance part = allowance.split(single || run.isForPermutations() ? 1 : LINE_SHARE);
        Regime regime = single ? Regime.SINGLE_MACHINE : Regime.PERMUTATION;
        Cooling heat = regime.heat(instance, part);
        regime.breadth(instance, part)
                .evolve(
                        new Evolution<>(part, () -> new LineAnnealer(run, scales, heat), random),
                        seeds,
                        0,
                        Crossover::child);
        return List.of();
    }

    private List<Order> coolOrders(List<Order> seeds) {
        Scales scales = measure();
        Cooling heat = planRegime().heat(instance, allowance);
        Breadth breadth = planRegime().breadth(instance, allowance);
        return new Evolution<Order>(
                        allowance, () -> new OrderAnnealer(instance, new GoalJudge(run, scales, heat)), random)
                .cool(seeds, breadth.members(), ORDER_STEPS, ORDER_SHARE * breadth.foundingShare());
    }

    private void breedPlans(List<Order> orders) {
        Scales scales = measure();
        Cooling heat = planRegime().heat(instance, allowance);
        Phases phases = new Phases(instance, allowance, random);
        List<Plan> founders = Stream.concat(
                        orders.stream().map(phases::dispatch),
                        Stream.of(run.bestOrNearest(), unruled)
                                .flatMap(Optional::stream)
                                .map(Plan::of))
                .sorted(Comparator.comparing(plan -> run.valuation().of(plan.sequences()), Arrays::compare))
                .toList();
        planRegime()
                .breadth(instance, allowance)
                .evolve(
                        new Evolution<>(allowance, () -> new GoalAnnealer(run, scales, heat), random),
                        founders,
                        0,
                        Crossover.ofPlans(instance));
    }

    private Regime planRegime() {
        if (instance.rules().any()) {
            return Regime.UNDER_RULES;
        }
        return instance.mostMachines() == 1
                ? Regime.OVERTAKING
                : instance.stageCount() == 1 ? Regime.PARALLEL_MACHINES : Regime.HYBRID;
    }

    private Scales measure() {
        return Scales.measure(run, run.bestOrNearest().orElseThrow(), allowance.borrow(MEASURING_SHARE), random);
    }
}
