package org.hfsworkbench.problem;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * Something that machines share, as it was declared, with times in ticks.
 *
 * @param mounted whether it is a tool, which is in use from the start of a setup to the end of the processing
 * @param closed when all work that needs it stops
 * @hidden
 */
@Internal
public record Resource(String name, int count, boolean mounted, List<Closed> closed, List<Absence> absences) {

    /**
     * A time in which some units are away. Nothing pauses for it.
     *
     * @hidden
     */
    public record Absence(Closed time, int units) {}

    Resource with(UnaryOperator<Closed> otherTicks) {
        return new Resource(
                name,
                count,
                mounted,
                closed.stream().map(otherTicks).toList(),
                absences.stream()
                        .map(away -> new Absence(otherTicks.apply(away.time()), away.units()))
                        .toList());
    }

    Resource and(List<Absence> more) {
        return new Resource(
                name,
                count,
                mounted,
                closed,
                Stream.concat(absences.stream(), more.stream()).toList());
    }
}
