package org.hfsworkbench.search.orders;

import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.Member;

/** A job order, and how it is dispatched. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
@Internal
public record Order(int[] jobs, Dispatcher.Rule rule, Dispatcher.Direction direction, double cost) implements Member {
    /** One that every stage takes as it is. */
    public static Order of(int[] jobs, double cost) {
        return new Order(jobs, Dispatcher.Rule.SAME_ORDER, Dispatcher.Direction.FORWARD, cost);
    }

    Order with(int[] newJobs, double newCost) {
        return new Order(newJobs, rule, direction, newCost);
    }
}
