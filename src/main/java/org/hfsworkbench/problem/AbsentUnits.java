package org.hfsworkbench.problem;

import java.util.List;

/** The checker's own reading of a resource's absences that repeat. It walks from the beginning of one to the next. */
final class AbsentUnits {
    private final List<Resource.Absence> absences;
    private final long all;
    private final ClosedHours together;

    AbsentUnits(List<Resource.Absence> repeating, long refinement) {
        absences = repeating.stream()
                .map(away -> new Resource.Absence(away.time().times(refinement), away.units()))
                .toList();
        all = absences.stream().mapToLong(Resource.Absence::units).sum();
        together = new ClosedHours(absences.stream().map(Resource.Absence::time).toList(), 1);
    }

    long at(long moment) {
        long units = 0;
        for (Resource.Absence away : absences) {
            Closed time = away.time();
            units += moment >= time.from() && (moment - time.from()) % time.every() < time.to() - time.from()
                    ? away.units()
                    : 0;
        }
        return units;
    }

    /** The first moment of a span at which more than so many units are away, or else the span's end. */
    long firstAbove(long spare, long from, long to) {
        long limit = all > spare ? Math.min(to, together.repeatedBy(from)) : from;
        for (long moment = from; moment < limit; moment = together.nextBeginning(moment)) {
            if (at(moment) > spare) {
                return moment;
            }
        }
        return to;
    }
}
