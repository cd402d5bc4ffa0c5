package org.hfsworkbench.cli;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.report.ComparisonReport;
import org.hfsworkbench.report.TextWidth;
import org.hfsworkbench.slurm.Submission;
import org.hfsworkbench.workflow.Comparing;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** {@code hfs compare}. */
@Command(
        name = "compare",
        description = "Hold solvers against each other. Every run is kept as it ends, and the same command resumes.",
        footer = {
            "  hfs compare table5 --out table5",
            "  hfs compare table7 --instances 2 --jobs 30 --out table7",
            "  hfs compare shops --solvers cpsat,ga --results mine=my-results --out check",
            "  hfs compare table7 --out table7 --slurm 20 --sbatch=--time=30"
        })
final class CompareCommand implements Callable<Integer> {
    private final Console console;

    @Spec
    private @Nullable CommandSpec spec;

    @Option(
            names = "--out",
            required = true,
            paramLabel = "FOLDER",
            description = "Where the runs, the tables and report.html go.")
    private Path out = Path.of("");

    @Option(
            names = "--results",
            paramLabel = "[NAME=]PATH",
            description =
                    "Let a folder of your own result files, or a CSV file of instance,run,makespan, join as a solver. May be repeated.")
    private List<String> results = new ArrayList<>();

    @Option(
            names = "--parallel",
            paramLabel = "N",
            description = "The most runs at once. Default: as many as the cores allow.")
    private int parallel = Integer.MAX_VALUE;

    @Option(
            names = "--shard",
            paramLabel = "K/N",
            description = "Do only part K of N, into a folder that the parts share.")
    private @Nullable String shard;

    @Option(names = "--report", description = "Run nothing; write the tables from what the folder holds.")
    private boolean reportOnly;

    @Mixin
    private SlurmOptions slurm = new SlurmOptions();

    @Mixin
    private DesignOptions designOptions = new DesignOptions();

    CompareCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        if (Stream.of(reportOnly, shard != null, slurm.isAsked())
                                .filter(asked -> asked)
                                .count()
                        > 1
                || parallel < 1) {
            throw new InputException(
                    "give at most one of --report, --shard and --slurm, and a --parallel of 1 or more");
        }
        if (reportOnly) {
            return report();
        }
        Comparing comparing =
                new Comparing(out, designOptions.spec(), results, Optional.ofNullable(shard), console::warn);
        if (slurm.isAsked()) {
            Submission submission =
                    slurm.submission(requireNonNull(spec).commandLine().getParseResult());
            if (slurm.onlyPrints()) {
                console.out().print(comparing.script(submission));
            } else {
                console.print(comparing.submit(submission));
            }
            return Main.OK;
        }
        run(comparing);
        if (console.cancellation().isCancelled()) {
            console.note("interrupted; the finished runs are kept, and the same command resumes");
            return Main.OK;
        }
        int missing = comparing.missing();
        if (missing > 0) {
            console.print("Shard " + shard + " is done. Other shards have " + Spelling.count(missing, "run")
                    + " to go; the last to finish writes the report.");
            return comparing.succeeded() ? Main.OK : Main.CHECK_FAILED;
        }
        return report();
    }

    private void run(Comparing comparing) {
        console.note(Spelling.count(comparing.toDo(), "run") + " to do");
        AtomicInteger done = new AtomicInteger();
        try (ProgressLine progress = new ProgressLine(console, "runs", comparing.toDo(), "", done::get)) {
            comparing.run(parallel, console.saveOnInterrupt(), (instance, task) -> {
                done.incrementAndGet();
                progress.say(TextWidth.printable(instance));
                console.debug(() -> "finished " + task);
            });
        }
    }

    private int report() {
        ComparisonReport report = ComparisonReport.write(out);
        report.headline().forEach(table -> console.print(table + "\n"));
        console.note("wrote " + out.resolve("report.html") + ", with the tables as CSV, Markdown and LaTeX beside it");
        report.warnings().forEach(console::warn);
        report.failures().forEach(console::error);
        if (report.missing() > 0) {
            console.error(Spelling.count(report.missing(), "run")
                    + " missing; give the comparison's command again to do them");
        }
        return report.failures().isEmpty() && report.missing() == 0 ? Main.OK : Main.CHECK_FAILED;
    }
}
