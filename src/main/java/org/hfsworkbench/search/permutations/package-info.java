/** Job orders, which a dispatcher turns into schedules, and their local searches. */
@NullMarked
package org.hfsworkbench.search.permutations;

import org.jspecify.annotations.NullMarked;
