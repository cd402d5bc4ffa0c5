package org.hfsworkbench.cli;

import java.time.LocalDateTime;
import java.util.Optional;
import org.hfsworkbench.dates.Dates;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Clock times in work lists and charts. */
final class ClockOptions {
    @Option(
            names = "--begin",
            paramLabel = "DATE-TIME",
            description =
                    "The moment of time 0, such as 2027-01-04T06:00: for clock times, and for dates and shifts in tables.")
    private @Nullable String begin;

    Optional<LocalDateTime> begin() {
        return Optional.ofNullable(begin).map(Dates::parse);
    }
}
