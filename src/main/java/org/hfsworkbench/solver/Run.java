package org.hfsworkbench.solver;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import java.util.function.UnaryOperator;
import org.hfsworkbench.bounds.Bounds;
import org.hfsworkbench.bounds.InfeasibilityChecks;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.CommonFactor;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.KeptPlan;
import org.hfsworkbench.problem.Rescaled;
import org.hfsworkbench.timing.Sequences;

/**
 * One solve in progress: the shop, the clock and the best schedule and bound so far. Values and bounds are those of the
 * objective's first rank, or of the one that {@link #atRank} chose. Safe for many threads.
 *
 * @hidden
 */
@Internal
public final class Run {
    /** The value before any schedule is found. */
    public static final long NO_SCHEDULE = Long.MAX_VALUE;

    /** The evaluation limit, or a rank's ceiling, when there is none. */
    public static final long UNLIMITED = Long.MAX_VALUE;

    /** Kept back from the time limit, for timing and checking the best schedule. */
    private static final double FINISHING_SECONDS_PER_OPERATION = 2e-6;

    /** In seconds, on top of that. The checker's code for them runs only once, and so runs slowly. */
    private static final double CHECKING_RESOURCES = 0.3;

    private final Budget budget;
    private final long seed;
    private final DoubleSupplier seconds;
    private final Incumbent incumbent;

    // What a view may have of its own. Nothing changes these once the view is handed out.
    private Instance instance;
    private double deadline;
    private long evaluations;
    private int rank;
    private boolean allRanks = true;
    private long[] ceilings;
    private SolutionListener solutionListener = SolutionListener.NONE;

    /** How many of the incumbent's ticks make one of this view's. */
    private long factor = 1;

    /** Falls below every search's priority. */
    private long preference;

    private Run(Instance instance, Budget budget, long seed, DoubleSupplier seconds, Incumbent incumbent) {
        this.instance = instance;
        this.budget = budget;
        this.seed = seed;
        this.seconds = seconds;
        this.incumbent = incumbent;
        ceilings = incumbent.none();
    }

    /** Starts the clock, computes the lower bounds and takes the shop's plan and the budget's starting schedule. */
    public static Run begin(Instance whole, Budget budget, long seed) {
        long began = budget.clock().getAsLong();
        Instance instance = whole.toSolve();
        DoubleSupplier seconds = () -> (double) (budget.clock().getAsLong() - began) / 1e9;
        boolean hasResources = instance.rules().resources().areNeeded();
        double deadline = budget.timeLimit()
                        .map(limit -> (double) limit.toNanos() / 1e9)
                        .map(limit -> limit - (hasResources ? Math.min(limit / 10, CHECKING_RESOURCES) : 0))
                        .orElse(Double.POSITIVE_INFINITY)
                - FINISHING_SECONDS_PER_OPERATION * (instance.rules().any() ? 6 : 1) * instance.operationCount();
        // Other bounds are seldom near enough for a proof, and so are worth less time.
        double forBounds = deadline
                / (instance.goals().beginsWithMakespan() && !instance.rules().pushBack() ? 8 : 25);
        Bounds bounds = Bounds.of(instance, () -> seconds.getAsDouble() > forBounds);
        Run run = new Run(instance, budget, seed, seconds, new Incumbent(instance, bounds, budget::announce, seconds));
        run.deadline = deadline;
        run.evaluations = budget.maxEvaluations().orElse(UNLIMITED);
        run.refute(InfeasibilityChecks.of(instance, () -> seconds.getAsDouble() > deadline / 4));
        whole.baseline().ifPresent(plan -> {
            plan.warnings().forEach(run::warn);
            // Timing does not see that a frozen operation would end at another time.
            if (!run.isRefuted()) {
                run.offer(Sequences.of(instance, KeptPlan.of(whole)));
            }
        });
        budget.start().ifPresent(start -> {
            // Under a plan that binds, new times could not keep its holds.
            if (!Checker.misplacements(whole, start).isEmpty()
                    || (whole.baseline().filter(Baseline::binds).isPresent()
                            && !Checker.violations(whole, start).isEmpty())) {
                throw new InputException("the starting schedule does not fit the shop: "
                        + String.join("; ", Checker.violations(whole, start)));
            }
            run.offer(Sequences.of(instance, start));
        });
        budget.showTo(run.incumbent::glimpse);
        return run;
    }

    /** A run of its own, in this view's time, that breaks the objective's ties by the changes to the shop's plan. It has this one's bounds and best schedule. */
    public Run withFewestChanges() {
        Instance steady = instance.toSolveWithFewestChanges();
        Run other = new Run(steady, budget, seed, seconds, incumbent.thenChanges(steady));
        other.deadline = deadline;
        other.evaluations = evaluations;
        other.offer(Sequences.of(steady, KeptPlan.of(steady.whole())));
        other.prefer(this);
        return other;
    }

    /** Takes the best decisions of a run on the same operations, even if they are only as good as this one's. */
    public void prefer(Run other) {
        other.bestOrNearest().ifPresent(plan -> offer(plan.in(instance), --preference));
    }

    private Run view(Consumer<Run> change) {
        Run view = new Run(instance, budget, seed, seconds, incumbent);
        view.deadline = deadline;
        view.evaluations = evaluations;
        view.rank = rank;
        view.allRanks = allRanks;
        view.ceilings = ceilings.clone();
        view.solutionListener = solutionListener;
        view.factor = factor;
        change.accept(view);
        return view;
    }

    /** A view of this run for one phase, which ends after a share of the time left. */
    public Run phase(double shareOfTimeLeft) {
        return phase(shareOfTimeLeft, UNLIMITED);
    }

    /** The same with an evaluation limit of its own. */
    public Run phase(double shareOfTimeLeft, long mostEvaluations) {
        return view(view -> {
            view.deadline = seconds() + shareOfTimeLeft * secondsLeft();
            view.evaluations = Math.min(evaluations, mostEvaluations);
        });
    }

    /** A view that minimises one rank, with the earlier ones no worse than they are now. Bound it only once those are proved. */
    public Run atRank(int chosen) {
        return view(view -> {
            view.rank = chosen;
            view.allRanks = false;
            for (int earlier = 0; earlier < chosen; earlier++) {
                view.ceilings[earlier] = incumbent.value(earlier);
            }
        });
    }

    /** Drops the schedules so far, and returns a view in which only those count that keep a rank within a ceiling. */
    public Run within(int limited, long ceiling) {
        restrict(instance.goals().text(limited) + " <= " + format(ceiling));
        return view(view -> view.ceilings[limited] = ceiling);
    }

    /** A run of its own with no schedule yet, which keeps this one's clock and bounds. */
    public Run afresh() {
        return new Run(instance, budget, seed, seconds, incumbent.empty());
    }

    /**
     * Lets an algorithm work on another shop in this view's time. Its schedules are translated and offered here.
     *
     * @return the other shop's run
     */
    public Run delegate(Instance standIn, UnaryOperator<Sequences> translation, Algorithm algorithm) {
        Relay relay = new Relay(this, translation);
        double hurry = seconds() + secondsLeft() / 8;
        Run other = new Run(
                standIn,
                budget,
                seed,
                seconds,
                new Incumbent(
                        standIn, Bounds.of(standIn, () -> seconds() > hurry), milestone -> relay.hear(), seconds));
        other.deadline = deadline;
        other.evaluations = evaluations;
        relay.listenTo(other);
        algorithm.improve(other);
        relay.forward();
        return other;
    }

    public Run withSolutionListener(SolutionListener onlooker) {
        return view(view -> view.solutionListener = onlooker);
    }

    /** A view with the common factor divided out of all times, which keeps an exact solver's numbers small. Due dates rarely share it. */
    public Run reduced() {
        int common = instance.goals().isMakespan() && instance.rules().used().isEmpty() ? CommonFactor.of(instance) : 1;
        return common == 1
                ? this
                : view(view -> {
                    view.instance = Rescaled.dividedBy(instance, common);
                    view.factor = factor * common;
                    view.raiseBound(view.lowerBound());
                });
    }

    /** A time or value of this view in the user's unit. */
    public String format(long ticks) {
        return instance.scale().format(ticks * factor);
    }

    public Instance instance() {
        return instance;
    }

    public Valuation valuation() {
        return incumbent.valuation;
    }

    public SolutionListener solutionListener() {
        return solutionListener;
    }

    public int rank() {
        return rank;
    }

    /** The most that a rank may be in this view. */
    public long ceiling(int limited) {
        return ceilings[limited];
    }

    public boolean hasCeilings() {
        return !isWithinCeilings(incumbent.none());
    }

    public boolean isWithinCeilings(long[] value) {
        for (int limited = 0; limited < ceilings.length; limited++) {
            if (value[limited] > ceilings[limited]) {
                return false;
            }
        }
        return true;
    }

    /** Whether this view asks for the least makespan and nothing else, under the plain timing. */
    public boolean isForMakespan() {
        return !instance.rules().any()
                && instance.goals().beginsWithMakespan()
                && (ceilings.length == 1 || (!allRanks && rank == 0 && !hasCeilings()));
    }

    /** Whether only permutation schedules count. Any others that are offered are passed over. */
    public boolean isForPermutations() {
        return incumbent.isForPermutations();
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
        return allRanks ? incumbent.isProved() : value() <= lowerBound();
    }

    public boolean shouldStop() {
        return isProved() || isRefuted() || isOver();
    }

    /** Whether it is proved that there is no schedule. */
    public boolean isRefuted() {
        return incumbent.isRefuted();
    }

    /** Records such a proof, with its reasons in the user's names. */
    public void refute(List<String> reasons) {
        incumbent.refute(reasons);
    }

    /** A copy of the best decisions, or else of those that break the rules least. */
    public Optional<Sequences> bestOrNearest() {
        return best().or(incumbent::nearest);
    }

    /** Of the best schedule so far. */
    public long value() {
        long value = incumbent.value(rank);
        return value == NO_SCHEDULE ? value : value / factor;
    }

    public long lowerBound() {
        return -Math.floorDiv(-incumbent.lowerBound(rank), factor);
    }

    /** A copy of the best decisions so far. */
    public Optional<Sequences> best() {
        return incumbent.best(instance);
    }

    /** Keeps a copy of the decisions if they beat the best so far, and returns their value. */
    public long offer(Sequences sequences) {
        return offer(sequences, Long.MAX_VALUE)[rank];
    }

    /** The same, returning every rank. The lower priority wins a tie, so the outcome does not depend on thread timing. */
    public long[] offer(Sequences sequences, long priority) {
        long[] value = incumbent.valuation.of(sequences);
        if (value[0] == NO_SCHEDULE) {
            incumbent.miss(sequences, priority);
            return value;
        }
        solutionListener.see(value, () -> sequences);
        if (isWithinCeilings(value)) {
            incumbent.offer(
                    sequences, Arrays.stream(value).map(part -> part * factor).toArray(), priority);
        }
        return value;
    }

    /** The same with a known makespan, in a view that {@link #isForMakespan}. */
    public void offer(Sequences sequences, long makespan, long priority) {
        if (makespan > value()) {
            return;
        }
        if (ceilings.length == 1) {
            incumbent.offer(sequences, new long[] {makespan * factor}, priority);
        } else {
            offer(sequences, priority);
        }
    }

    /** Records a proof that no schedule has a lower value than this. */
    public void raiseBound(long bound) {
        incumbent.raiseBound(rank, bound * factor);
    }

    /** Records that an exact solver has proved this view's rank by its own search. It is named if that was the last. */
    public void creditProof(String solver) {
        if (rank == ceilings.length - 1) {
            incumbent.creditProof(solver);
        }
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
