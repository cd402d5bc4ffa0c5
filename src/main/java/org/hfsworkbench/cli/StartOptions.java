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
                    "Keep what the plan has started by then, and start nothing else before it. A number, a date and time, or a time of day.")
    private @Nullable String now;

    @Option(
            names = "--freeze",
            paramLabel = "DURATION",
            description = "Also keep what starts within this long after --now, such as 90 or 2h.")
    private @Nullable String freeze;

    Optional<Start> start() {
        if (file == null && (now != null || freeze != null)) {
            throw new InputException("--now and --freeze need the plan that is under way; give it with --start");
        }
        return Optional.ofNullable(file)
                .map(plan -> new Start(plan, Optional.ofNullable(now), Optional.ofNullable(freeze)));
    }
}
