package org.hfsworkbench.problem;

import java.util.OptionalDouble;

/**
 * Closed time as it was declared, from {@code from} up to but not including {@code to}.
 *
 * @param every how often it repeats from then on, or 0 for never
 *
 * @hidden
 */
@Internal
public record Closed(long from, long to, long every) {
    /** From the user's unit to thousandths of it. */
    public static Closed of(double from, double to, OptionalDouble every) {
        Closed closed = new Closed(
                TimeScale.momentThousandths(from),
                TimeScale.momentThousandths(to),
                TimeScale.thousandths(every.orElse(0)));
        if (closed.to <= closed.from) {
            throw new InputException("closed time must end after it begins; make 'to' later than 'from'");
        }
        if (every.isPresent() && closed.every == 0) {
            throw new InputException("closed time cannot repeat every 0; give a period, or leave 'every' out");
        }
        return closed;
    }

    TimeScale refine(TimeScale scale) {
        return scale.refinedFor(from).refinedFor(to).refinedFor(every);
    }

    /** From thousandths to ticks. */
    Closed in(TimeScale scale) {
        return new Closed(scale.fromThousandths(from), scale.fromThousandths(to), scale.fromThousandths(every));
    }

    public Closed times(long factor) {
        return new Closed(from * factor, to * factor, every * factor);
    }
}
