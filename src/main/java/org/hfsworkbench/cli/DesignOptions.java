package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.workflow.ComparisonSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code hfs compare} compares: the instances, the solvers and their budgets. */
final class DesignOptions {
    @Parameters(paramLabel = "WHAT", description = "table5, table7, or instances and folders of instances.")
    private List<String> what = new ArrayList<>();

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "NAME",
            description =
                    "Solver names, or class:NAME for a Solver on HFS_CLASSPATH. Default: the table's, or auto,ga.")
    private List<String> solvers = new ArrayList<>();

    @Option(
            names = "--program",
            paramLabel = "NAME=COMMAND",
            description =
                    "Let a program join as a solver. In the command, {instance}, {seed}, {time-limit}, {threads} and {output} are filled in. May be repeated.")
    private List<String> programs = new ArrayList<>();

    @Option(
            names = "--runs",
            paramLabel = "N",
            description = "Runs of each seeded solver on each instance. Default: 14 for table5, else 1.")
    private @Nullable Integer runs;

    @Option(
            names = "--reference",
            paramLabel = "CSV",
            description = "Values to compare with, in the columns instance and reference.")
    private @Nullable Path reference;

    @Option(names = "--instances", paramLabel = "N", description = "table7: instances for each scenario. Default: 10.")
    private @Nullable Integer instances;

    @Option(
            names = "--jobs",
            split = ",",
            paramLabel = "N",
            description = "table7: the job counts. Default: 30,60,100.")
    private List<Integer> jobs = new ArrayList<>();

    @Option(
            names = "--skip",
            paramLabel = "P",
            description = "table7: the probability of skipping a stage. Default: 0.1.")
    private @Nullable Double skip;

    @Mixin
    private BudgetOptions limits = new BudgetOptions();

    @Mixin
    private ReadingOptions reading = new ReadingOptions();

    @Mixin
    private TuningOptions tuning = new TuningOptions();

    ComparisonSpec spec() {
        return new ComparisonSpec(
                what,
                reading.reading(),
                reference,
                new ComparisonSpec.Table7(jobs, instances, skip),
                solvers,
                programs,
                tuning.given(),
                runs,
                limits.applyTo(Budget.defaults().withThreads(1)),
                limits.seed());
    }
}
