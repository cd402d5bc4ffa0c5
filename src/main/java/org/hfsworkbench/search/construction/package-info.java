/** Job orders that are built from the front: by priority rules, and by a beam search. */
@NullMarked
package org.hfsworkbench.search.construction;

import org.jspecify.annotations.NullMarked;
