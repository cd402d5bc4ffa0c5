/** The cells of CSV files and workbooks, with no knowledge of shops. */
@NullMarked
package org.hfsworkbench.io.cells;

import org.jspecify.annotations.NullMarked;
