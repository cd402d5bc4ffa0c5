package org.hfsworkbench.search.construction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.OperationList;
import org.hfsworkbench.timing.Solution;
import org.hfsworkbench.timing.Timer;

/** Fits a permutation to the machines: of the next few jobs, the one goes first that breaks no rule and wastes the least of their time. */
@Internal
public final class Dispatching {
    private static final int LOOK_AHEAD = 40;
    /** In mean operations. */
    private static final double FAULT = 1000;

    private final OperationGraph graph;
    private final Timer timer;
    private final OperationList list;

    public Dispatching(OperationGraph graph) {
        this.graph = graph;
        timer = Timer.of(graph, false);
        list = timer.list;
    }

    /**
     * The jobs that the budget does not reach stay as they are.
     *
     * @param passing what it costs to pass a job, in mean operations
     */
    public int[] fit(int[] permutation, double passing, WorkerBudget budget) {
        Solution given = Solution.ofJobs(graph, permutation);
        timer.load(given.order(), given.machine());
        int[] place = new int[graph.release.length];
        IntStream.range(0, permutation.length).forEach(each -> place[permutation[each]] = each);
        double unit = (double) graph.instance.rules().meanTime();
        for (int front = 0; front < graph.operations && budget.remains(); front = after(front)) {
            int best = 0;
            double least = Double.POSITIVE_INFINITY;
            for (int at = front, count = 0; at < graph.operations && count < LOOK_AHEAD; at = after(at), count++) {
                int job = graph.job[list.keptOrder[at]];
                if (waitsForLater(job, front)) {
                    continue;
                }
                timeFirst(job, front);
                double cost = waste(job) / unit + FAULT * timer.faults() + passing * place[job];
                best = cost < least ? job : best;
                least = Math.min(least, cost);
                budget.spend(timer.work());
                timer.undo();
            }
            timeFirst(best, front);
            timer.finish();
            timer.keep();
            budget.spend(timer.work());
        }
        return new Solution(list.keptOrder, list.keptMachine).jobs(graph);
    }

    private boolean waitsForLater(int job, int front) {
        return Arrays.stream(graph.components[job]).anyMatch(last -> list.position[last] >= front);
    }

    /** The position behind the job that begins at one. */
    private int after(int position) {
        return list.position[graph.lastOperation(graph.job[list.keptOrder[position]])] + 1;
    }

    private void timeFirst(int job, int front) {
        for (int each = graph.firstOperation[job]; each <= graph.lastOperation(job); each++) {
            list.move(each, front);
            list.assign(each, Timer.ANY);
        }
        list.apply();
        timer.begin(false);
        while (timer.cursor() <= front) {
            timer.nextJob();
        }
    }

    /** The open time that the job takes from its machines beyond its processing, each as a share of its work centre. */
    private double waste(int job) {
        double waste = 0;
        for (int each = graph.firstOperation[job]; each <= graph.lastOperation(job); each++) {
            long held = timer.leaves(each) - timer.leaves(timer.from[each]);
            int machine = list.machine[each];
            waste += graph.isPrivate[machine]
                    ? 0
                    : (double) (held - graph.time(each, machine)) / graph.peers[machine].length;
        }
        return waste;
    }
}
