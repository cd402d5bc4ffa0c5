package org.hfsworkbench.search.orders;

import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.Effort;

/** What an {@link OrderAnnealer} minimises. An instance serves one thread. */
@Internal
public interface Judge {
    /** Moves to a point of the cooling, from 0 to 1, and returns the temperature there. */
    double cool(double progress);

    /** Whether costs change with the cooling. */
    boolean drifts();

    /** The cost of what the dispatcher has just laid out, which is also offered to the effort if it is worth it. */
    double cost(Dispatcher dispatcher, long makespan, Effort effort);

    /** The same for selection, where orders of different rules and directions meet. */
    double merit(Dispatcher dispatcher, long makespan, Effort effort);
}
