package org.hfsworkbench.solver;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Sequences;
import org.jspecify.annotations.Nullable;

/** The best schedule and bound of one solve, shared by its threads. */
final class Incumbent {
    private static final int LONGEST_TRACE = 400;

    private final Instance instance;
    private final Consumer<Improvement> listener;
    private final DoubleSupplier seconds;
    private final Sequences best;
    private final List<Improvement> trace = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private volatile long makespan = Run.NO_SCHEDULE;
    private volatile long lowerBound;
    private long rank;
    private boolean finished;
    private @Nullable String dispute;
    private @Nullable String prover;
    private @Nullable String restriction;

    Incumbent(Instance instance, long lowerBound, Consumer<Improvement> listener, DoubleSupplier seconds) {
        this.instance = instance;
        this.lowerBound = lowerBound;
        this.listener = listener;
        this.seconds = seconds;
        this.best = new Sequences(instance);
    }

    long makespan() {
        return makespan;
    }

    long lowerBound() {
        return lowerBound;
    }

    synchronized void offer(Sequences sequences, long length, long offerRank) {
        boolean shorter = length < makespan;
        if (!finished && (shorter || (length == makespan && offerRank < rank))) {
            best.copyFrom(sequences);
            makespan = length;
            rank = offerRank;
            if (shorter) {
                announce();
            }
        }
    }

    synchronized void raiseBound(long bound) {
        if (!finished && bound > lowerBound) {
            lowerBound = bound;
            announce();
        }
    }

    private void announce() {
        if (makespan == Run.NO_SCHEDULE) {
            return;
        }
        if (trace.size() == LONGEST_TRACE) {
            for (int i = LONGEST_TRACE - 2; i > 0; i -= 2) {
                trace.remove(i);
            }
        }
        Improvement improvement = new Improvement(seconds.getAsDouble(), makespan, lowerBound);
        trace.add(improvement);
        listener.accept(improvement);
    }

    synchronized Optional<Sequences> best(Instance view) {
        return makespan == Run.NO_SCHEDULE ? Optional.empty() : Optional.of(best.in(view));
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
        makespan = Run.NO_SCHEDULE;
        trace.clear();
    }

    /** Every schedule that a user sees passes through here, and so through the checker. */
    synchronized Result finish() {
        finished = true;
        Schedule schedule = makespan == Run.NO_SCHEDULE ? null : best.toSchedule();
        if (schedule != null) {
            List<String> violations = Checker.violations(instance, schedule);
            if (!violations.isEmpty() || schedule.makespan() != makespan) {
                throw new IllegalStateException(
                        "a solver promised " + makespan + " and gave " + schedule.makespan() + " " + violations);
            }
        }
        return new Result(
                schedule,
                lowerBound,
                Duration.ofNanos((long) (seconds.getAsDouble() * 1e9)),
                trace,
                new Result.Notes(warnings, restriction, prover, dispute));
    }
}
