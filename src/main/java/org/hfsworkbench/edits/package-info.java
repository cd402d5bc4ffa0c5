/** A planner's changes to a plan. */
@NullMarked
package org.hfsworkbench.edits;

import org.jspecify.annotations.NullMarked;
