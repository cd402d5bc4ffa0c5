package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Stage;

/**
 * Converts between moments and a machine's open time. The near future is in tables, as a search asks millions of times a second.
 * Immutable.
 */
@Internal
public final class TabulatedCalendar {
    /** The entries of all calendars' tables together. */
    private static final int MOST_TABULATED = 1 << 21;
    /** A search seldom asks for a moment beyond this many times the open time that a work centre's load takes. */
    private static final int TABULATED_LOADS = 4;

    static final TabulatedCalendar ALWAYS = new TabulatedCalendar(Calendar.ALWAYS, 0);

    public final Calendar calendar;
    public final boolean isAlwaysOpen;

    private final int[] upTo;
    private final int[] reach;

    /** By open time: how long the machine stays open from there, as far as the table goes. */
    private final int[] staysOpen;
    /** The sum of the entries of {@link #reach} before each. */
    private final long[] reachSums;

    /** Makes the tables for a shop's calendars, each only once. */
    static Function<Calendar, TabulatedCalendar> tables(Instance instance, long tabulatedUntil) {
        long count = IntStream.range(0, instance.stageCount())
                .boxed()
                .flatMap(instance.rules()::openTimes)
                .distinct()
                .count();
        int length = (int) Math.min(tabulatedUntil, MOST_TABULATED / count);
        Map<Calendar, TabulatedCalendar> known = new HashMap<>();
        return open -> known.computeIfAbsent(open, key -> new TabulatedCalendar(open, length));
    }

    /** About the latest moment that a search of a shop will ask for. */
    static long latestAsked(Instance instance) {
        long begin = Arrays.stream(instance.releases()).max().orElse(0);
        long latest = 0;
        long steps = IntStream.range(0, instance.jobCount())
                .mapToLong(job -> instance.routes().ofJob(job).count())
                .max()
                .orElse(0);
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.routes().centre(index);
            long turns = (stage.isUnlimited() ? 0L : stage.visitors().length / stage.machineCount()) + steps;
            long longest = Arrays.stream(stage.visitors())
                    .mapToLong(stage::leastProcessing)
                    .max()
                    .orElse(0);
            Calendar open = instance.rules().withCalendar(index, 0).open();
            latest = Math.max(
                    latest, open.after(Math.max(begin, stage.ready(0)), TABULATED_LOADS * turns * longest / 2));
        }
        return latest;
    }

    private TabulatedCalendar(Calendar calendar, int tabulatedUntil) {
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
        staysOpen = new int[reach.length];
        for (int entry = reach.length - 2; entry >= 0; entry--) {
            boolean goesOn = entry + 2 < reach.length && reach[entry + 2] == reach[entry + 1] + 1;
            staysOpen[entry] = 1 + (goesOn ? staysOpen[entry + 1] : 0);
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

    /** The first open time, from this one on, at which work fits that cannot pause; {@link Calendar#NEVER} if there is none. */
    long fit(long open, int time) {
        long start = open;
        while (start + time < staysOpen.length - 1) {
            int left = staysOpen[(int) start];
            if (left >= time) {
                return start;
            }
            start += left;
        }
        long moment = calendar.fit(moment(start), time);
        return moment < Calendar.NEVER ? calendar.upTo(moment) : Calendar.NEVER;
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

    /** The last moment from which there is some more open time up to another. */
    long before(long moment, long open) {
        return moment(upTo(moment) - open);
    }
}
