package org.hfsworkbench.search;

import org.hfsworkbench.heuristic.Dispatcher;

/** A member of the first population: a job order, and the rule that dispatches it. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record Order(int[] jobs, Dispatcher.Rule rule, double cost) implements Member {}
