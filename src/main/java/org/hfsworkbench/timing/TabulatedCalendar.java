package org.hfsworkbench.timing;

import java.util.Arrays;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.OpenTime;

/**
 * Converts between moments and a machine's open time. The near future is in tables, as a search asks millions of times a second.
 * Immutable.
 */
@Internal
public final class TabulatedCalendar {
    public final OpenTime calendar;
    public final boolean isAlwaysOpen;

    private final int[] upTo;
    private final int[] reach;

    /** The sum of the entries of {@link #reach} before each. */
    private final long[] reachSums;

    TabulatedCalendar(OpenTime calendar, int tabulatedUntil) {
        this.calendar = calendar;
        isAlwaysOpen = calendar.isAlways();
        upTo = new int[isAlwaysOpen ? 0 : tabulatedUntil];
        reach = new int[upTo.length == 0 ? 0 : (int) calendar.upTo(upTo.length - 1L) + 1];
        int open = 0;
        for (int moment = 1, closing = 0; moment < upTo.length; moment++) {
            if (moment > closing) {
                int opening = (int) Math.min(upTo.length - 1L, calendar.fit(closing, 1));
                Arrays.fill(upTo, moment, opening + 1, open);
                closing = (int) Math.min(upTo.length, calendar.closing(opening));
                moment = opening + 1;
            }
            if (moment < upTo.length) {
                upTo[moment] = ++open;
                reach[open] = moment;
            }
        }
        reachSums = new long[reach.length + 1];
        for (int entry = 0; entry < reach.length; entry++) {
            reachSums[entry + 1] = reachSums[entry] + reach[entry];
        }
    }

    /** How much open time there is before a moment. */
    public long upTo(long moment) {
        return isAlwaysOpen ? moment : moment < upTo.length ? upTo[(int) moment] : calendar.upTo(moment);
    }

    /** The first moment by which there has been this much open time. */
    public long reach(long open) {
        return isAlwaysOpen ? open : open < reach.length ? reach[(int) open] : calendar.reach(open);
    }

    /** The mean of {@link #reach} within a radius, which turns each night's step into a ramp. Past the table it stays a step. */
    public double meanReach(long open, int radius) {
        if (open < radius || open + radius >= reach.length) {
            return (double) (open > 0 ? reach(open) : open);
        }
        return (double) (reachSums[(int) open + radius + 1] - reachSums[(int) open - radius]) / (2 * radius + 1);
    }

    /** The open moment that has this much open time before it. */
    public long moment(long open) {
        return reach(open + 1) - 1;
    }
}
