package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;

/**
 * How many units of a resource are there at each moment: a step function whose last part may repeat for ever. Only
 * absences lower it, since closed time pauses the work instead. Immutable.
 *
 * @hidden
 */
@Internal
public final class Availability {
    /** By step: when it begins, and its units. The first begins at 0. */
    private final long[] begins;

    private final int[] units;

    /** From {@code settled} on, the units stay the same or repeat with a period. */
    private final long settled;

    private final long period;

    Availability(Resource resource) {
        List<Closed> times =
                resource.absences().stream().map(Resource.Absence::time).toList();
        Limits.require(
                times.stream().filter(time -> time.every() > 0).count(),
                Limits.REPEATS,
                "repeating closed times of one resource");
        period = times.stream().mapToLong(Closed::every).reduce(0, Calendar::commonPeriod);
        settled = times.stream()
                .mapToLong(time -> time.every() > 0 ? time.from() : time.to())
                .reduce(0, Math::max);
        if (period > Limits.HORIZON
                || times.stream()
                                .filter(time -> time.every() > 0)
                                .mapToDouble(time -> (double) Calendar.occurrences(time, settled()))
                                .sum()
                        > Limits.CLOSED_TIMES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "resource '%s': its count changes more than the limit of %,d times before it repeats; use periods that divide each other, and drop closed time in the far future",
                    resource.name(),
                    Limits.CLOSED_TIMES));
        }
        Map<Long, Long> changes = new TreeMap<>(Map.of(0L, (long) resource.count()));
        for (Resource.Absence away : resource.absences()) {
            Closed time = away.time();
            // One that lasts longer than its period does not add up with itself.
            long to = time.every() == 0 ? time.to() : Math.min(time.to(), time.from() + time.every());
            Calendar.unrolled(new Closed(time.from(), to, time.every()), settled())
                    .forEach(once -> {
                        changes.merge(Math.max(0, once.from()), (long) -away.units(), Long::sum);
                        changes.merge(Math.max(0, once.to()), (long) away.units(), Long::sum);
                    });
        }
        changes.keySet().removeIf(moment -> period > 0 && moment >= settled());
        begins = changes.keySet().stream().mapToLong(moment -> moment).toArray();
        long[] sums = changes.values().stream().mapToLong(change -> change).toArray();
        Arrays.parallelPrefix(sums, Long::sum);
        units = Arrays.stream(sums).mapToInt(sum -> (int) Math.max(0, sum)).toArray();
    }

    private long shift(long moment) {
        return period == 0 || moment < settled + period ? 0 : (moment - settled) / period * period;
    }

    /** For a moment from 0 on. */
    public int at(long moment) {
        return units[Calendar.firstAbove(begins, moment - shift(moment)) - 1];
    }

    /** The next moment at which the units may differ, or {@link Calendar#NEVER}. */
    public long nextChange(long moment) {
        long shift = shift(moment);
        int next = Calendar.firstAbove(begins, moment - shift);
        return next < begins.length ? begins[next] + shift : period == 0 ? Calendar.NEVER : settled + period + shift;
    }

    public int most() {
        return Arrays.stream(units).max().orElseThrow();
    }

    public int least() {
        return Arrays.stream(units).min().orElseThrow();
    }

    /** From here on it repeats, or stays the same. */
    public long settled() {
        return settled + period;
    }

    /** 0 if nothing repeats. */
    public long period() {
        return period;
    }

    int size() {
        return begins.length;
    }

    /** At least as many as there are steps up to a moment. */
    public long stepCount(long until) {
        return (period == 0 ? 1 : 1 + shift(until) / period) * begins.length;
    }
}
