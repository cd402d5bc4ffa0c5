package org.hfsworkbench.problem;

import java.util.Optional;

/**
 * A machine as it was declared: its name, its ready time in ticks and the family that it is set up for.
 *
 * @hidden
 */
@Internal
public record Machine(Optional<String> name, long ready, Optional<String> family) {
    Machine readyAt(long moment) {
        return new Machine(name, moment, family);
    }
}
