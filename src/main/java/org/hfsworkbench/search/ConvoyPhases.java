package org.hfsworkbench.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.goals.BeamSearch;
import org.hfsworkbench.search.goals.ConvoyAnnealer;
import org.hfsworkbench.search.goals.DueSeeds;
import org.hfsworkbench.search.goals.GoalAnnealer;
import org.hfsworkbench.search.goals.Scales;
import org.hfsworkbench.search.orders.BlockingAnnealer;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.orders.Seeds;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.solver.Run;

/** The search on one rank of an objective, in a shop with maximum lags or blocking, or for a permutation under any rule or ceiling. docs/search.md explains it. */
final class ConvoyPhases {
    /** Shares of what is left of the budget. */
    private static final double SEEDING_SHARE = 0.2;

    private static final double MEASURING_SHARE = 0.01;
    private static final double BEAM_SHARE = 0.35;
    private static final double ORDER_SHARE = 0.35;
    private static final double ORDER_SHARE_FOR_MAKESPAN = 0.45;

    /** A beam sees too late what a machine that is left idle costs the makespan. */
    private static final double BEAM_SHARE_FOR_MAKESPAN = 0.02;

    /** Overtaking is slow to time, so it gets much only where the budget is good for many annealings. */
    private static final double OVERTAKING_SHARE = 0.07;

    private static final double OVERTAKING_SHARE_IF_AMPLE = 0.5;
    private static final double AMPLE = 5000;
    private static final int FEW_OPERATIONS = 30;

    private final Run run;
    private final Instance instance;
    private final Allowance allowance;
    private final Rng random;
    private final double overtakingShare;

    ConvoyPhases(Run run) {
        this.run = run;
        instance = run.instance();
        allowance = new Allowance(run);
        random = new Rng(run.seed());
        overtakingShare = run.isForPermutations() ? 0 : isAmple() ? OVERTAKING_SHARE_IF_AMPLE : OVERTAKING_SHARE;
    }

    private boolean isAmple() {
        return Breadth.annealings(instance, allowance.evaluationsLeft()) > AMPLE
                || instance.operationCount() <= FEW_OPERATIONS;
    }

    void run() {
        if (run.value() == Run.NO_SCHEDULE || !run.hasCeilings()) {
            List<Order> seeds = seeds();
            if (run.rank() == 0 && run.valuation().isMakespan(0) && BlockingAnnealer.suits(instance)) {
                Breadth.of(instance, allowance.evaluationsLeft(), allowance.threads())
                        .evolve(
                                new Evolution<>(allowance, () -> new BlockingAnnealer(instance), random),
                                seeds,
                                0,
                                Crossover::child);
            } else if (allowance.remains()) {
                breedOrders(seeds);
            }
        } else if (run.isForPermutations()) {
            breedOrders(List.of(Order.of(run.best().orElseThrow().jobOrder(), 0)));
        }
        if (allowance.remains() && instance.mostMachines() > 1) {
            coolPlans();
        }
        if (allowance.remains() && overtakingShare > 0) {
            letJobsOvertake();
        }
    }

    private List<Order> seeds() {
        ConvoyAnnealer judge = new ConvoyAnnealer(run);
        Effort effort = allowance.borrow(SEEDING_SHARE);
        List<Order> ruled = new ArrayList<>();
        for (Supplier<int[]> seed : Stream.concat(
                        DueSeeds.of(run).stream(), Seeds.forMakespan(instance, run.best()).stream())
                .toList()) {
            if (ruled.isEmpty() || effort.remains()) {
                ruled.add(judge.rated(seed.get(), effort));
            }
        }
        ruled.sort(Comparator.comparingDouble(Order::cost));
        double share = run.valuation().isMakespan(run.rank()) ? BEAM_SHARE_FOR_MAKESPAN : BEAM_SHARE;
        return new Evolution<Order>(allowance, () -> new BeamSearch(run, new ConvoyAnnealer(run)::rated), random)
                .cool(ruled.subList(0, 1), 1, 1, share);
    }

    private void breedOrders(List<Order> seeds) {
        Scales scales = measure();
        boolean forMakespan = run.valuation().isMakespan(run.rank());
        double share = instance.mostMachines() == 1 ? 1 : forMakespan ? ORDER_SHARE_FOR_MAKESPAN : ORDER_SHARE;
        Allowance part = allowance.split((1 - overtakingShare) * share);
        Regime regime = forMakespan ? Regime.CONVOY_ORDERS : Regime.CONVOY_ORDERS_FOR_SUMS;
        Cooling heat = regime.heat(instance, part);
        regime.breadth(instance, part)
                .evolve(
                        new Evolution<Order>(part, () -> new ConvoyAnnealer(run, scales, heat)::improveOrder, random),
                        seeds,
                        0,
                        Crossover::child);
    }

    private void coolPlans() {
        Scales scales = measure();
        Regime regime = Regime.CONVOY_PLANS;
        Allowance part = allowance.split(1 - overtakingShare);
        Cooling heat = regime.heat(instance, part);
        regime.breadth(instance, part)
                .evolve(
                        new Evolution<Plan>(part, () -> new ConvoyAnnealer(run, scales, heat)::improvePlan, random),
                        List.of(new Plan(run.bestOrNearest().orElseThrow(), 0)),
                        0,
                        Crossover.ofPlans(instance));
    }

    private void letJobsOvertake() {
        Scales scales = measure();
        Regime regime = Regime.CONVOY_OVERTAKING;
        Cooling heat = regime.heat(instance, allowance);
        regime.breadth(instance, allowance)
                .evolve(
                        new Evolution<>(allowance, () -> new GoalAnnealer(run, scales, heat), random),
                        List.of(new Plan(run.bestOrNearest().orElseThrow(), 0)),
                        0,
                        Crossover.ofPlans(instance));
    }

    private Scales measure() {
        return Scales.measure(run, run.bestOrNearest().orElseThrow(), allowance.borrow(MEASURING_SHARE), random);
    }
}
