/** Instances, schedules, the start-time rule, the checker and the generator. */
@NullMarked
package org.hfsworkbench.problem;

import org.jspecify.annotations.NullMarked;
