package org.hfsworkbench.problem;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.LongUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/**
 * When a machine is open: a list of open stretches, whose last part may repeat for ever. Every question takes a binary search,
 * however long the times are. Immutable.
 *
 * @hidden
 */
@Internal
public final class Calendar {
    /** The answer where a machine is never open long enough. It is later than any schedule. */
    public static final long NEVER = 1L << 45;

    public static final Calendar ALWAYS = new Calendar(new long[] {0}, new long[] {NEVER}, 0, 0);

    /** By stretch: when it opens and closes, and the open time up to its closing. */
    private final long[] opens;

    private final long[] closes;
    private final long[] total;
    private final RangeMaximum lengths;

    /** From {@code settled} on, time is always open, or repeats with a period. A period begins closed. */
    private final long settled;

    private final long period;
    private final long cycleEnd;
    private final long openInPeriod;

    private Calendar(long[] opens, long[] closes, long settled, long period) {
        this.opens = opens;
        this.closes = closes;
        this.settled = settled;
        this.period = period;
        cycleEnd = period == 0 ? Long.MAX_VALUE : settled + period;
        total = new long[opens.length];
        long sum = 0;
        long repeating = 0;
        for (int i = 0; i < total.length; i++) {
            sum += closes[i] - opens[i];
            repeating += opens[i] >= settled ? closes[i] - opens[i] : 0;
            total[i] = sum;
        }
        openInPeriod = repeating;
        lengths = new RangeMaximum(IntStream.range(0, opens.length)
                .mapToLong(i -> closes[i] - opens[i])
                .toArray());
    }

    static Calendar of(List<Closed> closed) {
        List<Closed> repeats = closed.stream().filter(one -> one.every() > 0).toList();
        Limits.require(repeats.size(), Limits.REPEATS, "repeating closed times on one machine");
        long period = repeats.stream().mapToLong(Closed::every).reduce(0, Calendar::commonPeriod);
        long settled = closed.stream()
                .mapToLong(one -> one.every() > 0 ? one.from() : one.to())
                .reduce(0, Math::max);
        settled += repeats.isEmpty()
                ? 0
                : Math.floorMod(repeats.get(0).from() - settled, repeats.get(0).every());
        long until = period == 0 ? NEVER : settled + period;
        if (period > Limits.HORIZON
                || closed.stream()
                                .mapToDouble(one -> (double) occurrences(one, until))
                                .sum()
                        > Limits.CLOSED_TIMES) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "a machine closes more than the limit of %,d times before its calendar repeats; use periods that divide each other, and drop closed time in the far future",
                    Limits.CLOSED_TIMES));
        }
        return closed.isEmpty()
                ? ALWAYS
                : between(
                        closed.stream()
                                .flatMap(one -> unrolled(one, until))
                                .sorted(Comparator.comparingLong(Closed::from))
                                .toList(),
                        settled,
                        period);
    }

    /** 0 is no period, and anything past the limit stays past it. */
    public static long commonPeriod(long a, long b) {
        if (a == 0 || b == 0) {
            return a + b;
        }
        return BigInteger.valueOf(a)
                .divide(BigInteger.valueOf(a).gcd(BigInteger.valueOf(b)))
                .multiply(BigInteger.valueOf(b))
                .min(BigInteger.valueOf(NEVER))
                .longValue();
    }

    /** Those that are over by time 0 do not count. */
    private static long past(Closed one) {
        return Math.max(0, Math.min(-one.to() / one.every(), -one.from() / one.every()));
    }

    static long occurrences(Closed one, long until) {
        return one.every() == 0 ? 1 : (until - one.from()) / one.every() + 1 - past(one);
    }

    static Stream<Closed> unrolled(Closed one, long until) {
        return one.every() == 0
                ? Stream.of(one)
                : LongStream.range(0, occurrences(one, until))
                        .map(turn -> (past(one) + turn) * one.every())
                        .mapToObj(shift -> new Closed(one.from() + shift, one.to() + shift, 0));
    }

    private static Calendar between(List<Closed> sorted, long settled, long period) {
        LongStream.Builder opens = LongStream.builder();
        LongStream.Builder closes = LongStream.builder();
        long until = period == 0 ? NEVER : settled + period;
        long free = 0;
        for (Closed one : sorted) {
            if (free < Math.min(one.from(), until)) {
                opens.add(free);
                closes.add(Math.min(one.from(), until));
            }
            free = Math.max(free, one.to());
        }
        if (free < until) {
            opens.add(free);
            closes.add(until);
        }
        return new Calendar(opens.build().toArray(), closes.build().toArray(), settled, period);
    }

    /** The same in ticks that are this many times finer. */
    public Calendar times(long factor) {
        LongUnaryOperator finer = time -> time >= NEVER ? time : time * factor;
        return factor == 1 || isAlways()
                ? this
                : new Calendar(
                        Arrays.stream(opens).map(finer).toArray(),
                        Arrays.stream(closes).map(finer).toArray(),
                        settled * factor,
                        period * factor);
    }

    public boolean isAlways() {
        return settled == 0 && period == 0;
    }

    /** The index of the first value above a key, or the length. */
    static int firstAbove(long[] values, long key) {
        int low = 0;
        for (int high = values.length; low < high; ) {
            int middle = (low + high) >>> 1;
            if (values[middle] > key) {
                high = middle;
            } else {
                low = middle + 1;
            }
        }
        return low;
    }

    private long turnsBefore(long moment) {
        return moment < cycleEnd ? 0 : (moment - settled) / period;
    }

    /** The first closed moment from this one on. */
    public long closing(long moment) {
        long shift = turnsBefore(moment) * period;
        int stretch = firstAbove(closes, moment - shift);
        return stretch < opens.length && opens[stretch] <= moment - shift ? closes[stretch] + shift : moment;
    }

    /** How much open time there is from 0 up to a moment. */
    public long upTo(long moment) {
        long turns = turnsBefore(moment);
        long rest = moment - turns * period;
        int stretch = firstAbove(closes, rest);
        return turns * openInPeriod
                + (stretch == 0 ? 0 : total[stretch - 1])
                + (stretch < opens.length ? Math.max(0, rest - opens[stretch]) : 0);
    }

    /** The first moment by which there has been this much open time. */
    public long reach(long open) {
        if (open <= 0) {
            return 0;
        }
        long beyond = open - (total.length == 0 ? 0 : total[total.length - 1]);
        if (beyond > 0 && (period == 0 || openInPeriod == 0 || beyond / openInPeriod > NEVER / period)) {
            return NEVER;
        }
        long turns = beyond <= 0 ? 0 : (beyond - 1) / openInPeriod + 1;
        long rest = open - turns * openInPeriod;
        int stretch = firstAbove(total, rest - 1);
        return Math.min(NEVER, turns * period + closes[stretch] - (total[stretch] - rest));
    }

    /** The moment at which this much open time has passed since another. */
    public long after(long moment, long open) {
        return closing(moment) - moment >= open ? moment + open : reach(upTo(moment) + open);
    }

    /** The last moment from which there is this much open time up to another. */
    public long before(long moment, long open) {
        return open == 0 || isAlways() ? moment - open : reach(upTo(moment) - open + 1) - 1;
    }

    /** The first start from which this much processing ends no sooner than a moment. */
    public long startToEndAt(long leastEnd, long processing, boolean pausable) {
        return pausable && leastEnd > 0
                ? reach(upTo(leastEnd - 1) + 1 - processing)
                : Math.max(0, leastEnd - processing);
    }

    /** The first moment, from this one on, at which the machine is open and stays so for this long. */
    public long fit(long moment, long length) {
        long shift = turnsBefore(moment) * period;
        int stretch = firstAbove(closes, moment - shift);
        if (stretch < opens.length && closes[stretch] - Math.max(opens[stretch], moment - shift) < length) {
            stretch = lengths.firstAtLeast(stretch + 1, length);
        }
        if ((stretch < 0 || stretch == opens.length) && period > 0) {
            stretch = lengths.firstAtLeast(firstAbove(opens, settled - 1), length);
            shift += period;
        }
        long start = stretch < 0 || stretch == opens.length ? NEVER : Math.max(moment, opens[stretch] + shift);
        return start > Limits.HORIZON ? NEVER : start;
    }

    /** The most that {@link #fit} finds room for from this moment on. */
    public long longestStretch(long moment) {
        long low = 0;
        for (long high = Limits.HORIZON; low < high; ) {
            long middle = (low + high + 1) / 2;
            if (fit(moment, middle) < NEVER) {
                low = middle;
            } else {
                high = middle - 1;
            }
        }
        return low;
    }

    /** The open stretches that begin before a moment, each as its opening and its closing. */
    public Stream<long[]> stretches(long until) {
        return Stream.iterate(
                stretchAfter(0),
                stretch -> stretch[0] < Math.min(until, Limits.HORIZON),
                stretch -> stretchAfter(stretch[1]));
    }

    /** The open parts of a span of time, each as its beginning and its end. */
    public Stream<long[]> stretches(long from, long to) {
        return Stream.iterate(
                        stretchAfter(from),
                        stretch -> stretch[0] < Math.min(to, Limits.HORIZON),
                        stretch -> stretchAfter(stretch[1]))
                .map(stretch -> new long[] {stretch[0], Math.min(to, stretch[1])});
    }

    private long[] stretchAfter(long moment) {
        long opening = reach(upTo(moment) + 1) - 1;
        return new long[] {opening, closing(opening)};
    }

    /** At least as many as there are {@link #stretches}. */
    public long stretchCount(long until) {
        return (1 + turnsBefore(until)) * Math.min(opens.length, 1L + firstAbove(opens, until));
    }

    int size() {
        return opens.length;
    }

    /** From here on the calendar repeats, or stays open. */
    public long settled() {
        return settled + period;
    }

    public long period() {
        return period;
    }

    /** Once it has {@link #settled}, this much open time is never spread over more. */
    double longestSpan(long open) {
        return period == 0 || openInPeriod == 0
                ? (double) open
                : Math.ceil((double) open / (double) openInPeriod) * (double) period;
    }

    /** About how often the part that repeats closes during this much open time. */
    double pausesIn(long open) {
        return period == 0 || openInPeriod == 0
                ? 0
                : (double) open / (double) openInPeriod * (opens.length - firstAbove(opens, settled - 1));
    }
}
