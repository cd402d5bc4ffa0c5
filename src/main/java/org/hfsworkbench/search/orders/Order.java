package org.hfsworkbench.search.orders;

import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.Member;

/** A member of the first population: a job order, and the rule that dispatches it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
@Internal
public record Order(int[] jobs, Dispatcher.Rule rule, double cost) implements Member {}
