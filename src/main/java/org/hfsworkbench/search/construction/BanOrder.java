package org.hfsworkbench.search.construction;

import java.util.Arrays;
import java.util.Comparator;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.timing.OperationGraph;

/** A job order that follows the forbidden changeovers, as from light to dark. */
@Internal
public final class BanOrder {
    /** Each job is held against at most this many others. */
    private static final int SAMPLES = 64;

    private BanOrder() {}

    /** Jobs that few may precede and many may follow come first. Where the bans have no cycle and are transitive, that is a topological order. */
    public static int[] of(OperationGraph graph, int[] jobs) {
        int[] darkness = new int[graph.release.length];
        for (int operation = 0; operation < graph.operations; operation++) {
            int machine = graph.machinesOf[operation][0];
            for (int at = 0; at < jobs.length; at += 1 + jobs.length / SAMPLES) {
                int other = graph.operationAt(jobs[at], graph.centre[operation]);
                if (other != OperationGraph.NONE && other != operation) {
                    darkness[graph.job[operation]] +=
                            forbidden(graph, machine, operation, other) - forbidden(graph, machine, other, operation);
                }
            }
        }
        return Arrays.stream(jobs)
                .boxed()
                .sorted(Comparator.comparingDouble(
                        job -> (double) darkness[job] / (graph.firstOperation[job + 1] - graph.firstOperation[job])))
                .mapToInt(job -> job)
                .toArray();
    }

    private static int forbidden(OperationGraph graph, int machine, int from, int operation) {
        return graph.forbids(machine, from, operation, graph.setup(machine, from, operation)) ? 1 : 0;
    }
}
