package org.hfsworkbench.search.graph;

import org.hfsworkbench.problem.Solution;
import org.hfsworkbench.search.steering.Member;

/** A member of the population. */
record Individual(Solution solution, double cost) implements Member {}
