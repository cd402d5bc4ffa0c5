/** The CP-SAT model, and the running of CP-SAT. */
@NullMarked
package org.hfsworkbench.exact.cpsat;

import org.jspecify.annotations.NullMarked;
