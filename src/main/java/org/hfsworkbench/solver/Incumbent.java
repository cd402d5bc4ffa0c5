package org.hfsworkbench.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.hfsworkbench.bounds.Bounds;
import org.hfsworkbench.bounds.GoalBounds;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.timing.Sequences;
import org.jspecify.annotations.Nullable;

/** The best schedule and bounds of one solve, shared by its threads. A value has one number for each rank of the objective. */
final class Incumbent {
    private static final int LONGEST_TRACE = 400;
    private static final int MOST_REASONS = 10;

    final Valuation valuation;
    private final Instance instance;
    private final Consumer<Milestone> listener;
    private final DoubleSupplier seconds;
    private final Sequences best;
    private final long makespanBound;
    private final List<Milestone> trace = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    /** These two are replaced whole, so a reader needs no lock. A later rank's bound may assume the optimum of the earlier ones. */
    private volatile long[] value;

    private volatile long[] bounds;

    /** Why there is no schedule, once that is proved. */
    private volatile List<String> refutation = List.of();

    /** Until there is a schedule: the decisions that break the rules least. */
    private @Nullable Sequences nearest;

    private long nearestBreach = Long.MAX_VALUE;
    private long makespan;
    private long priority;
    private boolean finished;
    private @Nullable String dispute;
    private @Nullable String prover;
    private volatile @Nullable String restriction;

    Incumbent(Instance instance, Bounds known, Consumer<Milestone> listener, DoubleSupplier seconds) {
        this.instance = instance;
        this.listener = listener;
        this.seconds = seconds;
        valuation = new Valuation(instance);
        best = new Sequences(instance);
        makespanBound = known.makespan();
        bounds = known.ranks();
        value = none();
    }

    Incumbent empty() {
        return new Incumbent(instance, bounds(), listener, seconds);
    }

    /** One with no schedule for the same shop with the changes as one more rank. */
    Incumbent thenChanges(Instance steady) {
        long[] ranks = Arrays.copyOf(bounds, bounds.length + 1);
        ranks[bounds.length] = new GoalBounds(steady, () -> true).of(Goals.CHANGES);
        return new Incumbent(steady, new Bounds(bounds().makespan(), ranks), milestone -> {}, seconds);
    }

    long[] none() {
        long[] none = new long[valuation.rankCount()];
        Arrays.fill(none, Run.NO_SCHEDULE);
        return none;
    }

    long value(int rank) {
        return value[rank];
    }

    long lowerBound(int rank) {
        return bounds[rank];
    }

    boolean isProved() {
        return Arrays.compare(value, bounds) <= 0;
    }

    boolean isRefuted() {
        return !refutation.isEmpty();
    }

    void refute(List<String> reasons) {
        refutation = List.copyOf(reasons);
    }

    /** Hears of decisions that break a rule. */
    synchronized void miss(Sequences sequences, long offerPriority) {
        long breach = value[0] == Run.NO_SCHEDULE && admits(sequences)
                ? sequences.timing().breach()
                : Long.MAX_VALUE;
        if (breach < nearestBreach
                || (breach == nearestBreach && breach < Long.MAX_VALUE && offerPriority < priority)) {
            nearest = sequences.copy();
            nearestBreach = breach;
            priority = offerPriority;
        }
    }

    synchronized Optional<Sequences> nearest() {
        return Optional.ofNullable(nearest).map(Sequences::copy);
    }

    private List<String> reasons() {
        if (isRefuted() || nearest == null) {
            return refutation;
        }
        Schedule attempt = instance.whole(nearest.toSchedule());
        return Checker.violations(instance.whole(), attempt, instance::moment).stream()
                .limit(MOST_REASONS)
                .map(violation -> "in the nearest attempt, " + violation)
                .toList();
    }

    synchronized void offer(Sequences sequences, long[] offered, long offerPriority) {
        int comparison = Arrays.compare(offered, value);
        if (!finished && (comparison < 0 || (comparison == 0 && offerPriority < priority)) && admits(sequences)) {
            best.copyFrom(sequences);
            value = offered;
            priority = offerPriority;
            makespan = instance.goals().beginsWithMakespan() ? offered[0] : makespanOfBest();
            if (comparison < 0) {
                announce();
            }
        }
    }

    boolean isForPermutations() {
        return PermutationRestriction.NAME.equals(restriction);
    }

    private boolean admits(Sequences sequences) {
        return !isForPermutations() || sequences.isPermutation();
    }

    private long makespanOfBest() {
        long[] ends = best.completions();
        return Arrays.stream(instance.whole().jobsWithWork())
                .mapToLong(job -> ends[job])
                .max()
                .orElse(0);
    }

    synchronized void raiseBound(int rank, long bound) {
        if (!finished && bound > bounds[rank]) {
            long[] raised = bounds.clone();
            raised[rank] = bound;
            bounds = raised;
            announce();
        }
    }

    private Bounds bounds() {
        return new Bounds(instance.goals().beginsWithMakespan() ? bounds[0] : makespanBound, bounds);
    }

    private void announce() {
        if (value[0] == Run.NO_SCHEDULE) {
            return;
        }
        if (trace.size() == LONGEST_TRACE) {
            for (int i = LONGEST_TRACE - 2; i > 0; i -= 2) {
                trace.remove(i);
            }
        }
        Milestone milestone = new Milestone(
                new Improvement(seconds.getAsDouble(), makespan, bounds().makespan()),
                instance.scale().toUnits(value[0]),
                instance.scale().toUnits(bounds[0]));
        trace.add(milestone);
        listener.accept(milestone);
    }

    synchronized Optional<Sequences> best(Instance view) {
        return value[0] == Run.NO_SCHEDULE ? Optional.empty() : Optional.of(best.in(view));
    }

    synchronized void creditProof(String solver) {
        prover = solver;
    }

    synchronized void dispute(String warning) {
        dispute = warning;
        warn(warning);
    }

    synchronized void warn(String warning) {
        if (!warnings.contains(warning)) {
            warnings.add(warning);
        }
    }

    synchronized void restrict(String name) {
        restriction = name;
        nearest = null;
        nearestBreach = Long.MAX_VALUE;
        value = none();
        trace.clear();
    }

    /** The result so far. It is checked on a copy, so that the search need not wait. */
    Result glimpse() {
        Incumbent copy = empty();
        synchronized (this) {
            copy.best.copyFrom(best);
            copy.value = value;
            copy.bounds = bounds;
            copy.trace.addAll(trace);
        }
        return copy.finish();
    }

    /** Every schedule that a user sees passes through here, and so through the checker. */
    synchronized Result finish() {
        finished = true;
        Schedule schedule = value[0] == Run.NO_SCHEDULE ? null : instance.whole(best.toSchedule());
        List<String> violations = schedule == null ? List.of() : Checker.violations(instance.whole(), schedule);
        if (!violations.isEmpty()) {
            throw new IllegalStateException("a solver gave an invalid schedule: " + violations);
        }
        if (schedule != null && isForPermutations()) {
            Checker.overtaking(instance, schedule).ifPresent(fault -> {
                throw new IllegalStateException("a solver broke its restriction: " + fault);
            });
        }
        if (schedule != null && isRefuted()) {
            throw new IllegalStateException("a shop with a valid schedule was refuted: " + refutation);
        }
        if (schedule != null) {
            List<String> facts = Checker.brokenInThePast(instance.whole(), schedule, instance::moment);
            facts.stream().limit(MOST_REASONS).forEach(this::warn);
            if (facts.size() > MOST_REASONS) {
                warn((facts.size() - MOST_REASONS) + " more rules were broken before now; verify lists them all");
            }
            if (!facts.isEmpty()) {
                warn(
                        "those times are kept as facts. If they are not what happened or will happen, write the real ones into the plan and solve again");
            }
        }
        Result result = new Result(
                instance.whole(),
                schedule,
                bounds(),
                Duration.ofNanos((long) (seconds.getAsDouble() * 1e9)),
                trace,
                new Result.Notes(
                        warnings, restriction, prover, dispute, isRefuted(), schedule == null ? reasons() : List.of()));
        List<BigDecimal> promised =
                Arrays.stream(value).mapToObj(instance.scale()::toUnits).toList();
        if (schedule != null && !promised.equals(result.value())) {
            throw new IllegalStateException("a solver promised " + promised + " and gave " + result.value());
        }
        return result;
    }
}
