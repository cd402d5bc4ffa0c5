package org.hfsworkbench.solver;

import java.time.Duration;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import java.util.function.Supplier;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.jspecify.annotations.Nullable;

/** What a solve may spend, what it starts from and who watches it. Immutable; each {@code with} returns a copy. */
public final class Budget {
    private static final int MOST_THREADS = 1024;

    private @Nullable Duration timeLimit;
    private long maxEvaluations;
    private int threads = Runtime.getRuntime().availableProcessors();
    private @Nullable Schedule start;
    private Consumer<Improvement> listener = improvement -> {};
    private Consumer<Milestone> milestones = milestone -> {};
    private Consumer<Supplier<Result>> onlooker = glimpse -> {};
    private Cancellation cancellation = new Cancellation();
    private LongSupplier clock = System::nanoTime;

    private Budget() {}

    /** All cores, and the solver's own default time limit. */
    public static Budget defaults() {
        return new Budget();
    }

    /** All cores for this many seconds. */
    public static Budget seconds(double seconds) {
        return defaults().withSeconds(seconds);
    }

    /** Sets the time limit. Even at 0 a schedule comes back. */
    public Budget withSeconds(double seconds) {
        if (!(seconds >= 0)) {
            throw new InputException("the time limit is " + seconds + "; use 0 or more seconds");
        }
        return copy(budget -> budget.timeLimit = Duration.ofNanos((long) (Math.min(seconds, 1e9) * 1e9)));
    }

    /** Limits how many orders and moves a search prices. With no time limit, a seed then always gives one schedule. */
    public Budget withMaxEvaluations(long evaluations) {
        if (evaluations < 1) {
            throw new InputException("the evaluation limit is " + evaluations + "; use 1 or more");
        }
        return copy(budget -> budget.maxEvaluations = evaluations);
    }

    /** Sets how many threads the solve may keep busy. */
    public Budget withThreads(int count) {
        if (count < 1 || count > MOST_THREADS) {
            throw new InputException("the number of threads is " + count + "; use 1 to " + MOST_THREADS);
        }
        return copy(budget -> budget.threads = count);
    }

    /** Starts from the machine sequences of this schedule, so that the result is no worse than it. */
    public Budget withStart(Schedule schedule) {
        return copy(budget -> budget.start = schedule);
    }

    /** Reports each improvement. The listener is called on the solver's threads, one call at a time; keep it short. */
    public Budget withListener(Consumer<Improvement> onImprovement) {
        return copy(budget -> budget.listener = onImprovement);
    }

    /**
     * The same with the objective's value.
     *
     * @hidden
     */
    @Internal
    public Budget withMilestones(Consumer<Milestone> onMilestone) {
        return copy(budget -> budget.milestones = onMilestone);
    }

    /**
     * Hands out, as the solve begins, a way to get its checked result so far from any thread.
     *
     * @hidden
     */
    @Internal
    public Budget withOnlooker(Consumer<Supplier<Result>> onBegin) {
        return copy(budget -> budget.onlooker = onBegin);
    }

    /** Lets another thread stop the solve. */
    public Budget withCancellation(Cancellation stop) {
        return copy(budget -> budget.cancellation = stop);
    }

    /**
     * Replaces the nanosecond clock, for tests.
     *
     * @hidden
     */
    @Internal
    public Budget withClock(LongSupplier nanos) {
        return copy(budget -> budget.clock = nanos);
    }

    private Budget copy(Consumer<Budget> change) {
        Budget copy = new Budget();
        copy.timeLimit = timeLimit;
        copy.maxEvaluations = maxEvaluations;
        copy.threads = threads;
        copy.start = start;
        copy.listener = listener;
        copy.milestones = milestones;
        copy.onlooker = onlooker;
        copy.cancellation = cancellation;
        copy.clock = clock;
        change.accept(copy);
        return copy;
    }

    /** The time limit, if one was set. */
    public Optional<Duration> timeLimit() {
        return Optional.ofNullable(timeLimit);
    }

    /** The evaluation limit, if one was set. */
    public OptionalLong maxEvaluations() {
        return maxEvaluations == 0 ? OptionalLong.empty() : OptionalLong.of(maxEvaluations);
    }

    /** How many threads the solve may keep busy. */
    public int threads() {
        return threads;
    }

    /** The schedule to start from, if there is one. */
    public Optional<Schedule> start() {
        return Optional.ofNullable(start);
    }

    /** Who is told of improvements. */
    public Consumer<Improvement> listener() {
        return listener;
    }

    /** The switch that ends the solve early. */
    public Cancellation cancellation() {
        return cancellation;
    }

    void announce(Milestone milestone) {
        listener.accept(milestone.improvement());
        milestones.accept(milestone);
    }

    void showTo(Supplier<Result> glimpse) {
        onlooker.accept(glimpse);
    }

    LongSupplier clock() {
        return clock;
    }
}
