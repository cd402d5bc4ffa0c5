/** Instances and results in and out, whatever their format. */
@NullMarked
package org.hfsworkbench.io;

import org.jspecify.annotations.NullMarked;
