package org.hfsworkbench;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import org.hfsworkbench.experiment.Contender;
import org.hfsworkbench.experiment.Design;
import org.hfsworkbench.experiment.Experiment;
import org.hfsworkbench.experiment.Shard;
import org.hfsworkbench.experiment.Subject;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.report.ComparisonReport;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Solver;
import org.slf4j.LoggerFactory;

/**
 * Holds solvers, your own among them, against each other on some instances. Every run is kept in a folder as it ends,
 * so the same comparison run again does only what is missing.
 */
public final class Comparison {
    private final Path folder;
    private final List<Subject> subjects = new ArrayList<>();
    private final Map<String, Solver> solvers = new LinkedHashMap<>();
    private final Map<String, Path> results = new LinkedHashMap<>();
    private Budget budget = Budget.defaults().withThreads(1);
    private int runs = 1;

    private Comparison(Path folder) {
        this.folder = folder;
    }

    /** Begins a comparison that keeps its runs, tables and {@code report.html} in this folder. */
    public static Comparison in(Path folder) {
        return new Comparison(folder);
    }

    /** Adds an instance. */
    public Comparison instance(Instance instance) {
        subjects.add(new Subject(instance.name(), () -> instance, OptionalDouble.empty()));
        return this;
    }

    /** Adds a solver, which may be called from several threads at once. Stored runs are known by its name, so give a changed solver a new one. */
    public Comparison solver(String name, Solver solver) {
        return add(solvers, name, solver);
    }

    /** Adds results that exist already, as a solver: a folder of result files, or a CSV file of {@code instance,run,makespan}. */
    public Comparison results(String name, Path source) {
        return add(results, name, source);
    }

    private <T> Comparison add(Map<String, T> entrants, String name, T entrant) {
        if (entrants.putIfAbsent(name, entrant) != null) {
            throw new InputException("the solver name '" + name + "' is a duplicate; give each solver its own");
        }
        return this;
    }

    /** Sets each run's budget; by default one thread and each solver's own limit. Its cancellation stops the comparison. */
    public Comparison budget(Budget eachRun) {
        budget = eachRun;
        return this;
    }

    /** Sets how often each solver runs on each instance, with the seeds 1, 2 and so on. */
    public Comparison runs(int count) {
        runs = count;
        return this;
    }

    /** Does the missing runs and writes the tables. Returns the failed checks: failed runs and results that contradict. */
    public List<String> run() {
        List<Contender> contenders = solvers.entrySet().stream()
                .map(entry -> new Contender(entry.getKey(), entry.getValue(), Map.of(), budget, runs))
                .toList();
        Experiment experiment =
                Experiment.prepare(folder, new Design(Design.Kind.FILES, Optional.empty(), 1, subjects, contenders));
        Consumer<String> warnings =
                warning -> LoggerFactory.getLogger(Comparison.class).warn(warning);
        if (!results.isEmpty()) {
            experiment.join(results, warnings);
        }
        experiment.warnOfKeptRuns(warnings);
        experiment.run(experiment.missingOrFailed(Shard.WHOLE), Integer.MAX_VALUE, budget.cancellation(), task -> {});
        return budget.cancellation().isCancelled()
                ? List.of("the comparison was cancelled")
                : ComparisonReport.write(folder).failures();
    }
}
