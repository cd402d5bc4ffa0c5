/** The search under any objective: plans that are timed in full for each move. */
@NullMarked
package org.hfsworkbench.search.goals;

import org.jspecify.annotations.NullMarked;
