package org.hfsworkbench.search.graph;

import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.OperationList;
import org.hfsworkbench.timing.Timer;

/** Changes to a list's trial that move whole jobs, each as one block of the list. */
final class JobMoves {

    private static final int NEARBY = 12;
    private static final int LONGEST_BLOCK = 3;

    private final OperationGraph graph;
    private final OperationList list;

    JobMoves(OperationGraph graph, OperationList list) {
        this.graph = graph;
        this.list = list;
    }

    /** A job nearby in the list, as a rule another one. */
    int near(int job, Rng random) {
        return partner(job, 1 + random.nextInt(NEARBY), random);
    }

    int far(int job, Rng random) {
        return partner(job, graph.jobs.length, random);
    }

    private int partner(int job, int reach, Rng random) {
        int size = graph.operations;
        int distance = (1 + random.nextInt(reach)) * size / graph.jobs.length;
        int after = end(job) - 1 + distance;
        int before = begin(job) - distance;
        int at = after < size && (before < 0 || random.nextInt(2) == 0)
                ? after
                : before >= 0 ? before : random.nextInt(size);
        return graph.job[list.keptOrder[at]];
    }

    private int begin(int job) {
        return list.position[graph.firstOperation[job]];
    }

    private int end(int job) {
        return list.position[graph.lastOperation(job)] + 1;
    }

    /** The two jobs trade their places and their machines. */
    void swap(int job, int other) {
        takeMachines(job, other);
        takeMachines(other, job);
        move(job, begin(other), false);
        move(other, begin(job), false);
    }

    private void takeMachines(int job, int other) {
        for (int each = graph.firstOperation[job]; each < graph.firstOperation[job + 1]; each++) {
            int theirs = graph.operationAt(other, graph.centre[each]);
            list.assign(
                    each,
                    theirs != OperationGraph.NONE && graph.time(each, list.keptMachine[theirs]) > 0
                            ? list.keptMachine[theirs]
                            : Timer.ANY);
        }
    }

    /** A job and a few that follow it pass another. Half of the time they choose their machines afresh. */
    void shift(int job, int other, Rng random) {
        shift(job, other, 1 + random.nextInt(1 + random.nextInt(LONGEST_BLOCK)), random.nextInt(2) == 0);
    }

    /** The same for all neighbours of a job that need no other setup than it does somewhere on its route. */
    void shiftFamily(int job, int other, Rng random) {
        int sample =
                graph.firstOperation[job] + random.nextInt(graph.firstOperation[job + 1] - graph.firstOperation[job]);
        int first = job;
        while (begin(first) > 0 && isLike(sample, begin(first) - 1) && begin(jobAt(begin(first) - 1)) < begin(first)) {
            first = jobAt(begin(first) - 1);
        }
        int length = 1;
        for (int last = first; end(last) < graph.operations && isLike(sample, end(last)); last = jobAt(end(last))) {
            length++;
        }
        shift(first, other, length, true);
    }

    private int jobAt(int position) {
        return graph.job[list.keptOrder[position]];
    }

    private boolean isLike(int operation, int position) {
        int theirs = graph.operationAt(jobAt(position), graph.centre[operation]);
        return theirs != OperationGraph.NONE && graph.setupClass[theirs] == graph.setupClass[operation];
    }

    private void shift(int first, int other, int length, boolean chooses) {
        int target = begin(other) > begin(first) ? end(other) : begin(other);
        int job = first;
        for (int count = 0; count < length && job != other; count++) {
            move(job, target, chooses);
            job = end(job) < graph.operations ? jobAt(end(job)) : other;
        }
    }

    private void move(int job, int before, boolean chooses) {
        for (int each = graph.firstOperation[job]; each < graph.firstOperation[job + 1]; each++) {
            list.move(each, before);
            if (chooses) {
                list.assign(each, Timer.ANY);
            }
        }
    }
}
