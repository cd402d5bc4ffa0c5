package org.hfsworkbench.io.stored;

import org.hfsworkbench.problem.Internal;

/**
 * An operation as a file states it, with times in thousandths of the user's unit.
 *
 * @param machine the machine's name, or its number from 1
 */
@Internal
public record NamedOperation(String job, String stage, String machine, boolean machineIsNumber, long start, long end) {}
