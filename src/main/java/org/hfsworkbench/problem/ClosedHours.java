package org.hfsworkbench.problem;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;

/** The checker's own reading of one machine's closed time. It walks from one closing to the next. */
final class ClosedHours {

    /** From the beginning to the end of each closed time that does not repeat. They do not overlap. */
    private final NavigableMap<Long, Long> once = new TreeMap<>();

    private final List<Closed> repeating = new ArrayList<>();

    /** From {@code settled} on, the closed times repeat together after each {@code cycle}. */
    private final long settled;

    private final long cycle;

    /** Learnt on the way: the machine never opens after this. */
    private long closedForGood = Long.MAX_VALUE;

    private long steps;

    ClosedHours(List<Closed> declared, long refinement) {
        for (Closed time :
                declared.stream().sorted(Comparator.comparingLong(Closed::from)).toList()) {
            Closed finer = new Closed(time.from() * refinement, time.to() * refinement, time.every() * refinement);
            Map.Entry<Long, Long> last = once.lastEntry();
            if (finer.every() > 0) {
                repeating.add(finer);
            } else {
                once.merge(
                        last != null && last.getValue() >= finer.from() ? last.getKey() : finer.from(),
                        finer.to(),
                        Math::max);
            }
        }
        cycle = repeating.stream()
                .map(time -> BigInteger.valueOf(time.every()))
                .reduce(BigInteger.ONE, (a, b) -> a.divide(a.gcd(b)).multiply(b))
                .longValueExact();
        settled = Math.max(
                repeating.stream().mapToLong(Closed::from).max().orElse(0),
                once.isEmpty() ? 0 : once.lastEntry().getValue());
    }

    boolean isEmpty() {
        return once.isEmpty() && repeating.isEmpty();
    }

    /** The end of some closed time that covers the moment; the moment itself if it is open. */
    private long reopening(long moment) {
        Map.Entry<Long, Long> latest = once.floorEntry(moment);
        long until = latest == null ? moment : Math.max(moment, latest.getValue());
        for (Closed time : repeating) {
            if (moment >= time.from()) {
                until = Math.max(until, time.to() + (moment - time.from()) / time.every() * time.every());
            }
        }
        return until;
    }

    /** The first closed moment from this one on. */
    long closing(long moment) {
        return reopening(moment) > moment ? moment : nextBeginning(moment);
    }

    /** Of a closed time, after a moment. */
    long nextBeginning(long moment) {
        long next = Objects.requireNonNullElse(once.higherKey(moment), Long.MAX_VALUE);
        for (Closed time : repeating) {
            next = Math.min(
                    next,
                    moment < time.from()
                            ? time.from()
                            : time.from() + ((moment - time.from()) / time.every() + 1) * time.every());
        }
        return next;
    }

    /** The moment at which this much open time has passed since another, or any moment past the limit if that is later. */
    long after(long moment, long open, long limit) {
        long now = moment;
        long left = open;
        long lastOpen = moment;
        for (; left > 0 && now <= limit; steps++) {
            if (now >= closedForGood || now > repeatedBy(lastOpen)) {
                closedForGood = Math.min(closedForGood, lastOpen);
                return Long.MAX_VALUE;
            }
            long worked = Math.min(now + left, closing(now)) - now;
            left -= worked;
            lastOpen = worked > 0 ? now + worked : lastOpen;
            now = left > 0 ? reopening(now + worked) : now + worked;
        }
        return now;
    }

    /** How many closings it has walked so far. */
    long steps() {
        return steps;
    }

    /** What does not happen between a moment and the one that this returns, never happens after it. */
    long repeatedBy(long moment) {
        return Math.max(moment, settled) + cycle;
    }

    /** Hands over the beginning and the end of each open part of a span. */
    void forOpenParts(long from, long to, BiConsumer<Long, Long> part) {
        for (long next = after(from, 1, to); next <= to; ) {
            long end = Math.min(to, closing(next - 1));
            part.accept(next - 1, end);
            next = after(end, 1, to);
        }
    }
}
