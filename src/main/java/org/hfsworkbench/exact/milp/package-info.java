/** The paper's MILP, its back ends, and its exchange with outside solvers. */
@NullMarked
package org.hfsworkbench.exact.milp;

import org.jspecify.annotations.NullMarked;
