package org.hfsworkbench.io.stored;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ToLongFunction;
import java.util.stream.LongStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Names;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.problem.WorkingTime;

/**
 * What the shop floor has reported of one operation, in thousandths of the user's unit. What it leaves open goes by the
 * machine's open time, and so has to wait until the shop is read.
 */
@Internal
public record ActualTimes(Optional<Moment> start, Optional<Moment> end) {
    /** How many days before and after the planned one a time of day is looked for. */
    private static final int DAYS_AROUND = 7;

    /** {@code day} is 0 for a moment with a date. For a time of day alone it is a day's length, and {@code time} is on any day. */
    public record Moment(long time, long day) {
        long nearest(long expected) {
            return day == 0 ? time : time + day * Math.floorDiv(expected - time + day / 2, day);
        }

        /** The same time of day on the days around. */
        LongStream around(long expected) {
            return LongStream.rangeClosed(-DAYS_AROUND, DAYS_AROUND).map(days -> nearest(expected) + days * day);
        }
    }

    /** The operations with their actual times. {@code reports} are by their places in the list. */
    static List<NamedOperation> applyTo(
            List<NamedOperation> planned,
            Map<Integer, ActualTimes> reports,
            Instance shop,
            Optional<WallClock> clock,
            Consumer<String> warnings) {
        Names names = new Names(shop);
        WorkingTime time = new WorkingTime(shop);
        List<NamedOperation> actual = new ArrayList<>(planned);
        int[] numbers = names.numbers(planned);
        reports.forEach((index, report) -> {
            NamedOperation named = planned.get(index);
            // One that has no place in the shop is refused later.
            names.findOrPlace(named, shop.scale()).ifPresent(place -> {
                WorkingTime own = time.of(numbers[index]);
                actual.set(index, report.of(named, place, own, time.processing(numbers[index], place)));
                clock.flatMap(wall -> report.doubt(named, place, own, wall)).ifPresent(warnings);
            });
        });
        return actual;
    }

    private NamedOperation of(NamedOperation planned, Operation place, WorkingTime time, long processing) {
        long began = start.map(moment -> moment.nearest(planned.start())).orElse(planned.start());
        long expected =
                start.isEmpty() ? planned.end() : time.end(place, began, work(planned, place, time, processing));
        return (began == planned.start() ? planned : planned.withSetupJustInTime())
                .at(
                        began,
                        end.map(moment -> moment.around(expected)
                                        .filter(other -> other > began)
                                        .boxed()
                                        .min(Comparator.comparingLong(other -> distance(place, time, expected, other)))
                                        .orElse(moment.time()))
                                .orElse(expected));
    }

    /** A night in between counts for nothing, but work outside the shifts is the less likely the further outside it is. */
    private static long distance(Operation place, WorkingTime time, long expected, long moment) {
        return time.between(place, Math.min(expected, moment), Math.max(expected, moment))
                + time.distanceToOpen(place, moment);
    }

    /** An edited end counts. But closed time within the planned span may have been entered since, and takes no work away. */
    private static long work(NamedOperation planned, Operation place, WorkingTime time, long processing) {
        long open = time.between(place, planned.start(), planned.end());
        return open == planned.end() - planned.start() ? open : Math.max(open, processing);
    }

    /** Work that is planned just before a night often starts just after it. */
    private Optional<String> doubt(NamedOperation planned, Operation place, WorkingTime time, WallClock clock) {
        ToLongFunction<Long> distance = moment -> distance(place, time, planned.start(), moment);
        return start.filter(moment -> moment.day() > 0).flatMap(moment -> {
            long taken = moment.nearest(planned.start());
            return moment.around(taken)
                    .boxed()
                    .filter(other -> other >= 0 && distance.applyAsLong(other) < distance.applyAsLong(taken))
                    .min(Comparator.comparingLong(distance))
                    .map(other -> "the actual start of " + planned.job() + " at " + planned.stage() + " is taken as "
                            + clock.format(new TimeScale(3), taken) + "; if it was "
                            + clock.format(new TimeScale(3), other)
                            + ", write the date too");
        });
    }
}
