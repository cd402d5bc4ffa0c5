/** A schedule as a planner's work lists. */
@NullMarked
package org.hfsworkbench.io.worklist;

import org.jspecify.annotations.NullMarked;
