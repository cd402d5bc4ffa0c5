package org.hfsworkbench.solver;

import org.hfsworkbench.problem.Instance;

/** A way to schedule a shop. Implementations keep no state between solves, so solves can run side by side. */
@FunctionalInterface
public interface Solver {
    /** Returns the best schedule that the solver finds within the budget. */
    Result solve(Instance instance, Budget budget, long seed);
}
