package org.hfsworkbench.search.graph;

import org.hfsworkbench.timing.OperationGraph;

/**
 * A cut through a schedule. Behind it the operations are fixed. Ahead of it, each machine has a prefix of operations whose jobs are ready for
 * them. Any rearrangement of those leaves the schedule without a cycle. For one thread.
 */
final class ReadyPrefixes {
    static final int LONGEST = 16;
    private static final int NONE = OperationGraph.NONE;

    /** By machine: the first operations of its prefix, and how many those are. */
    final int[][] prefix;

    final int[] length;

    /** By machine: its last fixed node. */
    final int[] last;

    /** The weight of the paths through the stretches that {@link #cost} has been asked for since it was set to 0. */
    double weight;

    /** In operations priced. */
    long work;

    private final OperationGraph graph;
    private final PathWeights paths;
    private final boolean[] isReady;

    ReadyPrefixes(OperationGraph graph, PathWeights paths) {
        this.graph = graph;
        this.paths = paths;
        // A whole prefix may go behind another.
        prefix = new int[graph.machines][2 * LONGEST];
        length = new int[graph.machines];
        last = new int[graph.machines];
        isReady = new boolean[graph.operations];
    }

    /** Puts the cut before all operations. */
    void begin() {
        for (int operation = 0; operation < isReady.length; operation++) {
            isReady[operation] = graph.predecessor[operation] == NONE;
        }
        for (int machine = 0; machine < last.length; machine++) {
            last[machine] = graph.origin(machine);
            length[machine] = 0;
            extend(machine);
        }
    }

    /** The node before a place of a machine's prefix. */
    int before(int machine, int place) {
        return place == 0 ? last[machine] : prefix[machine][place - 1];
    }

    /** The operation at a place up to the prefix's length, or {@link #NONE}. */
    int at(int machine, int place) {
        return paths.next[before(machine, place)];
    }

    private void extend(int machine) {
        int before = before(machine, length[machine]);
        for (int operation = paths.next[before];
                length[machine] < LONGEST && operation != NONE && isReady[operation];
                operation = paths.next[before]) {
            paths.record(operation, machine, before);
            prefix[machine][length[machine]++] = operation;
            before = operation;
            work += 2;
        }
    }

    /** Fixes a machine's first operation, and returns it. */
    int fix(int machine) {
        int operation = prefix[machine][0];
        last[machine] = operation;
        System.arraycopy(prefix[machine], 1, prefix[machine], 0, --length[machine]);
        extend(machine);
        int later = graph.successor[operation];
        if (later != NONE) {
            isReady[later] = true;
            // Its machine may have traded it away with all its rest.
            for (int other = graph.firstMachine[graph.centre[later]];
                    other < graph.firstMachine[graph.centre[later] + 1];
                    other++) {
                extend(other);
            }
        }
        return operation;
    }

    /** Of the places from {@code from} up to {@code to} as they are, and of the machine's rest. */
    double cost(int machine, int from, int to) {
        double cost = 0;
        for (int place = from; place < to; place++) {
            cost += paths.cost[prefix[machine][place]];
            weight += paths.weight[prefix[machine][place]];
        }
        int before = before(machine, to);
        cost += paths.follow(paths.next[before], machine, before, paths.openEnd[before], paths.excess[before]);
        weight += paths.followingWeight;
        return cost;
    }

    /** The same if a stretch stood at a place, with the rest from an operation on. Gives up with some cost above the limit. */
    double price(int machine, int place, int[] stretch, int count, int rest, double limit) {
        int before = before(machine, place);
        long free = paths.openEnd[before];
        long excess = paths.excess[before];
        double cost = 0;
        work += 2;
        for (int i = 0; i < count; i++) {
            if (cost > limit || graph.time(stretch[i], machine) == 0) {
                return Double.POSITIVE_INFINITY;
            }
            cost += paths.price(stretch[i], machine, before, free, excess);
            before = stretch[i];
            free = paths.placement.openEnd;
            excess = paths.pricedExcess;
            work++;
        }
        return cost + paths.follow(rest, machine, before, free, excess);
    }

    /** Makes that change. */
    void replace(int machine, int place, int[] stretch, int count, int rest) {
        int before = before(machine, place);
        for (int i = 0; i < count; i++) {
            paths.next[before] = stretch[i];
            paths.record(stretch[i], machine, before);
            before = stretch[i];
            prefix[machine][place + i] = before;
        }
        paths.link(machine, before, rest);
        for (int at = place + count - 1; at >= 0; at--) {
            paths.weighTail(prefix[machine][at]);
        }
        work += 2L * (place + 2L * count);
        length[machine] = Math.min(LONGEST, place + count);
        extend(machine);
    }
}
