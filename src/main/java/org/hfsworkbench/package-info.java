/** The library's front door: the solver catalogue, {@code auto} and comparisons. */
@NullMarked
package org.hfsworkbench;

import org.jspecify.annotations.NullMarked;
