package org.hfsworkbench.cli;

import java.util.Optional;
import org.hfsworkbench.io.cells.Unit;
import org.hfsworkbench.io.stored.WallClock;
import org.hfsworkbench.problem.InputException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** Clock times in work lists and charts. */
final class ClockOptions {
    @Option(
            names = "--begin",
            paramLabel = "DATE-TIME",
            description = "Show clock times, with time 0 at this moment, such as 2027-01-04T06:00.")
    private @Nullable String begin;

    @Option(
            names = "--unit",
            paramLabel = "UNIT",
            description = "What the instance's times are in, with --begin: ${COMPLETION-CANDIDATES}. Default: minutes.")
    private @Nullable Unit unit;

    Optional<WallClock> clock() {
        if (begin == null && unit != null) {
            throw new InputException("--unit needs --begin; add it, such as --begin 2027-01-04T06:00");
        }
        return Optional.ofNullable(begin)
                .map(text -> new WallClock(WallClock.parse(text), unit == null ? Unit.MINUTES : unit));
    }
}
