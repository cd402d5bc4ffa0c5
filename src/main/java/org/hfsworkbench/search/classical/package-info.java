/** Searches for classical problems that the general search does not solve as well. */
@NullMarked
package org.hfsworkbench.search.classical;

import org.jspecify.annotations.NullMarked;
