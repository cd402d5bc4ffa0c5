package org.hfsworkbench.workflow;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hfsworkbench.Catalogue;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.experiment.Analysis;
import org.hfsworkbench.io.ResultFiles;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.io.stored.WallClock;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Improvement;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;

/** One solve as a user asks for it: a solver by name, its options and limits, and perhaps a plan to start from. */
@Internal
public final class Solving {
    private final String name;
    private final Map<String, String> options;
    private final Solver solver;
    private final long seed;
    private Budget budget;
    private Optional<WallClock> clock = Optional.empty();

    /** Refuses an unknown solver or option at once, before anything is read. */
    public Solving(String name, Map<String, String> options, Budget budget, long seed) {
        this.name = name;
        this.options = new TreeMap<>(options);
        this.solver = Workbench.solver(name, options);
        this.seed = seed;
        this.budget = Catalogue.withDefaults(name, budget);
    }

    public Optional<Duration> timeLimit() {
        return budget.timeLimit();
    }

    /** Times that an edit broke can be mended by keeping the sequences; a missing or misplaced operation cannot. */
    public void startFrom(Path file, Instance instance, Consumer<String> warnings) {
        if (Analysis.PAPER_ALGORITHMS.contains(name)) {
            throw new InputException("the paper's algorithms take no --start; leave it out, or use --solver ga");
        }
        StoredResult plan = ResultFiles.read(file, warnings);
        StoredResult.Checked checked = plan.check(instance);
        if (!Checker.isComplete(instance, checked.schedule())) {
            throw new InvalidScheduleException(file, checked.violations());
        }
        if (!checked.violations().isEmpty()) {
            warnings.accept(InvalidScheduleException.describe(file, checked.violations())
                    + "\nStarting from its machine sequences, with new times.");
        }
        budget = budget.withStart(checked.schedule());
        clock = plan.clock();
        options.put("start", file.toString());
    }

    /** {@code variant} is the override that the instance was read with, for the record. */
    public Solved solve(Instance instance, Optional<Variant> variant, Consumer<Improvement> listener) {
        Result result = solver.solve(instance, budget.withListener(listener), seed);
        return new Solved(instance, result, RunLabel.of(name, seed, variant, options, budget), clock);
    }
}
