package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.report.TextGoals;
import org.hfsworkbench.workflow.GivenSchedule;
import org.hfsworkbench.workflow.InvalidScheduleException;
import org.hfsworkbench.workflow.Outputs;
import org.hfsworkbench.workflow.ShopFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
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
                    "A .json result, .xlsx or .csv work lists, or a solution file of CBC, CPLEX, GLPK, HiGHS, SCIP or Gurobi.")
    private Path file = Path.of("");

    @Option(names = "--permutation", description = "Also require one order of the jobs at every stage.")
    private boolean permutation;

    @Mixin
    private InstanceArgument input = new InstanceArgument();

    @Mixin
    private ResultOutputs files = new ResultOutputs();

    VerifyCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Outputs outputs = files.outputs();
        ShopFile shop = input.shop().from(outputs.begin());
        outputs.check(shop);
        GivenSchedule read = GivenSchedule.read(shop, file, console::warn);
        GivenSchedule given = permutation ? read.asPermutation() : read;
        given.instance().reading().ifPresent(console::note);
        if (!given.violations().isEmpty()) {
            console.print(InvalidScheduleException.describe(file, given.violations()));
            given.explanation().forEach(console::print);
            return Main.CHECK_FAILED;
        }
        given.explanation().forEach(console::warn);
        Schedule schedule = given.schedule();
        console.print(file + " is valid: makespan " + schedule.scale().format(schedule.makespan()) + ", "
                + Spelling.count(schedule.operations().size(), "operation")
                + given.variant()
                        .map(variant -> ", variant " + variant.number())
                        .orElse(""));
        if (given.instance().hasDueDates() || !given.instance().goals().isMakespan()) {
            new TextGoals(new Timeline(given.instance(), schedule), given.clock())
                    .lines()
                    .forEach(console::print);
        }
        outputs.write(given.solved(), console::wrote);
        return Main.OK;
    }
}
