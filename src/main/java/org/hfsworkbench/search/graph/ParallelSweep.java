package org.hfsworkbench.search.graph;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.ExpectedWaits;
import org.hfsworkbench.timing.Justification;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Solution;
import org.jspecify.annotations.Nullable;

/** One sweep through a whole solution, in which each thread takes a stretch of time. */
final class ParallelSweep {
    /** The seams wander by this share of a stretch, so that every operation is at times well inside one. */
    private static final double WANDERING = 0.2;

    private final TimeSweep[] sweeps;
    private final Solution swept;

    /** Null where no operations compete for a resource. */
    private final @Nullable ExpectedWaits waits;

    private final @Nullable Justification justification;
    private final boolean isForSums;
    private final int[] seams;
    /** By machine, as a stretch names it: the machine that the stretches before have left its operations to. */
    private final int[] renamed;

    ParallelSweep(Run run, OperationGraph graph, PenalisedObjective objective, int threads) {
        isForSums = TimeSweep.isForSums(run);
        waits = graph.requirements.compete ? new ExpectedWaits(graph, isForSums) : null;
        justification = graph.requirements.compete ? new Justification(graph) : null;

        sweeps = Stream.generate(() -> new TimeSweep(run, graph, objective, waits))
                .limit(threads)
                .toArray(TimeSweep[]::new);
        swept = new Solution(new int[graph.operations], new int[graph.operations]);
        seams = new int[threads + 1];
        seams[threads] = graph.operations;
        renamed = new int[graph.machines];
    }

    /** For another solution, which the evaluator has. */
    void begin(Evaluator evaluator) {
        if (waits != null) {
            waits.forget();
            waits.learn(evaluator.timer);
        }
    }

    boolean resourcesAreShort() {
        return waits != null && !waits.areSeldom();
    }

    /** Replaces an evaluator's solution by the swept one, with the resources shared out afresh. */
    void run(Evaluator evaluator, double progress, WorkerBudget budget, Rng random) {
        if (waits != null) {
            waits.learn(evaluator.timer);
        }
        Solution next = run(evaluator.kept, progress, budget, random);
        // Packing is greedy, which would keep a makespan from the idle time that its best schedules have.
        if (justification != null && resourcesAreShort() && (isForSums || random.nextInt(2) == 0)) {
            next = justification.of(next, !isForSums);
            budget.spend((long) Justification.WORK * seams[sweeps.length]);
        }
        evaluator.load(next);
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
