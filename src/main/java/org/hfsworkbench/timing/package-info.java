/** The shop as one graph of operations, and the exact times of its solutions. */
@NullMarked
package org.hfsworkbench.timing;

import org.jspecify.annotations.NullMarked;
