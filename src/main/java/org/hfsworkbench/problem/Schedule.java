package org.hfsworkbench.problem;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;

/** An immutable list of operations. It may break the rules; {@link Checker} says whether it does. */
public final class Schedule {
    private final TimeScale scale;
    private final List<Operation> operations;
    private final long makespan;

    /** Creates a schedule whose ticks are those of {@code scale}: the instance's, or a finer one. */
    public Schedule(TimeScale scale, Collection<Operation> operations) {
        this.scale = scale;
        this.operations = operations.stream()
                .sorted(Comparator.comparingInt(Operation::stage)
                        .thenComparingInt(Operation::machine)
                        .thenComparingLong(Operation::start))
                .toList();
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

    /** The end of the last operation, in ticks. */
    public long makespan() {
        return makespan;
    }
}
