/** A planner's tables and work lists. */
@NullMarked
package org.hfsworkbench.io.plant;

import org.jspecify.annotations.NullMarked;
