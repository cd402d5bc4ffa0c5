/** Lower bounds, and proofs that a shop has no schedule, which take no search. */
@NullMarked
package org.hfsworkbench.bounds;

import org.jspecify.annotations.NullMarked;
