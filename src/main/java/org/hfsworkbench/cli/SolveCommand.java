package org.hfsworkbench.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Iterator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import org.hfsworkbench.Catalogue;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.experiment.Analysis;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.json.ResultJsonWriter;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hfs solve}. */
@Command(
        name = "solve",
        description = "Find a schedule, and prove it optimal where that is within reach.",
        footer = {
            "  hfs solve instances/paper-example.json",
            "  hfs solve instances/bakery --out plan.xlsx --gantt plan.html --begin 2027-01-04T06:00",
            "  hfs solve instances/sHFS6.json --solver milp --backend scip --variant 2"
        })
final class SolveCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--solver",
            paramLabel = "NAME",
            completionCandidates = SolverNames.class,
            description = "${COMPLETION-CANDIDATES}. Default: auto.")
    private String solverName = "auto";

    @Option(
            names = "--start",
            paramLabel = "RESULT",
            description = "Improve on this result or work list (auto, ga, cpsat, milp).")
    private @Nullable Path start;

    @Option(names = "--json", description = "Print the result as JSON, and nothing else, on standard output.")
    private boolean json;

    @Mixin
    private BudgetOptions limits = new BudgetOptions();

    @Mixin
    private ResultOutputs outputs = new ResultOutputs();

    @Mixin
    private InstanceArgument input = new InstanceArgument();

    @Mixin
    private TuningOptions tuning = new TuningOptions();

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Map<String, String> options = tuning.given();
        Solver solver = Workbench.solver(solverName, options);
        Budget budget = Catalogue.withDefaults(solverName, limits.applyTo(Budget.defaults()))
                .withCancellation(console.saveOnInterrupt());
        outputs.check(input);
        Instance instance = input.read(console);
        if (start != null) {
            budget = budget.withStart(readStart(start, instance));
            options.put("start", start.toString());
        }
        Result result = solve(solver, instance, budget);
        result.warnings().forEach(console::warn);
        if (console.cancellation().isCancelled()) {
            console.note("interrupted; this is the best schedule so far");
        }
        RunLabel label = RunLabel.of(solverName, limits.seed(), input.variant(), options, budget);
        if (json) {
            ResultJsonWriter.write(console.out(), instance, result, label, Optional.empty());
        } else {
            console.print(SolveSummary.of(instance, result, label));
        }
        outputs.write(instance, result, label, console);
        return result.schedule().isPresent() ? Main.OK : Main.CHECK_FAILED;
    }

    /** Times that an edit broke can be mended by keeping the sequences; a missing or misplaced operation cannot. */
    private Schedule readStart(Path file, Instance instance) {
        if (Analysis.PAPER_ALGORITHMS.contains(solverName)) {
            throw new InputException("the paper's algorithms take no --start; leave it out, or use --solver ga");
        }
        StoredResult plan = ResultFiles.read(file, console::warn);
        outputs.inheritClock(plan);
        StoredResult.Checked checked = plan.check(instance);
        if (!Checker.isComplete(instance, checked.schedule())) {
            throw new InvalidScheduleException(file, checked.violations());
        }
        if (!checked.violations().isEmpty()) {
            console.warn(InvalidScheduleException.describe(file, checked.violations())
                    + "\nStarting from its machine sequences, with new times.");
        }
        return checked.schedule();
    }

    private Result solve(Solver solver, Instance instance, Budget budget) {
        long began = System.nanoTime();
        long total =
                budget.timeLimit().map(limit -> Math.max(1, limit.toSeconds())).orElse(-1L);
        try (Progress progress = new Progress(
                console, solverName, total, " s", () -> TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - began))) {
            return solver.solve(
                    instance,
                    budget.withListener(improvement -> {
                        String state = "makespan " + instance.scale().format(improvement.makespan()) + ", bound "
                                + instance.scale().format(improvement.lowerBound());
                        progress.say(state);
                        console.debug(() -> String.format(Locale.ROOT, "%.3f s: %s", improvement.seconds(), state));
                    }),
                    limits.seed());
        }
    }

    static final class SolverNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Catalogue.NAMES.iterator();
        }
    }
}
