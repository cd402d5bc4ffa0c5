package org.hfsworkbench;

import java.util.List;
import org.hfsworkbench.portfolio.ParetoSearch;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;

/** The trade-off between two goals: schedules of which none is at least as good as another on both. */
public final class ParetoFront {
    private final List<Result> points;
    private final boolean exact;
    private final List<String> reasons;

    private ParetoFront(List<Result> points, boolean exact, List<String> reasons) {
        this.points = List.copyOf(points);
        this.exact = exact;
        this.reasons = reasons;
    }

    /**
     * Finds the front of two goals, or sums of goals, such as {@code makespan} and {@code tardiness}. Without a limit in the
     * budget it takes up to 20 seconds. The budget's listener hears nothing.
     *
     * @throws org.hfsworkbench.problem.InputException if the two are the same, or one needs due dates and the shop has none
     */
    public static ParetoFront of(Instance instance, String first, String second, Budget budget, long seed) {
        ParetoSearch.Outcome outcome =
                new ParetoSearch(instance, first, second, Catalogue.withDefaults("pareto", budget), seed).run();
        return new ParetoFront(outcome.points(), outcome.exact(), outcome.reasons());
    }

    /** From the best on the first goal to the best on the second. Each result's {@link Result#value()} has the two values. */
    public List<Result> points() {
        return points;
    }

    /** Whether it is proved that these are all the points, and that no schedule beats any of them. */
    public boolean isExact() {
        return exact;
    }

    /** Why there are no points, as {@link Result#reasons()} gives it. */
    public List<String> reasons() {
        return reasons;
    }
}
