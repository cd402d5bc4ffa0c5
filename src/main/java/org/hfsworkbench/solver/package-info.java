/** What every solver shares: budgets, results, the run in progress and lower bounds. */
@NullMarked
package org.hfsworkbench.solver;

import org.jspecify.annotations.NullMarked;
