package org.hfsworkbench.solver;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.hfsworkbench.bounds.Bounds;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.TimeScale;
import org.jspecify.annotations.Nullable;

/** What a solve found: a checked schedule if there is one, and a lower bound in any case. Times are in ticks,
 * and the values of goals in the user's unit. */
public final class Result {
    private final @Nullable Schedule schedule;
    private final long lowerBound;
    private final Duration elapsed;
    private final String objective;
    private final Map<String, BigDecimal> measures;
    private final List<BigDecimal> value;
    private final List<BigDecimal> valueBounds;
    private final List<Milestone> trace;
    private final Notes notes;

    /** What qualifies a result. */
    record Notes(
            List<String> warnings,
            @Nullable String restriction,
            @Nullable String prover,
            @Nullable String dispute,
            boolean infeasible,
            List<String> reasons) {
        static final Notes NONE = new Notes(List.of(), null, null, null, false, List.of());

        Notes {
            warnings = List.copyOf(warnings);
        }
    }

    /** The bounds are in the schedule's ticks. */
    Result(
            Instance instance,
            @Nullable Schedule schedule,
            Bounds bounds,
            Duration elapsed,
            List<Milestone> trace,
            Notes notes) {
        TimeScale scale = schedule == null ? instance.scale() : schedule.scale();
        objective = instance.objective();
        measures = schedule == null ? Map.of() : Checker.measures(instance, schedule);
        value = schedule == null ? List.of() : instance.goals().valueOf(measures);
        valueBounds = Arrays.stream(bounds.ranks()).mapToObj(scale::toUnits).toList();
        lowerBound = bounds.makespan();
        if (schedule != null && (lowerBound > schedule.makespan() || exceeds(valueBounds, value))) {
            throw new IllegalStateException("the lower bounds " + scale.format(lowerBound) + " and " + valueBounds
                    + " exceed the measures " + measures + " of a valid schedule");
        }
        this.schedule = schedule;
        this.elapsed = elapsed;
        this.trace = List.copyOf(trace);
        this.notes = notes;
    }

    private static boolean exceeds(List<BigDecimal> bounds, List<BigDecimal> values) {
        return IntStream.range(0, values.size())
                .anyMatch(rank -> bounds.get(rank).compareTo(values.get(rank)) > 0);
    }

    /**
     * Wraps a schedule from your own solver, with the workbench's lower bound.
     *
     * @throws InputException if the schedule breaks a rule
     */
    public static Result of(Instance instance, Schedule schedule, Duration elapsed) {
        Checker.requireValid(instance, schedule);
        long refinement = schedule.scale().ticksPer(instance.scale());
        return new Result(
                instance,
                schedule,
                Bounds.of(instance.toSolve(), () -> false).times(refinement),
                elapsed,
                List.of(),
                Notes.NONE);
    }

    /**
     * The same with only the bounds that take no time.
     *
     * @hidden
     */
    @Internal
    public static Result quickly(Instance instance, Schedule schedule) {
        Checker.requireValid(instance, schedule);
        return new Result(
                instance,
                schedule,
                Bounds.of(instance.toSolve(), () -> true).times(schedule.scale().ticksPer(instance.scale())),
                Duration.ZERO,
                List.of(),
                Notes.NONE);
    }

    /**
     * Another schedule for this result's shop, or for one that allows no more. It keeps the bounds as far as they carry over.
     *
     * @hidden
     */
    @Internal
    public Result beside(Instance instance, Schedule other) {
        if (schedule == null
                || !schedule.scale().equals(other.scale())
                || !objective.equals(instance.objective())
                || restriction().isPresent()) {
            return quickly(instance, other);
        }
        Checker.requireValid(instance, other);
        List<BigDecimal> reached = instance.goals().valueOf(Checker.measures(instance, other));
        // A later rank's bound may assume the optimum of those before it.
        long[] ranks = IntStream.range(0, reached.size())
                .mapToLong(rank -> reached.subList(0, rank).equals(valueBounds.subList(0, rank))
                        ? valueBounds
                                .get(rank)
                                .movePointRight(other.scale().decimals())
                                .longValue()
                        : new Valuation(instance).constant(rank) * other.scale().ticksPer(instance.scale()))
                .toArray();
        return new Result(instance, other, new Bounds(lowerBound, ranks), Duration.ZERO, List.of(), Notes.NONE);
    }

    /** A result with no schedule, with the workbench's lower bound. */
    public static Result none(Instance instance, Duration elapsed) {
        return new Result(instance, null, Bounds.of(instance.toSolve(), () -> false), elapsed, List.of(), Notes.NONE);
    }

    /** The best schedule found. */
    public Optional<Schedule> schedule() {
        return Optional.ofNullable(schedule);
    }

    /** No schedule is shorter than this (under the {@link #restriction()}, if there is one). */
    public long lowerBound() {
        return lowerBound;
    }

    /** What was minimised, as {@link Instance#objective()} gives it. */
    public String objective() {
        return objective;
    }

    /** The schedule's value at each rank of the objective. Empty without a schedule. */
    public List<BigDecimal> value() {
        return value;
    }

    /** No schedule has a lower value at the first rank (under the {@link #restriction()}, if there is one). */
    public BigDecimal valueBound() {
        return valueBounds.get(0);
    }

    /** The schedule's {@link Checker#measures}. Empty without a schedule. */
    public Map<String, BigDecimal> measures() {
        return measures;
    }

    /** Optimal only where every rank of the objective meets its bound. */
    public Status status() {
        if (schedule == null) {
            return Status.UNKNOWN;
        }
        return value.equals(valueBounds) ? Status.OPTIMAL : Status.FEASIBLE;
    }

    /** Whether it is proved that the shop has no schedule. The status is then {@link Status#UNKNOWN}. */
    public boolean isInfeasible() {
        return notes.infeasible();
    }

    /** Why there is no schedule, in the user's names: rules that cannot hold, or else those that the nearest attempt broke. */
    public List<String> reasons() {
        return notes.reasons();
    }

    /**
     * The status as files and the terminal give it.
     *
     * @hidden
     */
    @Internal
    public String statusText() {
        return isInfeasible() ? "infeasible" : status().toString();
    }

    /** (makespan - bound) / makespan: the most that a better schedule could save. Empty without a schedule. */
    public OptionalDouble gap() {
        return schedule == null
                ? OptionalDouble.empty()
                : OptionalDouble.of(
                        (double) (schedule.makespan() - lowerBound) / (double) Math.max(1, schedule.makespan()));
    }

    /** How long the solve took. */
    public Duration elapsed() {
        return elapsed;
    }

    /** The improvements in order, thinned to a few hundred. */
    public List<Improvement> trace() {
        return trace.stream().map(Milestone::improvement).toList();
    }

    /**
     * The same with the objective's values.
     *
     * @hidden
     */
    @Internal
    public List<Milestone> milestones() {
        return trace;
    }

    /** What the user should know, such as an exact solver that could not run. */
    public List<String> warnings() {
        return notes.warnings();
    }

    /** A restriction beyond the rules under which the status and the bound hold, such as {@code all-machines}. */
    public Optional<String> restriction() {
        return Optional.ofNullable(notes.restriction());
    }

    /**
     * The exact solver that finished a proof of its own, if one did.
     *
     * @hidden
     */
    @Internal
    public Optional<String> prover() {
        return Optional.ofNullable(notes.prover());
    }

    /**
     * How an exact solver contradicted a checked schedule, if one did.
     *
     * @hidden
     */
    @Internal
    public Optional<String> dispute() {
        return Optional.ofNullable(notes.dispute());
    }
}
