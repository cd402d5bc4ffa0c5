package org.hfsworkbench.search.graph;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Solution;

/** One sweep through a whole solution, in which each thread takes a stretch of time. */
final class ParallelSweep {
    /** The seams wander by this share of a stretch, so that every operation is at times well inside one. */
    private static final double WANDERING = 0.2;

    private final TimeSweep[] sweeps;
    private final Solution swept;
    private final int[] seams;
    /** By machine, as a stretch names it: the machine that the stretches before have left its operations to. */
    private final int[] renamed;

    ParallelSweep(Run run, OperationGraph graph, PenalisedObjective objective, int threads) {
        sweeps = Stream.generate(() -> new TimeSweep(run, graph, objective))
                .limit(threads)
                .toArray(TimeSweep[]::new);
        swept = new Solution(new int[graph.operations], new int[graph.operations]);
        seams = new int[threads + 1];
        seams[threads] = graph.operations;
        renamed = new int[graph.machines];
    }

    /** Returns the new solution, in arrays that the next sweep overwrites. */
    Solution run(Solution solution, double progress, WorkerBudget budget, Rng random) {
        for (int seam = 1; seam < sweeps.length; seam++) {
            seams[seam] =
                    (int) ((seam + WANDERING * (random.nextDouble() - 0.5)) * swept.order().length / sweeps.length);
        }
        long seed = random.nextLong();
        budget.share(
                sweeps.length,
                (part, stretch) -> sweeps[stretch].run(
                        solution, seams[stretch], seams[stretch + 1], progress, part, new Rng(seed + stretch)));
        Arrays.setAll(renamed, machine -> machine);
        for (int stretch = 0; stretch < sweeps.length; stretch++) {
            append(sweeps[stretch], seams[stretch], seams[stretch + 1]);
        }
        return swept;
    }

    private void append(TimeSweep sweep, int from, int to) {
        for (int at = from; at < to; at++) {
            swept.order()[at] = sweep.order[at];
            swept.machine()[sweep.order[at]] = renamed[sweep.paths.machine[sweep.order[at]]];
        }
        int[] former = renamed.clone();
        for (int machine = 0; machine < former.length; machine++) {
            renamed[sweep.prefixes.continuation[machine]] = former[machine];
        }
    }
}
