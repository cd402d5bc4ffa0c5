package org.hfsworkbench.search.permutations;

import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.Member;

/** A job order, and how it is dispatched. */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
@Internal
public record Permutation(int[] jobs, Dispatcher.Rule rule, Dispatcher.Direction direction, double cost)
        implements Member {
    /** One that every stage takes as it is. */
    public static Permutation of(int[] jobs, double cost) {
        return new Permutation(jobs, Dispatcher.Rule.SAME_ORDER, Dispatcher.Direction.FORWARD, cost);
    }

    /** Copies a stretch so that its places from {@code middle} up to {@code to} go before those from {@code from} on. */
    public static void rotate(int[] source, int[] target, int from, int middle, int to) {
        System.arraycopy(source, middle, target, from, to - middle);
        System.arraycopy(source, from, target, from + to - middle, middle - from);
    }

    Permutation with(int[] newJobs, double newCost) {
        return new Permutation(newJobs, rule, direction, newCost);
    }
}
