package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Callable;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Result;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** {@code hfs verify}. */
@Command(
        name = "verify",
        description = "Check a result, an edited work list or a MILP solver's solution against the rules.",
        footer = {
            "  hfs verify instances/bakery plan.xlsx",
            "  hfs verify instances/paper-example.json cbc.sol --out result.json"
        })
final class VerifyCommand implements Callable<Integer> {
    private final Console console;

    @Parameters(
            index = "1",
            paramLabel = "RESULT",
            description =
                    "A .json result, .xlsx or .csv work lists, or a solution file of CBC, GLPK, HiGHS, SCIP or Gurobi.")
    private Path file = Path.of("");

    @Mixin
    private InstanceArgument input = new InstanceArgument();

    @Mixin
    private ResultOutputs outputs = new ResultOutputs();

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        outputs.check(input);
        GivenSchedule given = GivenSchedule.read(input, file, console);
        if (!given.violations().isEmpty()) {
            console.print(InvalidScheduleException.describe(file, given.violations()));
            return Main.CHECK_FAILED;
        }
        Schedule schedule = given.schedule();
        console.print(file + " is valid: makespan " + schedule.scale().format(schedule.makespan()) + ", "
                + SolveSummary.count(schedule.operations().size(), "operation")
                + given.variant()
                        .map(variant -> ", variant " + variant.number())
                        .orElse(""));
        RunLabel label = new RunLabel(
                given.stored().flatMap(stored -> stored.text("solver")).orElse("external"),
                0,
                given.variant(),
                Map.of("file", file.toString()));
        given.stored().ifPresent(outputs::inheritClock);
        outputs.write(given.instance(), Result.of(given.instance(), schedule, Duration.ZERO), label, console);
        return Main.OK;
    }
}
