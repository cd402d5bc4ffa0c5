package org.hfsworkbench.search.sequences;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.timing.Sequences;

/** Measures how large this shop's moves are, on one of its plans. */
@Internal
public final class MoveSizes {
    private static final int SAMPLES = 150;
    private static final int MOST_PROBES = 1500;

    /** No setup counts for more than this many typical operations, so that a few prohibitive ones do not raise the temperature. */
    private static final int OUTLIER = 20;

    /** In operations; it stands in where a shop is too large to probe in the time, or nothing makes it worse. */
    private static final double USUAL_RISE = 0.125;

    private static final int FEWEST_SAMPLES = 15;
    private static final double FEWEST_ROUNDS = 20;

    private static final double PASSES_IN_A_ROUND = 4;

    private MoveSizes() {}

    public static Tuning measure(Instance instance, Sequences plan, WorkerBudget budget, Rng random) {
        double operation = operation(instance, plan);
        double changeover = changeover(instance, plan, operation, random);
        DoubleStream.Builder rises = DoubleStream.builder();
        if (affords(instance, budget, 0)) {
            Paths paths = new Paths(instance);
            paths.load(plan, new Tuning(operation, operation, changeover, 1).smoothing(0));
            Reinsertion reinsertion = new Reinsertion(paths);
            reinsertion.rewind();
            for (int probe = 0, found = 0; probe < MOST_PROBES && found < SAMPLES && budget.remains(); probe++) {
                double rise = reinsertion.probe(random);
                budget.spend(reinsertion.work());
                if (rise > 0) {
                    rises.add(rise);
                    found++;
                }
            }
        }
        double[] sorted = rises.build().sorted().toArray();
        return new Tuning(
                operation,
                sorted.length < FEWEST_SAMPLES ? USUAL_RISE * operation : sorted[sorted.length / 2],
                changeover,
                1);
    }

    /** Whether the budget lasts for this many rounds of reinsertion, and in any case for a few that price every gap of every machine. */
    public static boolean affords(Instance instance, WorkerBudget budget, int rounds) {
        double passes = Math.max(PASSES_IN_A_ROUND * rounds, FEWEST_ROUNDS * instance.mostMachines());
        return budget.expectedWork() > passes * instance.operationCount();
    }

    /** The mean time that an operation holds its machine, setup included. */
    private static double operation(Instance instance, Sequences plan) {
        long[] times = IntStream.range(0, instance.stageCount())
                .boxed()
                .flatMapToLong(index -> {
                    Stage stage = instance.stage(index);
                    int[] before = plan.predecessors(index);
                    return Arrays.stream(plan.order(index))
                            .mapToLong(job -> (long) stage.setup(plan.machines(index)[job], before[job], job)
                                    + stage.processing(job, plan.machines(index)[job]));
                })
                .sorted()
                .toArray();
        return Arrays.stream(times)
                .map(time -> Math.min(time, OUTLIER * times[times.length / 2]))
                .average()
                .orElse(1);
    }

    /** The mean over random operations and predecessors, each counting for at most one operation's time. */
    private static double changeover(Instance instance, Sequences plan, double operation, Rng random) {
        return IntStream.range(0, instance.stageCount())
                .boxed()
                .flatMapToDouble(index -> {
                    Stage stage = instance.stage(index);
                    int[] jobs = plan.order(index);
                    int[] before = plan.predecessors(index);
                    return IntStream.range(0, jobs.length < 2 ? 0 : SAMPLES).mapToDouble(draw -> {
                        int position = random.nextInt(jobs.length);
                        int job = jobs[position];
                        int other = jobs[(position + 1 + random.nextInt(jobs.length - 1)) % jobs.length];
                        Stage own = stage.on(plan.machines(index)[job]);
                        return Math.min(operation, Math.abs(own.setup(other, job) - own.setup(before[job], job)));
                    });
                })
                .average()
                .orElse(0);
    }
}
