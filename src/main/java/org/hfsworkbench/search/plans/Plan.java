package org.hfsworkbench.search.plans;

import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.Member;
import org.hfsworkbench.timing.Sequences;

/** A member of the population: every machine's own sequence. */
@Internal
public record Plan(Sequences sequences, double cost) implements Member {
    /** With the plain makespan as its cost. */
    public static Plan of(Sequences sequences) {
        return new Plan(sequences, (double) sequences.toSchedule().makespan());
    }
}
