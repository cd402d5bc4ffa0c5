package org.hfsworkbench.search.construction;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;
import org.hfsworkbench.timing.OperationGraph;

/** A rank of the objective as one penalty for each job, and the jobs' sizes: rough figures for rules that build an order. */
@Internal
public final class Slopes {

    /** A deadline is a due date that costs this many times the dearest one. */
    private static final double DEADLINE = 10;

    /** By job: its share of the time that the shop takes, and its own time through the shop. */
    public final double[] load;

    public final double[] route;

    /** By job. One that costs nothing is never due. */
    public final double[] due;

    public final double[] perTick;
    public final double[] once;

    public final double meanLoad;

    /** What each tick of the makespan costs. */
    public final double perTickOfAll;

    public Slopes(Run run, OperationGraph graph) {
        Instance instance = run.instance();
        int jobs = instance.jobCount();
        Loads loads = new Loads(graph);
        load = loads.load;
        route = loads.route;

        meanLoad = Arrays.stream(load).sum() / instance.jobsWithWork().length;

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
        if (graph.hasAssemblies) {
            passOnToComponents(graph);
        }
    }

    /** A component is due when its assembly has to begin, and shares in what that costs. */
    private void passOnToComponents(OperationGraph graph) {
        int[] jobs = graph.instance.routes().jobsInOrder();
        for (int at = jobs.length - 1; at >= 0; at--) {
            int job = jobs[at];
            for (int last : graph.components[job]) {
                int component = graph.job[last];
                due[component] = Math.min(due[component], due[job] - route[job]);
                perTick[component] += perTick[job] / graph.components[job].length;
                once[component] += once[job] / graph.components[job].length;
            }
        }
    }

    public double cost(int job, double end) {
        return end > due[job] ? once[job] + perTick[job] * (end - due[job]) : 0;
    }
}
