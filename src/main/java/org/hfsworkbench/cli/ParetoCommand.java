package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.hfsworkbench.report.FrontReport;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.workflow.ParetoRequest;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hfs pareto}. */
@Command(
        name = "pareto",
        description = "Find the trade-off between two goals: exact on small shops, and approximate on large ones.",
        footer = "  hfs pareto instances/n12-due.json --objectives makespan,tardiness --out front")
final class ParetoCommand implements Callable<Integer> {
    private final Console console;

    @Option(
            names = "--objectives",
            required = true,
            paramLabel = "A,B",
            description = "The two goals, as --objective names them.")
    private String objectives = "";

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FOLDER",
            description = "Where front.csv, front.html and each point's result go.")
    private Path out = Path.of("");

    @Mixin
    private StartOptions plan = new StartOptions();

    @Mixin
    private BudgetOptions limits = new BudgetOptions();

    @Mixin
    private ClockOptions clockOptions = new ClockOptions();

    @Mixin
    private InstanceArgument input = new InstanceArgument();

    ParetoCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        ParetoRequest trading = new ParetoRequest(
                input.shop().from(clockOptions.begin()),
                plan.start(),
                objectives,
                out,
                limits.applyTo(Budget.defaults()).withCancellation(console.saveOnInterrupt()),
                limits.seed(),
                console::warn);
        trading.reading().ifPresent(console::note);
        FrontReport report = showingProgress(trading);
        report.warnings().forEach(console::warn);
        if (console.cancellation().isCancelled()) {
            console.note("interrupted; this is the front so far");
        }
        console.print(report.text());
        console.wrote(out.resolve("front.html"));
        return Main.OK;
    }

    private FrontReport showingProgress(ParetoRequest trading) {
        try (ProgressLine progress = ProgressLine.ofSeconds(console, "pareto", Optional.of(trading.timeLimit()))) {
            progress.say("searching");
            return trading.run();
        }
    }
}
