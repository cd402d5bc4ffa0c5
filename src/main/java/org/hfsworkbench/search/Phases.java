package org.hfsworkbench.search;

import java.util.ArrayList;
import java.util.List;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.orders.InsertionAnnealer;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.orders.OrderAnnealer;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.plans.PlanAnnealer;
import org.hfsworkbench.search.plans.Sizes;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.Tuning;

/** The two populations, each evolved for a share of what is left of the budget. */
record Phases(Instance instance, Allowance allowance, Rng random) {
    private static final int ORDER_GENERATIONS = 10;

    /** Returns the orders, best first. Each seed has another dispatching rule, and each rule gets to compete. */
    List<Order> evolveOrders(List<Order> seeds, Tuning tuning, int members, double share) {
        // With one machine a stage, every place for a job can be priced at once.
        boolean flowShop = instance.mostMachines() == 1;
        return new Evolution<Order>(
                        allowance,
                        () -> flowShop ? new InsertionAnnealer(instance, tuning) : new OrderAnnealer(instance, tuning),
                        Crossover::ofOrders,
                        random)
                .evolve(
                        seeds,
                        allowance.fillThreads(flowShop ? members : Math.max(seeds.size(), members)),
                        ORDER_GENERATIONS,
                        share);
    }

    /** Returns the plans, best first. */
    List<Plan> evolvePlans(
            List<Plan> founders, Tuning tuning, double routeShare, int members, int generations, double share) {
        return new Evolution<Plan>(
                        allowance,
                        () -> new PlanAnnealer(instance, tuning, routeShare),
                        (mother, father, dice) -> Crossover.ofPlans(instance, mother, father, dice),
                        random)
                .evolve(founders, allowance.fillThreads(members), generations, share);
    }

    /** Measures the moves on the best of some orders. */
    Tuning measure(List<Order> orders, double share) {
        return Sizes.measure(
                instance, dispatch(orders.subList(0, 1)).get(0).sequences(), allowance.borrow(share), random);
    }

    List<Plan> dispatch(List<Order> orders) {
        Dispatcher dispatcher = new Dispatcher(instance);
        List<Plan> plans = new ArrayList<>();
        for (Order order : orders) {
            long makespan = dispatcher.dispatch(order.jobs(), order.rule());
            plans.add(new Plan(dispatcher.sequences().copy(), (double) makespan));
        }
        return plans;
    }
}
