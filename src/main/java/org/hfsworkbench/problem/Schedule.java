package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** An immutable list of operations. It may break the rules; {@link Checker} says whether it does. */
public final class Schedule {
    /** In place of a setup's start: it ends just as the processing starts. */
    public static final long JUST_IN_TIME = Long.MAX_VALUE;

    private final TimeScale scale;
    private final List<Operation> operations;
    private final long makespan;

    /** By operation: its step from 1, or 0 where that is not stated. */
    private final int[] steps;

    /** By operation. They count only in a shop with resources. */
    private final long[] setupStarts;

    /** Creates a schedule whose ticks are those of {@code scale}: the instance's, or a finer one. */
    public Schedule(TimeScale scale, Collection<Operation> operations) {
        this(scale, List.copyOf(operations), new int[operations.size()]);
    }

    /**
     * The same with each operation's step, or 0 to leave that to the order of the starts.
     *
     * @hidden
     */
    @Internal
    public Schedule(TimeScale scale, List<Operation> operations, int[] steps) {
        this(
                scale,
                operations,
                steps,
                LongStream.generate(() -> JUST_IN_TIME).limit(steps.length).toArray());
    }

    /**
     * The same with the start of each operation's setup.
     *
     * @hidden
     */
    @Internal
    public Schedule(TimeScale scale, List<Operation> operations, int[] steps, long[] setupStarts) {
        this.scale = scale;
        int[] sorted = IntStream.range(0, steps.length)
                .boxed()
                .sorted(Comparator.comparing(
                        operations::get,
                        Comparator.comparingInt(Operation::stage)
                                .thenComparingInt(Operation::machine)
                                .thenComparingLong(Operation::start)))
                .mapToInt(index -> index)
                .toArray();
        this.operations = Arrays.stream(sorted).mapToObj(operations::get).toList();
        this.steps = Arrays.stream(sorted).map(index -> steps[index]).toArray();
        this.setupStarts =
                Arrays.stream(sorted).mapToLong(index -> setupStarts[index]).toArray();
        this.makespan = operations.stream().mapToLong(Operation::end).max().orElse(0);
    }

    /** How the ticks of this schedule map to the user's unit. */
    public TimeScale scale() {
        return scale;
    }

    /** The operations by stage, machine and start. */
    public List<Operation> operations() {
        return operations;
    }

    /**
     * For each of the {@link #operations} of a valid schedule: its step in its job's {@linkplain Instance#route route}, from 1. A job with no
     * route has a step for each stage.
     */
    public int[] steps(Instance instance) {
        Checker.requireAllPlaced(instance, this);
        return Arrays.stream(StepMatcher.of(instance, this))
                .map(instance.routes()::step)
                .toArray();
    }

    /**
     * For each of the {@link #operations} of a valid schedule: when its setup starts, in ticks. In a shop with
     * resources, a setup may end some time before the processing starts.
     */
    public long[] setupStarts(Instance instance) {
        Checker.requireAllPlaced(instance, this);
        return new Timeline(instance, this)
                .slots().stream().mapToLong(Timeline.Slot::setupStart).toArray();
    }

    /**
     * Returns this schedule with a setup's start for each of its {@link #operations}, in ticks. They count only in a shop
     * with resources. Without them, each setup ends just as its processing starts.
     */
    public Schedule withSetupStarts(long... ticks) {
        if (ticks.length != steps.length) {
            throw new InputException("there are " + ticks.length + " setup starts for " + steps.length
                    + " operations; give one for each");
        }
        return new Schedule(scale, operations, steps, ticks);
    }

    /**
     * {@link #JUST_IN_TIME} if it is not stated.
     *
     * @hidden
     */
    @Internal
    public long statedSetupStart(int index) {
        return setupStarts[index];
    }

    int statedStep(int index) {
        return steps[index];
    }

    /**
     * The same in ticks that are at least as fine.
     *
     * @hidden
     */
    @Internal
    public Schedule in(TimeScale finer) {
        long factor = finer.ticksPer(scale);
        return new Schedule(
                finer,
                operations.stream()
                        .map(each -> new Operation(
                                each.job(), each.stage(), each.machine(), factor * each.start(), factor * each.end()))
                        .toList(),
                steps,
                Arrays.stream(setupStarts)
                        .map(start -> start == JUST_IN_TIME ? start : factor * start)
                        .toArray());
    }

    /** With the operations of another in the same ticks. */
    Schedule and(Schedule other) {
        return new Schedule(
                scale,
                Stream.concat(operations.stream(), other.operations.stream()).toList(),
                IntStream.concat(Arrays.stream(steps), Arrays.stream(other.steps))
                        .toArray(),
                LongStream.concat(Arrays.stream(setupStarts), Arrays.stream(other.setupStarts))
                        .toArray());
    }

    /**
     * With only some of its operations, by their places in the list.
     *
     * @hidden
     */
    @Internal
    public Schedule only(IntPredicate isKept) {
        int[] kept = IntStream.range(0, steps.length).filter(isKept).toArray();
        return new Schedule(
                scale,
                Arrays.stream(kept).mapToObj(operations::get).toList(),
                Arrays.stream(kept).map(index -> steps[index]).toArray(),
                Arrays.stream(kept).mapToLong(index -> setupStarts[index]).toArray());
    }

    /** The end of the last operation, in ticks. */
    public long makespan() {
        return makespan;
    }
}
