package org.hfsworkbench.search;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.orders.OrderAnnealer;
import org.hfsworkbench.search.orders.Seeds;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/**
 * The workbench's own hybrid genetic algorithm, in two phases. A population of job orders finds the schedule's overall
 * shape; its best then found a population of plans, in which every machine has a sequence of its own. Before that it
 * measures the shop, and races its searches against each other. docs/search.md explains it all.
 */
@Internal
public final class HybridGa implements Algorithm {
    private static final double SEEDING_SHARE = 0.2;
    private static final double MEASURING_SHARE = 0.01;
    private static final double WARM_UP_SHARE = 0.02;
    private static final int PLAN_GENERATIONS = 30;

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
        Instance instance = run.instance();
        Optional<Sequences> start = run.best();
        Allowance allowance = new Allowance(run);
        Phases phases = new Phases(instance, allowance, new Rng(run.seed()));
        List<Order> seeds = Seeds.bestForEachRule(
                instance, start, new OrderAnnealer(instance, Tuning.COLD), allowance.borrow(SEEDING_SHARE));
        if (!allowance.remains()) {
            return;
        }
        // Moves look smaller on a poor schedule, so they are measured again on a fair one.
        List<Order> warm = phases.evolveOrders(seeds, phases.measure(seeds, MEASURING_SHARE / 2), 1, WARM_UP_SHARE);
        Tuning tuning = phases.measure(warm, MEASURING_SHARE);
        Breadth breadth = Breadth.of(instance, allowance.evaluationsLeft());
        Trial trial = Trial.of(phases, warm, tuning.heated(Math.min(1, breadth.heat())));
        int epochs = singleMember ? 1 : breadth.epochs();
        int members = singleMember ? 1 : breadth.members();
        List<Plan> known = Stream.concat(Stream.of(trial.best()), start.map(Plan::of).stream())
                .toList();
        for (int epoch = 0; epoch < epochs && allowance.remains(); epoch++) {
            Tuning varied = tuning.heated(breadth.heat()).forEpoch(epoch);
            double share = 1.0 / (epochs - epoch);
            double orderShare = share * trial.orderShare();
            List<Order> orders = phases.evolveOrders(epoch == 0 ? trial.orders() : seeds, varied, members, orderShare);
            List<Plan> founders = Stream.concat(
                            phases.dispatch(orders).stream(), epoch == 0 ? known.stream() : Stream.empty())
                    .sorted(Comparator.comparingDouble(Plan::cost))
                    .toList();
            phases.evolvePlans(
                    founders,
                    varied,
                    trial.routeShare(),
                    members,
                    PLAN_GENERATIONS,
                    (share - orderShare) / (1 - orderShare));
        }
    }
}
