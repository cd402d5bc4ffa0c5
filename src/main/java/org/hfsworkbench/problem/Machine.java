package org.hfsworkbench.problem;

import java.util.Optional;

/**
 * A machine as it was declared: its name, its ready time in ticks and the family that it is set up for.
 *
 * @hidden
 */
@Internal
public record Machine(Optional<String> name, long ready, Optional<String> family, boolean isUnlimited) {
    /** For one with no name of its own. */
    public static String shownName(String stage, int machine, boolean isUnlimited) {
        return isUnlimited ? stage : stage + " M" + (machine + 1);
    }

    Machine readyAt(long moment) {
        return new Machine(name, moment, family, isUnlimited);
    }
}
