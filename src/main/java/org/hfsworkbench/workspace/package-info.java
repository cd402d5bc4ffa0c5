/** One user's work at the page: a shop, its plans, the search that is running, and what can be undone. It knows nothing of HTTP. */
@NullMarked
package org.hfsworkbench.workspace;

import org.jspecify.annotations.NullMarked;
