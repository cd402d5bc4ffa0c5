package org.hfsworkbench.problem;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What a plan under way demands of one stage's remaining operations, in ticks.
 *
 * @param earliest by job: its earliest start, which is now or its pin
 * @param latest by job: its latest start, by a pin or by the maximum lag of a past operation; {@link Calendar#NEVER} for none
 * @param next by machine: the one job whose setup may begin before now, or -1
 * @param holder by machine: the job that still blocks it, or -1
 * @hidden
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
public record TimeWindows(long now, long[] earliest, long[] latest, int[] next, int[] holder) {
    static TimeWindows of(Past past, int index) {
        Instance shop = past.whole;
        Baseline plan = shop.baseline().orElseThrow();
        long[] earliest = new long[shop.jobCount()];
        long[] latest = new long[shop.jobCount()];
        for (int job = 0; job < latest.length; job++) {
            Optional<Long> pin = plan.entry(index, job)
                    .filter(entry -> entry.hold().isAhead())
                    .map(entry -> entry.operation().start());
            // A maximum lag that has run out already is a fact like any other.
            long waitEnds = past.latest(job)
                    .filter(before -> past.stageAfter(before.stage(), before.job()) == index)
                    .map(before -> before.end() + shop.rules().maxLag(before.stage(), before.job()))
                    .filter(moment -> moment >= past.now)
                    .orElse(Calendar.NEVER);
            earliest[job] = Math.max(past.now, pin.orElse(0L));
            latest[job] = Math.min(waitEnds, pin.orElse(Calendar.NEVER));
        }
        int machines = shop.stage(index).machineCount();
        return new TimeWindows(
                past.now,
                earliest,
                latest,
                IntStream.range(0, machines)
                        .map(machine -> plan.next(index, machine))
                        .toArray(),
                IntStream.range(0, machines)
                        .map(machine -> past.holder(index, machine))
                        .toArray());
    }
}
