package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;

/**
 * A stage's plant rules as they were declared, in ticks.
 *
 * @param maxLag by visit, which in a flow shop is by job; {@link Calendar#NEVER} for none
 * @param closed the whole stage's
 * @param machineClosed each machine's own
 *
 * @hidden
 */
@Internal
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
public record StageRules(
        boolean blocking, boolean pausable, long[] maxLag, List<Closed> closed, List<List<Closed>> machineClosed) {
    static StageRules none(int jobs, int machines) {
        return new StageRules(
                false,
                true,
                LongStream.generate(() -> Calendar.NEVER).limit(jobs).toArray(),
                List.of(),
                Collections.nCopies(machines, List.of()));
    }

    public boolean hasMaxLags() {
        return Arrays.stream(maxLag).anyMatch(lag -> lag < Calendar.NEVER);
    }

    boolean isDeclared() {
        return blocking
                || !pausable
                || hasMaxLags()
                || !closed.isEmpty()
                || machineClosed.stream().anyMatch(times -> !times.isEmpty());
    }

    StageRules times(long factor) {
        UnaryOperator<List<Closed>> finer =
                times -> times.stream().map(time -> time.times(factor)).toList();
        return new StageRules(
                blocking,
                pausable,
                Arrays.stream(maxLag)
                        .map(lag -> lag < Calendar.NEVER ? lag * factor : lag)
                        .toArray(),
                finer.apply(closed),
                machineClosed.stream().map(finer).toList());
    }
}
