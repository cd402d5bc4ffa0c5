package org.hfsworkbench.problem;

/**
 * An operation as a file states it, with times in thousandths of the user's unit.
 *
 * @param machine the machine's name, or its number from 1
 * @hidden
 */
@Internal
public record NamedOperation(
        String job,
        String stage,
        String machine,
        boolean machineIsNumber,
        long start,
        long end,
        boolean fixed,
        boolean pinned) {
    NamedOperation withPin() {
        return new NamedOperation(job, stage, machine, machineIsNumber, start, end, fixed, true);
    }
}
