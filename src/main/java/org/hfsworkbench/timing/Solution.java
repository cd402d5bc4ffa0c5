package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Graphs;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StepMatcher;

/**
 * All operations in one list, each with its machine. A machine runs its operations in the list's order, and each operation stands behind those
 * that it waits for. Never changed once made.
 *
 * @param machine by operation; {@link Timer#ANY} leaves the choice to the timing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
@Internal
public record Solution(int[] order, int[] machine) {
    /** Each job's whole route before the next job's, on machines that are still to be chosen. An assembly brings its components forward. */
    public static Solution ofJobs(OperationGraph graph, int[] jobs) {
        int[] machine = new int[graph.operations];
        Arrays.fill(machine, Timer.ANY);
        int[] inOrder = graph.hasAssemblies ? graph.instance.routes().inOrder(jobs) : jobs;
        return new Solution(
                Arrays.stream(inOrder).flatMap(graph.instance.routes()::ofJob).toArray(), machine);
    }

    public static Solution of(OperationGraph graph, Sequences sequences) {
        if (sequences.isListed()) {
            return sequences.listed();
        }
        int[] order = new int[graph.operations];
        int[] machine = new int[order.length];
        int count = 0;
        for (int stage = 0; stage < graph.instance.stageCount(); stage++) {
            for (int job : sequences.order(stage)) {
                order[count] = graph.instance.routes().operationAt(stage, job);
                machine[order[count++]] = graph.firstMachine[stage] + sequences.machines(stage)[job];
            }
        }
        return new Solution(order, machine);
    }

    /** The operations of a schedule by their starts. That may put one before another that it waits for, which {@link #keepingRoutes} mends. */
    static Solution byStart(OperationGraph graph, Schedule schedule) {
        int[] numbers = StepMatcher.of(graph.instance, schedule);
        int[] machine = new int[numbers.length];
        IntStream.range(0, numbers.length)
                .forEach(index -> machine[numbers[index]] =
                        graph.machineOf(numbers[index], schedule.operations().get(index)));
        return new Solution(
                IntStream.range(0, numbers.length)
                        .boxed()
                        .sorted(Comparator.comparingLong(
                                index -> schedule.operations().get(index).start()))
                        .mapToInt(index -> numbers[index])
                        .toArray(),
                machine);
    }

    /** The same list in the order in which that schedule's operations take their resources. */
    Solution inTurn(OperationGraph graph, Schedule schedule) {
        int[] numbers = StepMatcher.of(graph.instance, schedule);
        long[] setupStart = new long[numbers.length];
        long[] start = new long[numbers.length];
        for (int index = 0; index < numbers.length; index++) {
            start[numbers[index]] = Math.max(0, schedule.operations().get(index).start());
            setupStart[numbers[index]] = Math.max(0, Math.min(start[numbers[index]], schedule.statedSetupStart(index)));
        }
        return inTurn(graph, setupStart, start);
    }

    /** The same sequences by these times. An operation whose setup has a crew takes its turn with that setup. */
    Solution inTurn(OperationGraph graph, long[] setupStart, long[] start) {
        long[] turn = new long[order.length];
        long[] lastOn = new long[graph.machines];
        for (int each : order) {
            Requirement need = graph.requirements.of(each, machine[each]);
            turn[each] = Math.max(
                    lastOn[machine[each]],
                    need.crew().length + need.tools().length > 0 ? setupStart[each] : start[each]);
            for (int i = 0; i < graph.awaitedCount(each); i++) {
                turn[each] = Math.max(turn[each], turn[graph.awaited(each, i)]);
            }
            lastOn[machine[each]] = turn[each];
        }
        return sortedBy(turn);
    }

    /** Overwrites the sequences with a list's, and returns them. */
    public static Sequences write(OperationGraph graph, int[] order, int[] machine, Sequences sequences) {
        if (!graph.instance.isFlowShop() || graph.requirements.any) {
            sequences.list(new Solution(order.clone(), machine.clone()));
        }
        if (!graph.instance.isFlowShop()) {
            return sequences;
        }
        int[] filled = new int[graph.instance.stageCount()];
        for (int operation : order) {
            int stage = graph.centre[operation];
            sequences.order(stage)[filled[stage]++] = graph.job[operation];
            sequences.machines(stage)[graph.job[operation]] = graph.withinCentre(machine[operation]);
        }
        return sequences;
    }

    /** The jobs by their first operations. */
    public int[] jobs(OperationGraph graph) {
        return Arrays.stream(order)
                .filter(each -> graph.predecessor[each] == OperationGraph.NONE)
                .map(each -> graph.job[each])
                .toArray();
    }

    /** By operation: the node before it on its machine. */
    public int[] predecessors(OperationGraph graph) {
        int[] from = new int[order.length];
        int[] last = IntStream.range(0, graph.machines).map(graph::origin).toArray();
        for (int operation : order) {
            from[operation] = last[machine[operation]];
            last[machine[operation]] = operation;
        }
        return from;
    }

    /** The same machines, with the list sorted by a key of each operation that lies between 0 and {@link Limits#HORIZON}. */
    public Solution sortedBy(long[] key) {
        int bits = Integer.SIZE - Integer.numberOfLeadingZeros(order.length);
        long largest = Arrays.stream(key).max().orElse(0);
        // Where the key is too long, ties in its leading bits keep the list's order.
        int dropped = Math.max(0, bits + 1 - Long.numberOfLeadingZeros(largest));
        long[] packed = new long[order.length];
        Arrays.setAll(packed, at -> key[order[at]] >> dropped << bits | at);
        Arrays.sort(packed);
        int[] sorted = new int[order.length];
        Arrays.setAll(sorted, at -> order[(int) (packed[at] & ((1L << bits) - 1))]);
        return new Solution(sorted, machine);
    }

    /** For a list that may not keep to the routes: one that does, with the same sequences unless those contradict the routes. */
    public Solution keepingRoutes(OperationGraph graph) {
        return new Solution(listed(graph, order, predecessors(graph)), machine);
    }

    /** The same sequences, with each job's operations together as far as overtaking allows. That keeps a push within its job. A list
     * whose order also shares out resources stays as it is. */
    public Solution byJobs(OperationGraph graph) {
        if (graph.requirements.compete) {
            return this;
        }
        int[] from = predecessors(graph);
        int[][] follows = IntStream.range(0, graph.release.length)
                .mapToObj(job -> graph.instance
                        .routes()
                        .ofJob(job)
                        .map(each -> from[each])
                        .filter(node -> node < graph.operations)
                        .map(node -> graph.job[node])
                        .toArray())
                .toArray(int[][]::new);
        return new Solution(listed(graph, ofJobs(graph, Graphs.inOrder(follows, jobs(graph))).order, from), machine);
    }

    /** The roots in turn, each after all that it needs. A cycle is cut at its latest arc on a machine. */
    private static int[] listed(OperationGraph graph, int[] roots, int[] from) {
        int[] listed = new int[roots.length];
        BitSet isListed = new BitSet();
        BitSet isOnPath = new BitSet();
        int[] path = new int[roots.length];
        int count = 0;
        for (int root : roots) {
            path[0] = root;
            for (int top = isListed.get(root) ? -1 : 0; top >= 0; ) {
                int operation = path[top];
                isOnPath.set(operation);
                int needed = firstNeeded(graph, operation, from[operation], isListed);
                if (needed == OperationGraph.NONE) {
                    isListed.set(operation);
                    listed[count++] = path[top--];
                } else if (!isOnPath.get(needed)) {
                    path[++top] = needed;
                } else {
                    for (; from[path[top]] != needed; top--) {
                        needed = path[top];
                        isOnPath.clear(needed);
                    }
                    from[path[top]] = graph.operations;
                }
            }
        }
        return listed;
    }

    private static int firstNeeded(OperationGraph graph, int operation, int from, BitSet isListed) {
        if (from < graph.operations && !isListed.get(from)) {
            return from;
        }
        for (int i = 0; i < graph.awaitedCount(operation); i++) {
            if (!isListed.get(graph.awaited(operation, i))) {
                return graph.awaited(operation, i);
            }
        }
        return OperationGraph.NONE;
    }
}
