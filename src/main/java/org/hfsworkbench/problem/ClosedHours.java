package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;

/** The checker's own reading of one machine's closed time. It walks from one closing to the next. */
final class ClosedHours {
    /** Only a machine that never opens again takes more steps than this. */
    private static final int MOST_STEPS = 2 * Limits.PAUSES;

    /** From the beginning to the end of each closed time that does not repeat. They do not overlap. */
    private final NavigableMap<Long, Long> once = new TreeMap<>();

    private final List<Closed> repeating = new ArrayList<>();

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
        if (reopening(moment) > moment) {
            return moment;
        }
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
        for (int step = 0; left > 0 && now <= limit; step++) {
            long worked = Math.min(now + left, closing(now)) - now;
            left -= worked;
            now = step == MOST_STEPS ? Long.MAX_VALUE : left > 0 ? reopening(now + worked) : now + worked;
        }
        return now;
    }

    /** Whether a setup that begins at this moment is not over by the operation's start. */
    boolean isTooLate(long begin, long setup, Operation operation) {
        return after(begin, setup, operation.start()) > operation.start();
    }
}
