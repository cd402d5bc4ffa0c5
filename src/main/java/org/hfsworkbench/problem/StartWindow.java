package org.hfsworkbench.problem;

import java.util.OptionalLong;
import java.util.function.LongUnaryOperator;

/**
 * When an operation may start after its job's step before it: from the end of that step's lag to the end of its maximum lag.
 *
 * @param earliest 0 if there is no lag
 * @param latest {@link Calendar#NEVER} if there is no maximum lag
 * @hidden
 */
@Internal
public record StartWindow(long earliest, long latest) {
    public static final StartWindow ANY = new StartWindow(0, Calendar.NEVER);

    /** With each end that is set passed through a function. */
    StartWindow map(LongUnaryOperator change) {
        return new StartWindow(
                earliest == 0 ? 0 : change.applyAsLong(earliest),
                latest == Calendar.NEVER ? latest : change.applyAsLong(latest));
    }

    /** Empty if it is not set. */
    public OptionalLong from() {
        return earliest > 0 ? OptionalLong.of(earliest) : OptionalLong.empty();
    }

    public OptionalLong until() {
        return latest < Calendar.NEVER ? OptionalLong.of(latest) : OptionalLong.empty();
    }
}
