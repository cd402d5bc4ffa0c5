package org.hfsworkbench.solver;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;

/** The bounds that a shop has before any search: on its makespan, and on each rank of its objective. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record Bounds(long makespan, long[] ranks) {
    /** It leaves out the costlier parts once {@code hurry} says so. */
    static Bounds of(Instance instance, BooleanSupplier hurry) {
        if (instance.goals().isMakespan()) {
            long makespan = LowerBounds.of(instance, hurry);
            return new Bounds(makespan, new long[] {makespan});
        }
        GoalBounds goals = new GoalBounds(instance, hurry);
        return new Bounds(
                goals.of(Goals.MAKESPAN),
                instance.goals().ranks().stream()
                        .mapToLong(rank -> rank.stream()
                                .mapToLong(term -> term.factor() * goals.of(term.goal()))
                                .sum())
                        .toArray());
    }

    Bounds times(long refinement) {
        return new Bounds(
                makespan * refinement,
                Arrays.stream(ranks)
                        .map(bound -> Math.multiplyExact(bound, refinement))
                        .toArray());
    }
}
