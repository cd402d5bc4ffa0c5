package org.hfsworkbench.solver;

import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.CommonFactor;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Sequences;

/**
 * One solve in progress: the shop, the clock and the best schedule and bound so far. Safe for many threads.
 *
 * @hidden
 */
@Internal
public final class Run {
    /** The makespan before any schedule is found. */
    public static final long NO_SCHEDULE = Long.MAX_VALUE;
    /** The evaluation limit when there is none. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Kept back from the time limit, for timing and checking the best schedule. */
    private static final double FINISHING_SECONDS_PER_OPERATION = 2e-6;

    private final Instance instance;

    /** How many of the incumbent's ticks make one of this view's. */
    private final long factor;

    private final Budget budget;
    private final long seed;
    private final DoubleSupplier seconds;
    private final double deadline;
    private final long evaluations;
    private final Incumbent incumbent;

    private Run(
            Instance instance,
            long factor,
            Budget budget,
            long seed,
            DoubleSupplier seconds,
            double deadline,
            long evaluations,
            Incumbent incumbent) {
        this.instance = instance;
        this.factor = factor;
        this.budget = budget;
        this.seed = seed;
        this.seconds = seconds;
        this.deadline = deadline;
        this.evaluations = evaluations;
        this.incumbent = incumbent;
    }

    /** Starts the clock, computes the lower bound and takes the budget's starting schedule. */
    public static Run begin(Instance instance, Budget budget, long seed) {
        long began = budget.clock().getAsLong();
        DoubleSupplier seconds = () -> (double) (budget.clock().getAsLong() - began) / 1e9;
        double deadline =
                budget.timeLimit().map(limit -> (double) limit.toNanos() / 1e9).orElse(Double.POSITIVE_INFINITY)
                        - FINISHING_SECONDS_PER_OPERATION * instance.operationCount();
        long bound = LowerBounds.of(instance, () -> seconds.getAsDouble() > deadline / 8);
        Run run = new Run(
                instance,
                1,
                budget,
                seed,
                seconds,
                deadline,
                budget.maxEvaluations().orElse(UNLIMITED),
                new Incumbent(instance, bound, budget.listener(), seconds));
        budget.start().ifPresent(start -> {
            if (!Checker.isComplete(instance, start)) {
                throw new InputException("the starting schedule does not fit the shop: "
                        + String.join("; ", Checker.violations(instance, start)));
            }
            run.offer(Sequences.of(instance, start));
        });
        return run;
    }

    /** A view of this run for one phase, which ends after a share of the time left. */
    public Run phase(double shareOfTimeLeft) {
        return phase(shareOfTimeLeft, UNLIMITED);
    }

    /** The same with an evaluation limit of its own. */
    public Run phase(double shareOfTimeLeft, long mostEvaluations) {
        return new Run(
                instance,
                factor,
                budget,
                seed,
                seconds,
                seconds() + shareOfTimeLeft * secondsLeft(),
                Math.min(evaluations, mostEvaluations),
                incumbent);
    }

    /** A view of this run with the common factor divided out of all times, which keeps an exact solver's numbers small. */
    public Run reduced() {
        int common = CommonFactor.of(instance);
        Run view = new Run(
                common == 1 ? instance : instance.dividedBy(common),
                factor * common,
                budget,
                seed,
                seconds,
                deadline,
                evaluations,
                incumbent);
        view.raiseBound(view.lowerBound());
        return view;
    }

    /** A time of this view in the user's unit. */
    public String format(long ticks) {
        return instance.scale().format(ticks * factor);
    }

    public Instance instance() {
        return instance;
    }

    public long seed() {
        return seed;
    }

    public int threads() {
        return budget.threads();
    }

    public long maxEvaluations() {
        return evaluations;
    }

    /** Whether the user counts evaluations, and so expects the same schedule every time. */
    public boolean mustRepeat() {
        return budget.maxEvaluations().isPresent();
    }

    public double seconds() {
        return seconds.getAsDouble();
    }

    /** Infinite when there is no time limit. */
    public double secondsLeft() {
        return Math.max(0, deadline - seconds());
    }

    /** Whether the time is up or the user has cancelled. */
    public boolean isOver() {
        return budget.cancellation().isCancelled() || seconds() >= deadline;
    }

    public boolean isProved() {
        return makespan() <= lowerBound();
    }

    public boolean shouldStop() {
        return isProved() || isOver();
    }

    public long makespan() {
        long makespan = incumbent.makespan();
        return makespan == NO_SCHEDULE ? makespan : makespan / factor;
    }

    public long lowerBound() {
        return -Math.floorDiv(-incumbent.lowerBound(), factor);
    }

    /** A copy of the best decisions so far. */
    public Optional<Sequences> best() {
        return incumbent.best(instance);
    }

    /** Keeps a copy of the decisions if they beat the best so far, and returns their makespan. */
    public long offer(Sequences sequences) {
        long makespan = sequences.toSchedule().makespan();
        offer(sequences, makespan, Long.MAX_VALUE);
        return makespan;
    }

    /** The same with a known makespan. The lower rank wins a tie, so the outcome does not depend on thread timing. */
    public void offer(Sequences sequences, long makespan, long rank) {
        if (makespan <= makespan()) {
            incumbent.offer(sequences, makespan * factor, rank);
        }
    }

    /** Records a proof that no schedule is shorter than this. */
    public void raiseBound(long bound) {
        incumbent.raiseBound(bound * factor);
    }

    /** Records that an exact solver has proved the best schedule optimal by its own search. */
    public void creditProof(String solver) {
        incumbent.creditProof(solver);
    }

    /** Warns that a solver contradicted a checked schedule; a comparison counts that as a failure. */
    public void dispute(String warning) {
        incumbent.dispute(warning);
    }

    public void warn(String warning) {
        incumbent.warn(warning);
    }

    /** Drops the schedules so far, because only those that obey the named restriction count from now on. */
    public void restrict(String name) {
        incumbent.restrict(name);
    }

    /** Checks the best schedule and ends the run. Later offers are ignored. */
    public Result finish() {
        return incumbent.finish();
    }
}
