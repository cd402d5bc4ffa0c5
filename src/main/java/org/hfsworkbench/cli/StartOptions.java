package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.workflow.Start;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The plan that a solve goes on from. */
final class StartOptions {
    @Option(
            names = "--start",
            paramLabel = "RESULT",
            description =
                    "Go on from this result or work list (auto, ga, cpsat, milp). New orders are inserted, cancelled ones dropped, and pins kept (not by milp).")
    private @Nullable Path file;

    @Option(
            names = "--now",
            paramLabel = "TIME",
            description =
                    "Plan from this moment on. What the plan of --start has begun by then is kept, unless the order list reports progress. A number, a date and time, or a time of day.")
    private @Nullable String now;

    @Option(
            names = "--freeze",
            paramLabel = "DURATION",
            description = "Also keep what starts within this long after --now, such as 90 or 2h.")
    private @Nullable String freeze;

    Optional<Start> start() {
        if (file == null && freeze != null) {
            throw new InputException("--freeze needs the plan that is under way; give it with --start");
        }
        return Optional.of(new Start(Optional.ofNullable(file), Optional.ofNullable(now), Optional.ofNullable(freeze)))
                .filter(start -> file != null || now != null);
    }
}
