/** The search for every goal and plant rule, on the graph of operations. */
@NullMarked
package org.hfsworkbench.search.graph;

import org.jspecify.annotations.NullMarked;
