/** The command line, one class a command. */
@NullMarked
package org.hfsworkbench.cli;

import org.jspecify.annotations.NullMarked;
