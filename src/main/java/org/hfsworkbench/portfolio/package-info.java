/** Algorithms that give others their turns. */
@NullMarked
package org.hfsworkbench.portfolio;

import org.jspecify.annotations.NullMarked;
