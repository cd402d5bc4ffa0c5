package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** An immutable list of operations. It may break the rules; {@link Checker} says whether it does. */
public final class Schedule {
    private final TimeScale scale;
    private final List<Operation> operations;
    private final long makespan;

    /** By operation: its step from 1, or 0 where that is not stated. */
    private final int[] steps;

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

    int statedStep(int index) {
        return steps[index];
    }

    /** With the operations of another in the same ticks. */
    Schedule and(Schedule other) {
        return new Schedule(
                scale,
                Stream.concat(operations.stream(), other.operations.stream()).toList(),
                IntStream.concat(Arrays.stream(steps), Arrays.stream(other.steps))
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
                Arrays.stream(kept).map(index -> steps[index]).toArray());
    }

    /** The end of the last operation, in ticks. */
    public long makespan() {
        return makespan;
    }
}
