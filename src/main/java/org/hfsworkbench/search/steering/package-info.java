/** What steers both populations: the budget, the cooling, the smooth cost and the generational loop. */
@NullMarked
package org.hfsworkbench.search.steering;

import org.jspecify.annotations.NullMarked;
