/** Random shops. */
@NullMarked
package org.hfsworkbench.generator;

import org.jspecify.annotations.NullMarked;
