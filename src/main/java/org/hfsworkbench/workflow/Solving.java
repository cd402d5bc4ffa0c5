package org.hfsworkbench.workflow;

import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.hfsworkbench.Catalogue;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.experiment.Analysis;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Milestone;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;

/** One solve as a user asks for it: a shop, a solver by name with its options and limits, and perhaps a plan to start from. */
@Internal
public final class Solving {
    private final Solver solver;
    private final Instance instance;
    private final Budget budget;
    private final RunLabel label;
    private final Consumer<String> warnings;
    private final Optional<WallClock> clock;

    /** The solver with what it may spend. */
    public record Request(String solver, Map<String, String> options, Budget budget, long seed) {}

    /** Reads and checks everything, so that nothing but the solve is left to do. */
    public Solving(Request request, ShopFile shop, Optional<Start> start, Consumer<String> warnings) {
        this.warnings = warnings;
        solver = Workbench.solver(request.solver(), request.options());
        if (start.flatMap(Start::file).isPresent() && Analysis.PAPER_ALGORITHMS.contains(request.solver())) {
            throw new InputException("the paper's algorithms take no --start; leave it out, or use --solver ga");
        }
        Start.Opened opened = Start.open(start, shop, warnings);
        instance = opened.instance();
        budget = Catalogue.withDefaults(request.solver(), request.budget());
        clock = opened.clock();
        Map<String, String> options = new TreeMap<>(request.options());
        shop.reading().objective().ifPresent(text -> options.put("objective", instance.objective()));
        start.map(Start::options).ifPresent(options::putAll);
        label = opened.source()
                .labelled(RunLabel.of(request.solver(), request.seed(), shop.variant(), options, budget), instance);
    }

    public Instance instance() {
        return instance;
    }

    public Optional<Duration> timeLimit() {
        return budget.timeLimit();
    }

    public Solved solve(Consumer<Milestone> listener) {
        Result result = solver.solve(instance, budget.withMilestones(listener), label.seed());
        result.schedule()
                .flatMap(schedule ->
                        instance.clock().filter(wall -> wall.missesChangesBy(schedule.scale(), schedule.makespan())))
                .ifPresent(
                        wall -> warnings.accept(
                                "shifts follow the changes of the clocks for " + WallClock.YEARS
                                        + " years from Begin, and this plan ends later; set a later Begin, and plan once without --start"));
        return new Solved(instance, result, label, clock);
    }
}
