package org.hfsworkbench.search;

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

/** The searches over orders and over plans, each given a share of what is left of the budget. */
record Phases(Instance instance, Allowance allowance, Rng random) {

    private static final int ORDER_STEPS = 10;

    /** Anneals each order for an equal time, and returns them best first. Each has another dispatching rule. */
    List<Order> raceOrders(List<Order> orders, Tuning tuning, double share) {
        List<Order> distinct = isFlowShop() ? orders.subList(0, 1) : orders;
        return orders(tuning).cool(distinct, distinct.size(), 1, share);
    }

    /** Anneals the orders, and narrows them to this many. */
    List<Order> coolOrders(List<Order> orders, Tuning tuning, int members, double share) {
        return orders(tuning).cool(orders, members, ORDER_STEPS, share);
    }

    /** Orders that are the result themselves. */
    Evolution<Order> permutations(Tuning tuning) {
        return new Evolution<>(allowance, () -> new InsertionAnnealer(instance, tuning, true), random);
    }

    private Evolution<Order> orders(Tuning tuning) {
        return new Evolution<>(
                allowance,
                () -> isFlowShop()
                        ? new InsertionAnnealer(instance, tuning, false)
                        : new OrderAnnealer(instance, tuning),
                random);
    }

    /** Then one rule is enough, and every place for a job can be priced at once. */
    private boolean isFlowShop() {
        return instance.mostMachines() == 1;
    }

    Evolution<Plan> plans(Tuning tuning, double routeShare) {
        return new Evolution<>(allowance, () -> new PlanAnnealer(instance, tuning, routeShare), random);
    }

    /** Measures the moves on an order. */
    Tuning measure(Order order, double share) {
        return Sizes.measure(instance, dispatch(order).sequences(), allowance.borrow(share), random);
    }

    Plan dispatch(Order order) {
        Dispatcher dispatcher = new Dispatcher(instance, order.direction());
        long makespan = dispatcher.dispatch(order.jobs(), order.rule());
        return new Plan(dispatcher.sequences(), (double) makespan);
    }
}
