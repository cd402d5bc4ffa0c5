/** JSON, published benchmark layouts and planners' tables. */
@NullMarked
package org.hfsworkbench.io;

import org.jspecify.annotations.NullMarked;
