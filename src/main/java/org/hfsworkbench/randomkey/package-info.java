/** The paper's random-key genetic algorithms. */
@NullMarked
package org.hfsworkbench.randomkey;

import org.jspecify.annotations.NullMarked;
