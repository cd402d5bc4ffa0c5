package org.hfsworkbench.search.graph;

import org.hfsworkbench.search.steering.Member;
import org.hfsworkbench.timing.Solution;

/** A member of the population. */
record Individual(Solution solution, double cost) implements Member {}
