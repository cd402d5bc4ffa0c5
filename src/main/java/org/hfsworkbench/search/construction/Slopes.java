package org.hfsworkbench.search.construction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.solver.HeadsAndTails;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;

/** A rank of the objective as one penalty for each job, and the jobs' sizes: rough figures for rules that build an order. */
final class Slopes {
    /** A stage counts by this power of its load, so hardly at all unless it is nearly the bottleneck. */
    private static final double BOTTLENECK_POWER = 6;

    /** A deadline is a due date that costs this many times the dearest one. */
    private static final double DEADLINE = 10;

    /** By job: its share of the time that the shop takes, and its own time through the shop. */
    final double[] load;

    final double[] route;

    /** By job. One that costs nothing is never due. */
    final double[] due;

    final double[] perTick;
    final double[] once;

    final double meanLoad;

    /** What each tick of the makespan costs. */
    final double perTickOfAll;

    Slopes(Run run) {
        Instance instance = run.instance();
        int jobs = instance.jobCount();
        load = loads(instance);

        meanLoad = Arrays.stream(load).sum() / instance.jobsWithWork().length;
        HeadsAndTails paths = new HeadsAndTails(instance);
        route = IntStream.range(0, jobs)
                .mapToDouble(job -> (double) (paths.doneBefore(instance.stageCount(), job) - instance.release(job)))
                .toArray();
        perTick = new double[jobs];
        once = new double[jobs];
        due = new double[jobs];
        Arrays.fill(due, Double.POSITIVE_INFINITY);
        for (Valuation.Part part : run.valuation().parts(run.rank())) {
            for (int job = 0; job < jobs && !part.isMakespan; job++) {
                perTick[job] += (double) part.factor * (double) part.perTick[job];
                once[job] += (double) part.factor * (double) part.once[job];
                due[job] = part.perTick[job] + part.once[job] > 0
                        ? Math.min(due[job], (double) part.after[job])
                        : due[job];
            }
        }
        perTickOfAll = run.valuation().parts(run.rank()).stream()
                .filter(part -> part.isMakespan || part.countsSetups)
                .mapToDouble(part -> (double) part.factor)
                .sum();
        double dearest = IntStream.range(0, jobs)
                .mapToDouble(job -> perTick[job] + once[job] / meanLoad)
                .reduce(perTickOfAll, Math::max);
        for (int job = 0; job < jobs; job++) {
            if (instance.deadline(job).isPresent()) {
                // One penalty has one corner, so a deadline long after the due date only makes the job dearer.
                due[job] = Math.min(due[job], (double) instance.deadline(job).getAsLong());
                perTick[job] += DEADLINE * dearest;
            }
        }
    }

    private static double[] loads(Instance instance) {
        double[] totals = instance.stages().stream()
                .mapToDouble(stage -> Arrays.stream(stage.visitors())
                        .mapToDouble(job -> load(stage, job))
                        .sum())
                .toArray();
        double busiest = Arrays.stream(totals).max().orElseThrow();
        double[] counts = Arrays.stream(totals)
                .map(total -> StrictMath.pow(total / busiest, BOTTLENECK_POWER))
                .toArray();
        double scale = busiest
                / IntStream.range(0, totals.length)
                        .mapToDouble(index -> counts[index] * totals[index])
                        .sum();
        return IntStream.range(0, instance.jobCount())
                .mapToDouble(job -> scale
                        * IntStream.range(0, totals.length)
                                .mapToDouble(index -> counts[index] * load(instance.stage(index), job))
                                .sum())
                .toArray();
    }

    private static double load(Stage stage, int job) {
        return stage.visits(job)
                ? ((double) stage.leastProcessing(job) + stage.leastSetup(job)) / stage.machineCount()
                : 0;
    }

    double cost(int job, double end) {
        return end > due[job] ? once[job] + perTick[job] * (end - due[job]) : 0;
    }
}
