/** Plans, in which every machine has a sequence of its own, and their local search. */
@NullMarked
package org.hfsworkbench.search.sequences;

import org.jspecify.annotations.NullMarked;
