/** Published benchmark layouts and their reference values. */
@NullMarked
package org.hfsworkbench.io.benchmark;

import org.jspecify.annotations.NullMarked;
