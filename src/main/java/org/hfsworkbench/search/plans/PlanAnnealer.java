package org.hfsworkbench.search.plans;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.timing.Sequences;
import org.jspecify.annotations.Nullable;

/** Anneals every machine's own sequence. {@link Sweep}s and rounds of {@link Reinsertion} take turns, each with its share of the work. */
@Internal
public final class PlanAnnealer implements LocalSearch<Plan> {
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

    public PlanAnnealer(Instance instance, Tuning tuning, double routeShare) {
        this.tuning = tuning;
        this.routeShare = routeShare;
        paths = new Paths(instance);
        sweep = new Sweep(paths);
        reinsertion = routeShare > 0 ? new Reinsertion(paths) : null;
        current = new Sequences(instance);
    }

    @Override
    public Plan improve(Plan plan, Span span, Effort effort, Rng random) {
        current.copyFrom(plan.sequences());
        while (effort.remains()) {
            double progress = span.at(effort.progress());
            double tau = tuning.smoothing(progress);
            paths.load(current, tau);
            acceptance.heat(tuning.temperature(progress) / tau);
            offer(effort);
            anneal(span, effort, random);
            paths.store(current);
        }
        paths.load(current, tuning.smoothing(span.to()));
        double soft = paths.scale.ticks((double) paths.forward());
        // While a plan is warm, its slack says more about where it will end than its makespan does.
        return new Plan(current.copy(), span.to() < 1 ? soft : (double) paths.makespan() + TIE_BREAK * soft);
    }

    /** Stays at one temperature for a while. */
    private void anneal(Span span, Effort effort, Rng random) {
        long until = effort.spent()
                + (long) Math.min(
                        effort.expectedWork() / (FEWEST_TEMPERATURES * (span.to() - span.from())),
                        (double) WORK_AT_ONE_TEMPERATURE * paths.operations);
        do {
            if (reinsertion != null && (routeShare == 1 || credit >= (double) SHORTEST_TURN * paths.operations)) {
                reinsert(reinsertion, until, effort, random);
            } else {
                sweep(effort, random);
            }
        } while (effort.spent() < until && effort.remains());
    }

    private void sweep(Effort effort, Rng random) {
        long work = sweep.run(acceptance, random);
        credit += (double) work * routeShare / (1 - routeShare);
        effort.spend(work);
        offer(effort);
    }

    private void reinsert(Reinsertion rounds, long until, Effort effort, Rng random) {
        rounds.rewind();
        do {
            if (rounds.attempt(acceptance.rise(random), random)) {
                offer(effort);
            }
            credit -= (double) rounds.work();
            effort.spend(rounds.work());
        } while ((routeShare == 1 || credit > 0) && effort.spent() < until && effort.remains());
    }

    private void offer(Effort effort) {
        long makespan = paths.makespan();
        if (makespan < effort.best()) {
            paths.store(current);
            effort.offer(current, makespan);
        }
    }
}
