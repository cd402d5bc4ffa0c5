package org.hfsworkbench.search.sequences;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.timing.Sequences;
import org.jspecify.annotations.Nullable;

/** Anneals every machine's own sequence. {@link Sweep}s and rounds of {@link Reinsertion} take turns, each with its share of the work. */
@Internal
public final class SequenceAnnealer implements LocalSearch<CostedSequences> {
    /** A new smoothing width means timing the plan afresh, so the cooling moves on only after this much work for each operation. */
    private static final long WORK_AT_ONE_TEMPERATURE = 150;

    /** In a whole cooling. */
    private static final int FEWEST_TEMPERATURES = 40;

    /** Going from sweeps to routes costs a pass too. */
    private static final long SHORTEST_TURN = 20;

    private static final double TIE_BREAK = 0.1;

    private final Tuning tuning;
    private final double routeShare;
    private final Paths paths;
    private final Sweep sweep;
    private final Acceptance acceptance = new Acceptance();
    private final Sequences current;

    /** Its tables are large, and the largest shops do without it. */
    private final @Nullable Reinsertion reinsertion;

    /** The work that reinsertion is owed. */
    private double credit;

    public SequenceAnnealer(Instance instance, Tuning tuning, double routeShare) {
        this.tuning = tuning;
        this.routeShare = routeShare;
        paths = new Paths(instance);
        sweep = new Sweep(paths);
        reinsertion = routeShare > 0 ? new Reinsertion(paths) : null;
        current = new Sequences(instance);
    }

    @Override
    public CostedSequences improve(CostedSequences plan, Span span, WorkerBudget budget, Rng random) {
        current.copyFrom(plan.sequences());
        while (budget.remains()) {
            double progress = span.at(budget.progress());
            double tau = tuning.smoothing(progress);
            paths.load(current, tau);
            acceptance.setTemperature(tuning.temperature(progress) / tau);
            offer(budget);
            anneal(span, budget, random);
            paths.store(current);
        }
        paths.load(current, tuning.smoothing(span.to()));
        double soft = paths.scale.ticks((double) paths.forward());
        // While a plan is warm, its slack says more about where it will end than its makespan does.
        return new CostedSequences(current.copy(), span.to() < 1 ? soft : (double) paths.makespan() + TIE_BREAK * soft);
    }

    /** Stays at one temperature for a while. */
    private void anneal(Span span, WorkerBudget budget, Rng random) {
        long until = budget.spent()
                + (long) Math.min(
                        budget.expectedWork() / (FEWEST_TEMPERATURES * (span.to() - span.from())),
                        (double) WORK_AT_ONE_TEMPERATURE * paths.operations);
        do {
            if (reinsertion != null && (routeShare == 1 || credit >= (double) SHORTEST_TURN * paths.operations)) {
                reinsert(reinsertion, until, budget, random);
            } else {
                sweep(budget, random);
            }
        } while (budget.spent() < until && budget.remains());
    }

    private void sweep(WorkerBudget budget, Rng random) {
        long work = sweep.run(acceptance, random);
        credit += (double) work * routeShare / (1 - routeShare);
        budget.spend(work);
        offer(budget);
    }

    private void reinsert(Reinsertion rounds, long until, WorkerBudget budget, Rng random) {
        rounds.rewind();
        do {
            if (rounds.attempt(acceptance.rise(random), random)) {
                offer(budget);
            }
            credit -= (double) rounds.work();
            budget.spend(rounds.work());
        } while ((routeShare == 1 || credit > 0) && budget.spent() < until && budget.remains());
    }

    private void offer(WorkerBudget budget) {
        long makespan = paths.makespan();
        if (makespan < budget.best()) {
            paths.store(current);
            budget.offer(current, makespan);
        }
    }
}
