package org.hfsworkbench.search;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;

/** The GA's local searches alone, on one schedule, for the benchmark that asks whether the population pays. */
public final class OneLongSearch implements Solver {
    @Override
    public Result solve(Instance instance, Budget budget, long seed) {
        return new HybridGa(true).asSolver(given -> given).solve(instance, budget, seed);
    }
}
