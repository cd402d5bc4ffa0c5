package org.hfsworkbench.bounds;

import java.util.List;
import java.util.Optional;
import org.hfsworkbench.problem.Availability;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Limits;

/** How much work a stage's machines can have done together by each moment. Between two breakpoints the same number of them are open. */
final class CapacityProfile {
    /** Past these, all machines count as open, which can only lower a bound. */
    private static final int MOST_BREAKPOINTS = 5_000;

    private final long[] moment = new long[MOST_BREAKPOINTS + 1];
    private final long[] work = new long[moment.length];
    private final long[] rate = new long[moment.length];
    private int count;

    /** Machines that share a calendar, or the units of a resource.
     *
     * @param from no work is done on them before this moment
     * @param varying how many are there at each moment, if not all
     */
    record Group(Calendar open, long machines, long from, Optional<Availability> varying) {}

    /** It is exact at least until {@code needed} work is done. */
    CapacityProfile(List<Group> groups, long needed) {
        long now = groups.stream().mapToLong(Group::from).min().orElseThrow();
        long done = 0;
        while (count < MOST_BREAKPOINTS && done <= needed) {
            long next = Calendar.NEVER;
            long open = 0;
            for (Group group : groups) {
                long opening = group.open().fit(Math.max(now, group.from()), 1);
                Availability there = group.varying().orElse(null);
                open += opening != now ? 0 : there == null ? group.machines() : there.at(now);
                next = there == null ? next : Math.min(next, there.nextChange(now));
                next = Math.min(next, opening == now ? group.open().closing(now) : opening);
            }
            if (next > Limits.HORIZON) {
                break;
            }
            add(now, done, open);
            done += open * (next - now);
            now = next;
        }
        add(now, done, groups.stream().mapToLong(Group::machines).sum());
    }

    private void add(long at, long done, long open) {
        moment[count] = at;
        work[count] = done;
        rate[count++] = open;
    }

    /** The last breakpoint whose entry is at most the value, or the first. */
    private int piece(long[] entries, long value) {
        int low = 0;
        for (int high = count - 1; low < high; ) {
            int middle = (low + high + 1) >>> 1;
            if (entries[middle] <= value) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    long workUpTo(long until) {
        int piece = piece(moment, until);
        return work[piece] + rate[piece] * Math.max(0, until - moment[piece]);
    }

    /** The first moment by which this much work, more than none, can be done. */
    long reach(long amount) {
        int piece = piece(work, amount - 1);
        return moment[piece] + StageLoad.ceilingOf(amount - work[piece], (int) rate[piece]);
    }

    /** The mean of the moments at which some work is done, if it follows other work with no machine idle. */
    double meanMoment(long before, long length) {
        double sum = 0;
        long from = before;
        for (int piece = piece(work, before); from < before + length; piece++) {
            long to = piece + 1 < count ? Math.min(before + length, work[piece + 1]) : before + length;
            if (to > from) {
                sum += (double) (to - from)
                        * ((double) moment[piece]
                                + (double) (from + to - 2 * work[piece]) / (double) (2 * rate[piece]));
            }
            from = to;
        }
        return sum / (double) length;
    }
}
