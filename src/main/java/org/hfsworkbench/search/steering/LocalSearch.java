package org.hfsworkbench.search.steering;

import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;

/** Improves one member of a population. An instance owns scratch space and serves one thread. */
@Internal
public interface LocalSearch<M> {
    /** Anneals the member over a span of the cooling, offers its schedules to the budget, and returns where it ended. */
    M improve(M member, Span span, WorkerBudget budget, Rng random);
}
