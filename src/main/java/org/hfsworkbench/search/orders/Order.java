package org.hfsworkbench.search.orders;

import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.Member;

/** A job order, and how it is dispatched. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
@Internal
public record Order(int[] jobs, Dispatcher.Rule rule, Dispatcher.Direction direction, double cost) implements Member {
    Order with(int[] newJobs, double newCost) {
        return new Order(newJobs, rule, direction, newCost);
    }
}
