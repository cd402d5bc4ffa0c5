package org.hfsworkbench.search.graph;

import java.util.Arrays;
import org.hfsworkbench.search.construction.Tournament;
import org.hfsworkbench.timing.OperationGraph;

/**
 * A cut through a schedule. Behind it the operations are fixed. Ahead of it, each machine has a prefix of operations whose jobs are ready for
 * them. Any rearrangement of those leaves the schedule without a cycle. For one thread.
 */
final class ReadyPrefixes {
    static final int LONGEST = 14;

    private static final int NONE = OperationGraph.NONE;

    /** By machine: the first operations of its prefix, and how many those are. */
    final int[][] prefix;

    final int[] length;
    /** By machine: its last fixed node, and how much later than its next operation's end it takes its turn. */
    final int[] last;

    final long[] lean;
    /** By machine: whose operations beyond the stretch now follow on it. */
    final int[] continuation;
    /** The weight of the paths through the blocks that {@link #cost} has been asked for since it was set to 0. */
    double weight;
    /** In operations priced. */
    long work;

    private final OperationGraph graph;
    private final PathWeights paths;
    private final Tournament turns;
    /** By operation: how many things it still waits for. One beyond the stretch never gets ready. */
    private final int[] waits;
    /** By machine: how many of its prefix have their present times in {@link #paths}, and the operation that follows the prefix. */
    private final int[] recorded;

    private final int[] beyond;

    ReadyPrefixes(OperationGraph graph, PathWeights paths) {
        this.graph = graph;
        this.paths = paths;
        // A whole prefix may go behind another.
        prefix = new int[graph.machines][2 * LONGEST];
        length = new int[graph.machines];
        last = new int[graph.machines];
        lean = new long[graph.machines];
        continuation = new int[graph.machines];
        recorded = new int[graph.machines];
        beyond = new int[graph.machines];
        turns = new Tournament(graph.machines);
        waits = new int[graph.operations];
    }

    /** Puts the cut before a stretch of the list that was weighed. */
    void begin(int[] order, int from, int to) {
        Arrays.setAll(last, graph::origin);
        Arrays.setAll(continuation, machine -> machine);
        for (int at = 0; at < order.length; at++) {
            waits[order[at]] = graph.awaitedCount(order[at]) + (at < to ? 0 : 1);
        }
        for (int at = 0; at < from; at++) {
            last[paths.machine[order[at]]] = order[at];
            for (int i = 0; i < graph.waitingCount(order[at]); i++) {
                waits[graph.waiting(order[at], i)]--;
            }
        }
        for (int machine = 0; machine < last.length; machine++) {
            length[machine] = 0;
            recorded[machine] = 0;
            extend(machine);
            queue(machine);
        }
    }

    /** The machine whose turn it is. */
    int earliest() {
        return turns.least();
    }

    /** The node before a place of a machine's prefix. */
    int before(int machine, int place) {
        return place == 0 ? last[machine] : prefix[machine][place - 1];
    }

    /** The operation at a place up to the prefix's length, or {@link #NONE}. */
    int at(int machine, int place) {
        return place < length[machine] ? prefix[machine][place] : beyond[machine];
    }

    private void extend(int machine) {
        int[] own = prefix[machine];
        int count = length[machine];
        int operation = paths.next[before(machine, count)];
        for (; count < LONGEST && operation != NONE && waits[operation] == 0; operation = paths.next[operation]) {
            own[count++] = operation;
        }
        length[machine] = count;
        beyond[machine] = operation;
    }

    /** Brings the times of the first operations of a prefix up to date. */
    void record(int machine, int count) {
        for (int place = recorded[machine]; place < count; place = ++recorded[machine]) {
            paths.record(prefix[machine][place], machine, before(machine, place));
            work += 2;
        }
    }

    private void queue(int machine) {
        record(machine, Math.min(1, length[machine]));
        turns.set(machine, length[machine] == 0 ? Tournament.ABSENT : paths.end[prefix[machine][0]] + lean[machine]);
    }

    /** Fixes a machine's first operation, and returns it. */
    int fix(int machine) {
        int operation = prefix[machine][0];
        last[machine] = operation;
        System.arraycopy(prefix[machine], 1, prefix[machine], 0, --length[machine]);
        recorded[machine]--;
        extend(machine);
        queue(machine);
        for (int i = 0; i < graph.waitingCount(operation); i++) {
            int later = graph.waiting(operation, i);
            if (--waits[later] == 0) {
                admit(later);
            }
        }
        return operation;
    }

    /** Its machine may have traded it away with all its rest. */
    private void admit(int operation) {
        for (int machine : graph.peers[paths.machine[operation]]) {
            if (beyond[machine] == operation) {
                extend(machine);
                queue(machine);
            }
        }
    }

    /** Of the places from {@code from} up to {@code to} as they are, and of the machine's rest. */
    double cost(int machine, int from, int to) {
        record(machine, to);
        int[] own = prefix[machine];
        double cost = 0;
        for (int place = from; place < to; place++) {
            cost += paths.cost[own[place]];
            weight += paths.weight[own[place]];
        }
        int before = before(machine, to);
        cost += paths.follow(at(machine, to), machine, before, paths.openEnd[before], paths.excess[before]);
        weight += paths.followingWeight;
        return cost;
    }

    /** The same if a block stood at a place that has been costed, with the rest from an operation on. Gives up with some cost above the limit. */
    double price(int machine, int place, int[] block, int count, int rest, double limit) {
        int before = before(machine, place);
        long free = paths.openEnd[before];
        long excess = paths.excess[before];
        double cost = 0;
        work += 2;
        for (int i = 0; i < count; i++) {
            if (cost > limit || graph.time(block[i], machine) == 0) {
                return Double.POSITIVE_INFINITY;
            }
            cost += paths.price(block[i], machine, before, free, excess);
            before = block[i];
            free = paths.placement.openEnd;
            excess = paths.pricedExcess;
            work++;
        }
        return cost + paths.follow(rest, machine, before, free, excess);
    }

    /** Makes that change. */
    void replace(int machine, int place, int[] block, int count, int rest) {
        int before = before(machine, place);
        for (int i = 0; i < count; i++) {
            paths.next[before] = block[i];
            before = block[i];
            prefix[machine][place + i] = before;
        }
        recorded[machine] = place;
        record(machine, place + count);
        paths.link(machine, before, rest);
        for (int at = place + count - 1; at >= 0; at--) {
            paths.weighTail(prefix[machine][at]);
        }
        work += 2;
        length[machine] = Math.min(LONGEST, place + count);
        recorded[machine] = length[machine];
        extend(machine);
        queue(machine);
    }

    /** Notes that two machines have traded all that they have left. */
    void tradeContinuations(int machine, int other) {
        int mine = continuation[machine];
        continuation[machine] = continuation[other];
        continuation[other] = mine;
    }
}
