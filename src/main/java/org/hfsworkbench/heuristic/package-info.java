/** Dispatching, and the paper's three constructive heuristics. */
@NullMarked
package org.hfsworkbench.heuristic;

import org.jspecify.annotations.NullMarked;
