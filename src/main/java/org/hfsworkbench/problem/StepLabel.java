package org.hfsworkbench.problem;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/**
 * How a file says which step of its job an operation is.
 *
 * @param number from 1, or 0 if the file does not say
 * @param sequence the step's number in the plant's own system
 * @hidden
 */
@Internal
public record StepLabel(int number, Optional<String> sequence) {
    public static final StepLabel NONE = new StepLabel(0, Optional.empty());

    /** For a sequence that the route no longer has. */
    static final int GONE = -1;

    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}([.,]\\d{1,9})?");

    /** {@link #NONE} for a job that has no route. */
    public static StepLabel of(Instance shop, int operation) {
        int number = shop.routes().step(operation);
        return step(shop, operation)
                .map(step -> new StepLabel(number, step.sequence()))
                .orElse(NONE);
    }

    /** Empty for a job that has no route. */
    public static Optional<Step> step(Instance shop, int operation) {
        List<Step> route = shop.route(shop.routes().job(operation));
        return route.isEmpty()
                ? Optional.empty()
                : Optional.of(route.get(shop.routes().step(operation) - 1));
    }

    /** The step of a route that is meant, or 0 if that is left to the stage. Steps leave a route from day to day, so the sequence goes first. */
    int in(List<Step> route) {
        if (!goesBySequence(route)) {
            return route.isEmpty() ? 0 : number;
        }
        return IntStream.range(0, route.size())
                .filter(index ->
                        route.get(index).sequence().map(StepLabel::plain).equals(sequence.map(StepLabel::plain)))
                .map(index -> index + 1)
                .findFirst()
                .orElse(GONE);
    }

    boolean goesBySequence(List<Step> route) {
        return sequence.isPresent()
                && route.stream().anyMatch(step -> step.sequence().isPresent());
    }

    /** A spreadsheet makes 10 of 0010. */
    private static String plain(String sequence) {
        return NUMBER.matcher(sequence).matches()
                ? new BigDecimal(sequence.replace(',', '.'))
                        .stripTrailingZeros()
                        .toPlainString()
                : sequence;
    }
}
