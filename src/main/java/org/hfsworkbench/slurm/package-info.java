/** A comparison as jobs on a Slurm cluster. */
@NullMarked
package org.hfsworkbench.slurm;

import org.jspecify.annotations.NullMarked;
