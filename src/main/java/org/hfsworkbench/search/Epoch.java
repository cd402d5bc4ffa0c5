package org.hfsworkbench.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.orders.InsertionAnnealer;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.orders.OrderAnnealer;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.plans.SequenceAnnealer;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.Tuning;

/** One pass through both phases, from the seeds to refined plans. */
record Epoch(Instance instance, Allowance allowance, List<Order> seeds, Optional<Sequences> start, Rng random) {
    private static final double ORDER_SHARE = 0.15;
    /** With one machine a stage, orders are priced much faster and are most of the answer. */
    private static final double FLOW_SHOP_ORDER_SHARE = 0.5;

    private static final int ORDER_GENERATIONS = 10;
    private static final int PLAN_GENERATIONS = 30;

    /** Spends this share of what is left of the budget. */
    void run(Tuning tuning, int members, double share) {
        boolean flowShop = instance.mostMachines() == 1;
        double orderShare = share * (flowShop ? FLOW_SHOP_ORDER_SHARE : ORDER_SHARE);
        // Each seed has another dispatching rule, and each rule gets to compete.
        int orderCount = flowShop ? members : allowance.fillThreads(Math.max(seeds.size(), members));
        List<Order> orders = new Evolution<Order>(
                        allowance,
                        () -> flowShop ? new InsertionAnnealer(instance, tuning) : new OrderAnnealer(instance, tuning),
                        Crossover::ofOrders,
                        random)
                .evolve(seeds, orderCount, ORDER_GENERATIONS, orderShare);
        if (allowance.remains()) {
            new Evolution<Plan>(
                            allowance,
                            () -> new SequenceAnnealer(instance, tuning),
                            (mother, father, dice) -> Crossover.ofPlans(instance, mother, father, dice),
                            random)
                    .evolve(founders(orders), members, PLAN_GENERATIONS, (share - orderShare) / (1 - orderShare));
        }
    }

    /** The orders as plans, best first, and the starting schedule in front if it beats them. */
    private List<Plan> founders(List<Order> orders) {
        Dispatcher dispatcher = new Dispatcher(instance);
        List<Plan> plans = new ArrayList<>();
        for (Order order : orders) {
            long makespan = dispatcher.dispatch(order.jobs(), order.rule());
            plans.add(new Plan(dispatcher.sequences().copy(), (double) makespan));
        }
        start.map(sequences ->
                        new Plan(sequences, (double) sequences.toSchedule().makespan()))
                .filter(plan -> plan.cost() <= plans.get(0).cost())
                .ifPresent(plan -> plans.add(0, plan));
        return plans;
    }
}
