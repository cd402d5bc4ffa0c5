package org.hfsworkbench.search;

import java.util.List;
import java.util.Optional;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.orders.OrderAnnealer;
import org.hfsworkbench.search.orders.Seeds;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/**
 * The workbench's own hybrid genetic algorithm, in two phases. A population of job orders finds the schedule's overall
 * shape; its best then found a population of plans, in which every machine has a sequence of its own. docs/search.md
 * explains both.
 */
@Internal
public final class HybridGa implements Algorithm {
    private static final double SEEDING_SHARE = 0.2;
    private static final int MOST_MEMBERS = 48;
    private static final int MOST_EPOCHS = 50;
    /** Annealing one member stops paying at about (jobs ^ this) evaluations. */
    private static final double NEED_EXPONENT = 3.5;
    /** A long run begins with a short one, so that stopping it early still gives a refined schedule. */
    private static final double PILOT_SHARE = 0.02;

    private static final double PILOT_FROM_SECONDS = 20;

    private final boolean singleMember;

    public HybridGa() {
        this(false);
    }

    /** With a single member there is no selection or recombination: the yardstick that they have to beat. */
    HybridGa(boolean singleMember) {
        this.singleMember = singleMember;
    }

    @Override
    public void improve(Run run) {
        if (run.makespan() != Run.NO_SCHEDULE && run.shouldStop()) {
            return;
        }
        Optional<Sequences> start = run.best();
        Tuning tuning = Tuning.of(run.instance());
        Rng random = new Rng(run.seed());
        Allowance allowance = new Allowance(run);
        List<Order> seeds = Seeds.bestForEachRule(
                run.instance(), start, new OrderAnnealer(run.instance(), tuning), allowance.borrow(SEEDING_SHARE));
        Epoch epoch = new Epoch(run.instance(), allowance, singleMember ? seeds.subList(0, 1) : seeds, start, random);
        if (run.secondsLeft() > PILOT_FROM_SECONDS && run.maxEvaluations() == Run.UNLIMITED) {
            epoch.run(tuning, allowance.fillThreads(1), PILOT_SHARE);
        }
        // More budget buys longer annealing, more members and, once a population would only converge, fresh starts.
        double affordable = singleMember
                ? 0
                : allowance.evaluationsLeft() / StrictMath.pow(run.instance().jobCount(), NEED_EXPONENT);
        int epochs = (int) Math.max(1, Math.min(MOST_EPOCHS, Math.round(Math.sqrt(affordable) / 3)));
        int members = allowance.fillThreads((int) Math.min(MOST_MEMBERS, Math.round(Math.sqrt(affordable / epochs))));
        for (int done = 0; done < epochs && allowance.remains(); done++) {
            epoch.run(tuning.forEpoch(done), members, 1.0 / (epochs - done));
        }
    }
}
