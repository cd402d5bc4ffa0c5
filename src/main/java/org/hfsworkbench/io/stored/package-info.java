/** A result as files state it, in any format, before it is checked. */
@NullMarked
package org.hfsworkbench.io.stored;

import org.jspecify.annotations.NullMarked;
