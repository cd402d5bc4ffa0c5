/** Instances and results as JSON. */
@NullMarked
package org.hfsworkbench.io.json;

import org.jspecify.annotations.NullMarked;
