package org.hfsworkbench.cli;

import java.time.LocalDateTime;
import java.util.Optional;
import org.hfsworkbench.io.stored.WallClock;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Clock times in work lists and charts. */
final class ClockOptions {
    @Option(
            names = "--begin",
            paramLabel = "DATE-TIME",
            description = "Show clock times, with time 0 at this moment, such as 2027-01-04T06:00.")
    private @Nullable String begin;

    Optional<LocalDateTime> begin() {
        return Optional.ofNullable(begin).map(WallClock::parse);
    }
}
