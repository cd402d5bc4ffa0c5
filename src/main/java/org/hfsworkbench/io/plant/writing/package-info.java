/** A shop as a planner's tables. */
@NullMarked
package org.hfsworkbench.io.plant.writing;

import org.jspecify.annotations.NullMarked;
