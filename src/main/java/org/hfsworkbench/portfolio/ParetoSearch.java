package org.hfsworkbench.portfolio;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.hfsworkbench.exact.cpsat.CpSat;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Objective;
import org.hfsworkbench.search.HybridGa;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Archive;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.SolverException;

/**
 * Finds a Pareto front. Each step minimises one goal with a ceiling on the other. All steps feed one {@link Archive},
 * and start from its best schedule under their ceiling.
 */
@Internal
public final class ParetoSearch {

    /** Shares of the time that is left. */
    private static final double GLANCE_SHARE = 0.03;

    private static final double PROOF_SHARE = 0.75;
    private static final double END_SHARE = 1.0 / 3;

    private static final long GLANCE_EVALUATIONS = 30_000;
    private static final int MOST_PROVED_OPERATIONS = 40;
    private static final int GAPS = 12;

    /** More points than this of an approximate front are more than a person compares. */
    private static final int MOST_POINTS = 30;

    private static final Algorithm SEARCH = new HybridGa();
    private static final Algorithm PROOF =
            new CpSat(false, run -> SEARCH.improve(run.phase(GLANCE_SHARE, GLANCE_EVALUATIONS)), Algorithm.NONE);

    /** The shop with the goals ranked in the user's order, and in the other. */
    private final Instance inOrder;

    private final Instance swapped;
    private final Budget budget;
    private final Run whole;
    private final Archive archive = new Archive();
    private final Set<String> warnings = new LinkedHashSet<>();
    private long steps;

    /** The latest step that found no schedule. */
    private Optional<Result> failure = Optional.empty();

    public ParetoSearch(Instance instance, String first, String second, Budget budget, long seed) {
        inOrder = instance.withObjective(first + "," + second);
        List<List<Objective.Term>> ranks = inOrder.goals().ranks();
        if (ranks.size() != 2 || ranks.get(0).equals(ranks.get(1))) {
            throw new InputException("a front needs two different goals, such as makespan,tardiness");
        }
        swapped = instance.withObjective(second + "," + first);
        this.budget = budget.withListener(improvement -> {});
        whole = Run.begin(inOrder, this.budget, seed);
        whole.best()
                .ifPresent(start ->
                        archive.solutionListener(false).see(whole.valuation().of(start), () -> start));
    }

    /** The points are {@code exact} if they are proved to be the whole front. */
    public record Outcome(List<Result> points, boolean exact, List<String> reasons) {}

    public Outcome run() {
        if (inOrder.operationCount() <= MOST_PROVED_OPERATIONS) {
            Optional<List<Result>> proved = prove(whole.phase(PROOF_SHARE));
            if (proved.isPresent()) {
                return new Outcome(proved.get(), true, List.of());
            }
        }
        approximate();
        return new Outcome(
                thinned(archive.points()).stream().map(this::resultOf).toList(),
                isRefuted(),
                archive.points().isEmpty() ? failure.map(Result::reasons).orElse(List.of()) : List.of());
    }

    /** From the first goal's end, each point is the best that beats the one before on the second goal. */
    private Optional<List<Result>> prove(Run clock) {
        List<Result> points = new ArrayList<>();
        try {
            Run end = step(true, Run.UNLIMITED, clock.secondsLeft(), PROOF);
            for (long ceiling = Run.UNLIMITED; end.isProved() && ceiling >= end.value(); ) {
                Run point = step(false, ceiling, clock.secondsLeft(), PROOF);
                if (!point.isProved()) {
                    return Optional.empty();
                }
                points.add(point.finish());
                ceiling = point.atRank(1).value() - 1;
            }
            return end.isProved() ? Optional.of(points) : Optional.empty();
        } catch (SolverException e) {
            warnings.add("no proof was tried with CP-SAT: " + e.getMessage());
            return Optional.empty();
        }
    }

    private boolean isRefuted() {
        return failure.filter(Result::isInfeasible).isPresent();
    }

    private void approximate() {
        step(false, Run.UNLIMITED, END_SHARE * whole.secondsLeft(), SEARCH);
        step(true, Run.UNLIMITED, END_SHARE / (1 - END_SHARE) * whole.secondsLeft(), SEARCH);
        for (int gap = 0; gap < GAPS && !whole.isOver() && !archive.points().isEmpty(); gap++) {
            List<Archive.Point> points = archive.points();
            boolean turned = gap % 2 == 1;
            ToLongFunction<Archive.Point> limited = turned ? Archive.Point::first : Archive.Point::second;
            LongSummaryStatistics range = points.stream().mapToLong(limited).summaryStatistics();
            // The front bends towards its best corner, so half a range from each axis meets both of its arms.
            double share = (GAPS - gap) / (2.0 * GAPS);
            step(
                    turned,
                    range.getMin() + (long) (share * (double) (range.getMax() - range.getMin())),
                    whole.secondsLeft() / (GAPS - gap),
                    SEARCH);
        }
    }

    /** Minimises the goals in one order, with a ceiling on the one that comes second. Some archived schedule must keep it. */
    private Run step(boolean turned, long ceiling, double seconds, Algorithm algorithm) {
        Instance instance = turned ? swapped : inOrder;
        Run free = Run.begin(instance, budget.withSeconds(seconds), whole.seed() + steps++)
                .withSolutionListener(archive.solutionListener(turned));
        Run run = ceiling == Run.UNLIMITED ? free : free.within(1, ceiling);
        archive.points().forEach(point -> run.offer(point.sequences()));
        if (!isRefuted() && !run.isRefuted()) {
            algorithm.improve(run);
        }
        if (archive.points().isEmpty() && !isRefuted()) {
            failure = Optional.of(run.finish());
        }
        return run;
    }

    /** Drops the point that adds the least area, until few enough are left. The ends stay. */
    private static List<Archive.Point> thinned(List<Archive.Point> all) {
        List<Archive.Point> points = new ArrayList<>(all);
        while (points.size() > MOST_POINTS) {
            int least = IntStream.range(1, points.size() - 1)
                    .boxed()
                    .min(Comparator.comparingDouble(i ->
                            (double) (points.get(i + 1).first() - points.get(i).first())
                                    * (double) (points.get(i - 1).second()
                                            - points.get(i).second())))
                    .orElseThrow();
            points.remove(least);
        }
        return points;
    }

    private Result resultOf(Archive.Point point) {
        Run run = whole.afresh();
        warnings.forEach(run::warn);
        run.offer(point.sequences());
        return run.finish();
    }
}
