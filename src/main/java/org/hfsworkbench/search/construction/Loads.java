package org.hfsworkbench.search.construction;

import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.timing.OperationGraph;

/** Rough sizes of the jobs in clock time, for rules that build a permutation. */
final class Loads {
    /** A work centre counts by this power of its load, so hardly at all unless it is nearly the bottleneck. */
    private static final double BOTTLENECK_POWER = 6;
    /** A good sequence takes about this share of the setups of a random one. */
    private static final double SHARE_OF_SETUPS = 0.4;

    /** In ticks. Rules divide by a job's load. */
    private static final double LEAST = 1e-3;

    /** By job: its share of the time that the shop takes, and its own time through the shop. */
    final double[] load;

    final double[] route;

    private final OperationGraph graph;

    Loads(OperationGraph graph) {
        this.graph = graph;
        double[] work = work();
        double[] total = new double[graph.firstMachine.length - 1];
        for (int operation = 0; operation < work.length; operation++) {
            for (int machine : graph.machinesOf[operation]) {
                total[graph.centreOfMachine[machine]] += share(operation, machine) * work[operation];
            }
        }
        double[] openShare = new double[total.length];
        Arrays.setAll(openShare, centre -> openShare(centre, (long) total[centre] + 1));
        Arrays.setAll(total, centre -> total[centre] / openShare[centre]);
        double busiest = Arrays.stream(total).reduce(LEAST, Math::max);
        double[] counts = Arrays.stream(total)
                .map(each -> StrictMath.pow(each / busiest, BOTTLENECK_POWER))
                .toArray();
        double scale = busiest
                / IntStream.range(0, total.length)
                        .mapToDouble(centre -> counts[centre] * total[centre])
                        .reduce(LEAST * LEAST, Double::sum);
        load = new double[graph.release.length];
        route = new double[load.length];

        for (int operation = 0; operation < work.length; operation++) {
            load[graph.job[operation]] += LEAST;
            for (int machine : graph.machinesOf[operation]) {
                int centre = graph.centreOfMachine[machine];
                load[graph.job[operation]] +=
                        scale * counts[centre] * share(operation, machine) * work[operation] / openShare[centre];
            }
            route[graph.job[operation]] += graph.lag[operation] + time(operation) / openShare[graph.centre[operation]];
        }
    }

    /** How much of an operation's work each machine of a work centre gets, through one of its machines. An unlimited one has no load. */
    private double share(int operation, int machine) {
        return graph.isPrivate[machine] ? 0 : 1.0 / graph.machinesOf[operation].length / graph.peers[machine].length;
    }

    /** By operation: its time and a typical setup. */
    private double[] work() {
        int centres = graph.firstMachine.length - 1;
        int[] last = IntStream.range(0, centres)
                .map(centre -> graph.origin(graph.firstMachine[centre]))
                .toArray();
        double[] setups = new double[centres];
        int[] count = new int[centres];
        // The jobs may be listed family by family.
        int[] shuffled = IntStream.range(0, graph.operations).toArray();
        new Rng(0).shuffle(shuffled);
        for (int operation : shuffled) {
            int centre = graph.centre[operation];
            setups[centre] += graph.allowedSetup(graph.firstMachine[centre], last[centre], operation);
            count[centre]++;
            last[centre] = operation;
        }
        double[] work = new double[graph.operations];
        Arrays.setAll(
                work, each -> time(each) + SHARE_OF_SETUPS * setups[graph.centre[each]] / count[graph.centre[each]]);
        return work;
    }

    /** Halfway between its least and its mean, as it will not always get its best machine. */
    private double time(int operation) {
        IntSummaryStatistics times = Arrays.stream(graph.machinesOf[operation])
                .map(machine -> graph.time(operation, machine))
                .summaryStatistics();
        return (times.getMin() + times.getAverage()) / 2;
    }

    /** Of the time that a work centre needs for so much work on each machine. */
    private double openShare(int centre, long work) {
        return Arrays.stream(graph.peers[graph.firstMachine[centre]])
                .mapToDouble(machine -> (double) work / (double) graph.calendar[machine].reach(work))
                .average()
                .orElseThrow();
    }
}
