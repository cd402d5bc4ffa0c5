package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;

/**
 * All operations in one list, each with its machine. A machine runs its operations in the list's order, and a job's operations stand in
 * theirs. Never changed once made.
 *
 * @param machine by operation; {@link Timer#ANY} leaves the choice to the timing
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
@Internal
public record Solution(int[] order, int[] machine) {
    /** Each job's whole route before the next job's, on machines that are still to be chosen. */
    public static Solution ofJobs(OperationGraph graph, int[] jobs) {
        int[] machine = new int[graph.operations];
        Arrays.fill(machine, Timer.ANY);
        return new Solution(
                Arrays.stream(jobs)
                        .flatMap(job -> IntStream.range(graph.firstOperation[job], graph.firstOperation[job + 1]))
                        .toArray(),
                machine);
    }

    public static Solution of(OperationGraph graph, Sequences sequences) {
        int[] order = new int[graph.operations];
        int[] machine = new int[order.length];
        int count = 0;
        for (int stage = 0; stage < graph.instance.stageCount(); stage++) {
            for (int job : sequences.order(stage)) {
                order[count] = graph.operationAt(job, stage);
                machine[order[count++]] = graph.firstMachine[stage] + sequences.machines(stage)[job];
            }
        }
        return new Solution(order, machine);
    }

    /** Overwrites the sequences with a list's, and returns them. */
    public static Sequences write(OperationGraph graph, int[] order, int[] machine, Sequences sequences) {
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

    /** The same sequences, with each job's operations together as far as overtaking allows. That keeps a push within its job. */
    public Solution byJobs(OperationGraph graph) {
        int[] from = new int[order.length];
        int[] last = new int[graph.machines];
        Arrays.fill(last, OperationGraph.NONE);
        for (int operation : order) {
            from[operation] = last[machine[operation]];
            last[machine[operation]] = operation;
        }
        int[] listed = new int[order.length];
        BitSet isListed = new BitSet();
        int[] waiting = new int[order.length];
        int count = 0;
        for (int root : ofJobs(graph, jobsAfterThoseBefore(graph, from)).order) {
            waiting[0] = root;
            for (int top = isListed.get(root) ? -1 : 0; top >= 0; ) {
                int operation = waiting[top];
                int onMachine = from[operation];
                int inJob = graph.predecessor[operation];
                if (onMachine != OperationGraph.NONE && !isListed.get(onMachine)) {
                    waiting[++top] = onMachine;
                } else if (inJob != OperationGraph.NONE && !isListed.get(inJob)) {
                    waiting[++top] = inJob;
                } else {
                    isListed.set(operation);
                    listed[count++] = waiting[top--];
                }
            }
        }
        return new Solution(listed, machine);
    }

    private int[] jobsAfterThoseBefore(OperationGraph graph, int[] from) {
        IntStream.Builder ordered = IntStream.builder();
        BitSet seen = new BitSet();
        int[] waiting = new int[graph.jobs.length];
        for (int root : jobs(graph)) {
            waiting[0] = root;
            for (int top = seen.get(root) ? -1 : 0; top >= 0; ) {
                int job = waiting[top];
                seen.set(job);
                int each = graph.firstOperation[job];
                while (each < graph.firstOperation[job + 1]
                        && (from[each] == OperationGraph.NONE || seen.get(graph.job[from[each]]))) {
                    each++;
                }
                if (each < graph.firstOperation[job + 1]) {
                    waiting[++top] = graph.job[from[each]];
                } else {
                    ordered.add(waiting[top--]);
                }
            }
        }
        return ordered.build().toArray();
    }
}
