package org.hfsworkbench.search;

import java.util.List;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.permutations.InsertionAnnealer;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.permutations.PermutationAnnealer;
import org.hfsworkbench.search.sequences.CostedSequences;
import org.hfsworkbench.search.sequences.MoveSizes;
import org.hfsworkbench.search.sequences.SequenceAnnealer;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.search.steering.Tuning;

/** The searches over orders and over plans, each given a share of what is left of the budget. */
record Phases(Instance instance, SearchBudget searchBudget, Rng random) {

    private static final int ORDER_STEPS = 10;

    /** Anneals each order for an equal time, and returns them best first. Each has another dispatching rule. */
    List<Permutation> raceOrders(List<Permutation> orders, Tuning tuning, double share) {
        List<Permutation> distinct = isFlowShop() ? orders.subList(0, 1) : orders;
        return orders(tuning).cool(distinct, distinct.size(), 1, share);
    }

    /** Anneals the orders, and narrows them to this many. */
    List<Permutation> coolOrders(List<Permutation> orders, Tuning tuning, int members, double share) {
        return orders(tuning).cool(orders, members, ORDER_STEPS, share);
    }

    /** Orders that are the result themselves. */
    Evolution<Permutation> permutations(Tuning tuning) {
        return new Evolution<>(searchBudget, () -> new InsertionAnnealer(instance, tuning, true), random);
    }

    private Evolution<Permutation> orders(Tuning tuning) {
        return new Evolution<>(
                searchBudget,
                () -> isFlowShop()
                        ? new InsertionAnnealer(instance, tuning, false)
                        : new PermutationAnnealer(instance, tuning),
                random);
    }

    /** Then one rule is enough, and every place for a job can be priced at once. */
    private boolean isFlowShop() {
        return instance.mostMachines() == 1;
    }

    Evolution<CostedSequences> plans(Tuning tuning, double routeShare) {
        return new Evolution<>(searchBudget, () -> new SequenceAnnealer(instance, tuning, routeShare), random);
    }

    /** Measures the moves on an order. */
    Tuning measure(Permutation order, double share) {
        return MoveSizes.measure(instance, dispatch(order).sequences(), searchBudget.borrow(share), random);
    }

    CostedSequences dispatch(Permutation order) {
        Dispatcher dispatcher = new Dispatcher(instance, order.direction());
        long makespan = dispatcher.dispatch(order.jobs(), order.rule());
        return new CostedSequences(dispatcher.sequences(), (double) makespan);
    }
}
