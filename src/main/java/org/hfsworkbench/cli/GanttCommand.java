package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hfsworkbench.io.stored.WallClock;
import org.hfsworkbench.report.Gantt;
import org.hfsworkbench.solver.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code hfs gantt}. */
@Command(
        name = "gantt",
        description = "Draw a schedule.",
        footer = "  hfs gantt instances/paper-example.json result.json --out chart.svg")
final class GanttCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(index = "1", paramLabel = "RESULT", description = "Anything that verify reads.")
    private Path file = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "FILE", description = ".html to explore, .svg to print.")
    private Path out = Path.of("");

    @Mixin
    private ClockOptions clockOptions = new ClockOptions();

    @Mixin
    private InstanceArgument input = new InstanceArgument();

    GanttCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Gantt.checkName(out);
        input.checkOutput(out);
        GivenSchedule given = GivenSchedule.read(input, file, console);
        if (!given.violations().isEmpty()) {
            throw new InvalidScheduleException(file, given.violations());
        }
        given.stored().ifPresent(clockOptions::inheritFrom);
        Optional<WallClock> clock = clockOptions.clock();
        given.stored()
                .map(stored -> Gantt.of(given.instance(), given.schedule(), stored, clock))
                .orElseGet(() ->
                        Gantt.of(given.instance(), Result.of(given.instance(), given.schedule(), Duration.ZERO), clock))
                .write(out);
        console.note("wrote " + out);
        return Main.OK;
    }
}
