/** What the searches for any goal minimise, and the best that they have met. */
@NullMarked
package org.hfsworkbench.search.objective;

import org.jspecify.annotations.NullMarked;
