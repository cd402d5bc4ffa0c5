/** Gantt charts and comparison pages. */
@NullMarked
package org.hfsworkbench.report;

import org.jspecify.annotations.NullMarked;
