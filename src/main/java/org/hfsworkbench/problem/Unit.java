package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/**
 * What one of the user's units is.
 *
 * @hidden
 */
@Internal
public enum Unit {
    SECONDS(1),
    MINUTES(60),
    HOURS(3600),
    DAYS(86_400);

    private final long seconds;

    Unit(long seconds) {
        this.seconds = seconds;
    }

    public static Optional<Unit> named(String text) {
        return Arrays.stream(values())
                .filter(known -> known.toString().equalsIgnoreCase(text.strip()))
                .findFirst();
    }

    public static Unit parse(String text) {
        return named(text)
                .orElseThrow(
                        () -> new InputException("'" + text + "' is no unit; write seconds, minutes, hours or days"));
    }

    public long seconds() {
        return seconds;
    }

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
