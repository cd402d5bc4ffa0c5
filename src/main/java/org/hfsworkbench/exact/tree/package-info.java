/** Branch and bound, with no native code. */
@NullMarked
package org.hfsworkbench.exact.tree;

import org.jspecify.annotations.NullMarked;
