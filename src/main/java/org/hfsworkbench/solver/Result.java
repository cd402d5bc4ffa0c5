package org.hfsworkbench.solver;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.jspecify.annotations.Nullable;

/** What a solve found: a checked schedule if there is one, and a lower bound in any case. Times are in ticks. */
public final class Result {
    private final @Nullable Schedule schedule;
    private final long lowerBound;
    private final Duration elapsed;
    private final List<Improvement> trace;
    private final Notes notes;

    /** What qualifies a result. */
    record Notes(
            List<String> warnings,
            @Nullable String restriction,
            @Nullable String prover,
            @Nullable String dispute) {
        static final Notes NONE = new Notes(List.of(), null, null, null);

        Notes {
            warnings = List.copyOf(warnings);
        }
    }

    Result(@Nullable Schedule schedule, long lowerBound, Duration elapsed, List<Improvement> trace, Notes notes) {
        if (schedule != null && lowerBound > schedule.makespan()) {
            throw new IllegalStateException("the lower bound " + lowerBound + " exceeds the makespan "
                    + schedule.makespan() + " of a valid schedule");
        }
        this.schedule = schedule;
        this.lowerBound = lowerBound;
        this.elapsed = elapsed;
        this.trace = List.copyOf(trace);
        this.notes = notes;
    }

    /**
     * Wraps a schedule from your own solver, with the workbench's lower bound.
     *
     * @throws InputException if the schedule breaks a rule
     */
    public static Result of(Instance instance, Schedule schedule, Duration elapsed) {
        Checker.requireValid(instance, schedule);
        long refinement = schedule.scale().ticksPer(instance.scale());
        return new Result(schedule, refinement * LowerBounds.of(instance), elapsed, List.of(), Notes.NONE);
    }

    /** A result with no schedule, with the workbench's lower bound. */
    public static Result none(Instance instance, Duration elapsed) {
        return new Result(null, LowerBounds.of(instance), elapsed, List.of(), Notes.NONE);
    }

    /** The best schedule found. */
    public Optional<Schedule> schedule() {
        return Optional.ofNullable(schedule);
    }

    /** No schedule is shorter than this (under the {@link #restriction()}, if there is one). */
    public long lowerBound() {
        return lowerBound;
    }

    /** Optimal only where the bound equals the makespan. */
    public Status status() {
        if (schedule == null) {
            return Status.UNKNOWN;
        }
        return schedule.makespan() == lowerBound ? Status.OPTIMAL : Status.FEASIBLE;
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
