/** The paper's MILP with its writers and back ends, the CP-SAT model, and branch and bound. */
@NullMarked
package org.hfsworkbench.exact;

import org.jspecify.annotations.NullMarked;
