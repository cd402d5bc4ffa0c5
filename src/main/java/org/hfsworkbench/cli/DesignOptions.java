package org.hfsworkbench.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.Catalogue;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.experiment.Analysis;
import org.hfsworkbench.experiment.Contender;
import org.hfsworkbench.experiment.Design;
import org.hfsworkbench.experiment.PaperShops;
import org.hfsworkbench.experiment.Subject;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Solver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What {@code hfs compare} compares: the instances, the solvers and their budgets. */
final class DesignOptions {
    private static final String CLASS_PREFIX = "class:";
    private static final int TABLE5_RUNS = 14;
    /** About a fifth of a second; counted in evaluations so that the table repeats. */
    private static final long TABLE5_EVALUATIONS = 250_000;

    private static final double TABLE7_SECONDS = 1;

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
            names = "--runs",
            paramLabel = "N",
            description = "Runs of each seeded solver on each instance. Default: 14 for table5, else 1.")
    private @Nullable Integer runs;

    @Option(
            names = "--reference",
            paramLabel = "CSV",
            description = "Makespans to compare with, in the columns instance and reference.")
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

    Design design(Console console) {
        if (what.isEmpty()) {
            throw new InputException("nothing to compare; give table5, table7, or some instances");
        }
        Design.Kind kind = what.equals(List.of("table5"))
                ? Design.Kind.TABLE5
                : what.equals(List.of("table7")) ? Design.Kind.TABLE7 : Design.Kind.FILES;
        if (kind != Design.Kind.TABLE7 && (instances != null || skip != null || !jobs.isEmpty())) {
            throw new InputException("--instances, --jobs and --skip are only for table7; leave them out");
        }
        if (kind != Design.Kind.FILES && reference != null) {
            throw new InputException("--reference is only for your own instances; leave it out");
        }
        List<Contender> contenders = contenders(kind);
        List<Subject> subjects =
                switch (kind) {
                    case TABLE5 -> PaperShops.table5();
                    case TABLE7 ->
                        PaperShops.table6(
                                jobs.isEmpty() ? PaperShops.TABLE6_JOBS : jobs,
                                instances == null ? 10 : instances,
                                skip == null ? PaperShops.TABLE6_SKIP : skip);
                    case FILES ->
                        new InstanceSet(reading, Optional.ofNullable(reference), console)
                                .of(what.stream().map(Path::of).toList());
                };
        return new Design(kind, reading.variant(), limits.seed(), subjects, contenders);
    }

    private List<Contender> contenders(Design.Kind kind) {
        List<String> names = !solvers.isEmpty()
                ? solvers
                : switch (kind) {
                    case TABLE5 -> List.of("cpsat", "milp", "rkgaf", "ga");
                    case TABLE7 ->
                        Stream.concat(Analysis.PAPER_ALGORITHMS.stream(), Stream.of("ga"))
                                .toList();
                    case FILES -> List.of("auto", "ga");
                };
        List<Contender> contenders =
                names.stream().map(name -> contender(name, kind)).toList();
        tuning.given().keySet().stream()
                .filter(option -> contenders.stream()
                        .noneMatch(contender -> contender.options().containsKey(option)))
                .findFirst()
                .ifPresent(option -> {
                    throw new InputException("none of the solvers has the option --" + option + "; leave it out");
                });
        return contenders;
    }

    private Contender contender(String name, Design.Kind kind) {
        Budget budget = limits.applyTo(Budget.defaults().withThreads(1));
        int repeats = runs != null ? runs : kind == Design.Kind.TABLE5 ? TABLE5_RUNS : 1;
        if (name.startsWith(CLASS_PREFIX)) {
            return new Contender(
                    name.substring(Math.max(CLASS_PREFIX.length(), name.lastIndexOf('.') + 1)),
                    load(name.substring(CLASS_PREFIX.length())),
                    Map.of(),
                    budget,
                    repeats);
        }
        Map<String, String> options = tuning.given();
        if (kind == Design.Kind.TABLE5) {
            // The cross-check is worth something only if each exact solver does its own proof.
            options.putAll(Map.of("own-proof", "true", "strengthen", "true"));
        }
        options.keySet().retainAll(Catalogue.optionsOf(name));
        if (name.equals("ga") && !limits.setsLimit() && kind != Design.Kind.FILES) {
            budget = kind == Design.Kind.TABLE5
                    ? budget.withMaxEvaluations(TABLE5_EVALUATIONS)
                    : budget.withSeconds(TABLE7_SECONDS);
        }
        return new Contender(
                options.containsKey("all-machines") ? name + " all-machines" : name,
                Workbench.solver(name, options),
                options,
                Catalogue.withDefaults(name, budget),
                Catalogue.needsOneRun(name) ? 1 : repeats);
    }

    private static Solver load(String className) {
        try {
            return Class.forName(className)
                    .asSubclass(Solver.class)
                    .getConstructor()
                    .newInstance();
        } catch (ReflectiveOperationException | ClassCastException e) {
            throw new InputException(
                    "cannot use " + className + " (" + e
                            + "); it must be on HFS_CLASSPATH, implement Solver and have a public constructor with no parameters",
                    e);
        }
    }
}
