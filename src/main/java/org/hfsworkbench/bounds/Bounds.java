package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rules;

/** The bounds that a shop has before any search: on its makespan, and on each rank of its objective. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
@Internal
public record Bounds(long makespan, long[] ranks) {
    /** The bounds hold under a rule that only delays operations. They know the routes, and leave out unlimited stages. */
    static boolean supports(Rules.Rule rule) {
        return switch (rule) {
            case DEADLINES,
                    MAXIMUM_LAGS,
                    BLOCKING,
                    CLOSED_TIME,
                    FORBIDDEN_CHANGEOVERS,
                    SETUPS_FOR_EACH_MACHINE,
                    REPLANNING -> true;
            case RESOURCES, ROUTES, STEP_SETUPS, UNLIMITED_STAGES, ASSEMBLIES -> true;
        };
    }

    /** It leaves out the costlier parts once {@code hurry} says so. */
    public static Bounds of(Instance instance, BooleanSupplier hurry) {
        if (!instance.rules().areAll(Bounds::supports)) {
            return new Bounds(0, new long[instance.goals().ranks().size()]);
        }
        if (instance.goals().isMakespan()) {
            long makespan = LowerBounds.of(instance, hurry);
            return new Bounds(makespan, new long[] {makespan});
        }
        GoalBounds goals = new GoalBounds(instance, hurry);
        long[] ranks = instance.goals().ranks().stream()
                .mapToLong(rank -> rank.stream()
                        .mapToLong(term -> term.factor() * goals.of(term.goal()))
                        .sum())
                .toArray();
        return new Bounds(goals.of(Goals.MAKESPAN), ranks);
    }

    public Bounds times(long refinement) {
        return new Bounds(
                makespan * refinement,
                Arrays.stream(ranks)
                        .map(bound -> Math.multiplyExact(bound, refinement))
                        .toArray());
    }
}
