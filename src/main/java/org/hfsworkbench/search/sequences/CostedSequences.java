package org.hfsworkbench.search.sequences;

import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.Member;
import org.hfsworkbench.timing.Sequences;

/** A member of the population: every machine's own sequence. */
@Internal
public record CostedSequences(Sequences sequences, double cost) implements Member {
    /** With the plain makespan as its cost. */
    public static CostedSequences of(Sequences sequences) {
        return new CostedSequences(sequences, (double) sequences.toSchedule().makespan());
    }
}
