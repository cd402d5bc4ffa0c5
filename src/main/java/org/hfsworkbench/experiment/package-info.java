/** Comparisons: their runs, their folder, their statistics and their tables. */
@NullMarked
package org.hfsworkbench.experiment;

import org.jspecify.annotations.NullMarked;
