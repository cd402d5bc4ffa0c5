/** Dates as people write them. */
@NullMarked
package org.hfsworkbench.dates;

import org.jspecify.annotations.NullMarked;
