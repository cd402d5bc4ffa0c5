package org.hfsworkbench.cli;

import java.io.IOException;
import java.util.Iterator;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.hfsworkbench.Catalogue;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.workflow.Outputs;
import org.hfsworkbench.workflow.ShopFile;
import org.hfsworkbench.workflow.Solved;
import org.hfsworkbench.workflow.Solving;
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
            "  hfs solve shop.xlsx --start plan.xlsx --now 2027-01-11T10:00 --freeze 1h --out new.xlsx",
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

    @Option(names = "--json", description = "Print the result as JSON, and nothing else, on standard output.")
    private boolean json;

    @Mixin
    private StartOptions plan = new StartOptions();

    @Mixin
    private BudgetOptions limits = new BudgetOptions();

    @Mixin
    private ResultOutputs files = new ResultOutputs();

    @Mixin
    private InstanceArgument input = new InstanceArgument();

    @Mixin
    private TuningOptions tuning = new TuningOptions();

    SolveCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() throws IOException {
        Solving.Request request = new Solving.Request(
                solverName,
                tuning.given(),
                limits.applyTo(Budget.defaults()).withCancellation(console.saveOnInterrupt()),
                limits.seed());
        Outputs outputs = files.outputs();
        ShopFile shop = input.shop().from(outputs.begin());
        outputs.check(shop);
        Solving solving = new Solving(request, shop, plan.start(), console::warn);
        solving.instance().reading().ifPresent(console::note);
        outputs.check(solving.instance());
        Solved solved = showingProgress(solving);
        solved.result().warnings().forEach(console::warn);
        if (console.cancellation().isCancelled()) {
            console.note("interrupted; this is the best schedule so far");
        }
        if (json) {
            solved.writeJson(console.out());
        } else {
            console.print(SolveSummary.of(solved.instance(), solved.result(), solved.label(), outputs.clock(solved)));
        }
        outputs.write(solved, console::wrote);
        return solved.result().schedule().isPresent() ? Main.OK : Main.CHECK_FAILED;
    }

    private Solved showingProgress(Solving solving) {
        Instance instance = solving.instance();
        try (ProgressLine progress = ProgressLine.ofSeconds(console, solverName, solving.timeLimit())) {
            return solving.solve(milestone -> {
                String state =
                        instance.goals().text(0) + " " + milestone.value().toPlainString() + ", bound "
                                + milestone.valueBound().toPlainString();
                progress.say(state);
                console.debug(() -> String.format(
                        Locale.ROOT, "%.3f s: %s", milestone.improvement().seconds(), state));
            });
        }
    }

    static final class SolverNames implements Iterable<String> {
        @Override
        public Iterator<String> iterator() {
            return Catalogue.NAMES.iterator();
        }
    }
}
