package org.hfsworkbench.search;

import org.hfsworkbench.problem.Sequences;

/** A member of the second population: every machine's own sequence. The cost is its soft makespan. */
record Plan(Sequences sequences, double cost) implements Member {}
