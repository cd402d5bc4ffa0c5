/** Safe writing, and the opening, decoding and recognising of files. */
@NullMarked
package org.hfsworkbench.io.file;

import org.jspecify.annotations.NullMarked;
