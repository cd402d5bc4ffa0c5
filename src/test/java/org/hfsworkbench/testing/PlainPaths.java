package org.hfsworkbench.testing;

import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.timing.Sequences;

/** The soft makespan from its definition, in floating point: {@code tau * log} of the sum over all paths. */
public final class PlainPaths {
    private static final double NEVER = -1e18;

    private PlainPaths() {}

    public static double softMakespan(Instance instance, Sequences sequences, double tau) {
        double[] done = Arrays.stream(instance.releases()).asDoubleStream().toArray();
        for (int index = 0; index < instance.stageCount(); index++) {
            time(
                    instance.stage(index),
                    sequences.order(index),
                    sequences.predecessors(index),
                    sequences.machines(index),
                    done,
                    tau);
        }
        return Arrays.stream(instance.jobsWithWork())
                .mapToDouble(job -> done[job])
                .reduce((a, b) -> sum(a, b, tau))
                .orElse(0);
    }

    /** The same over the paths that can be the longest: none from a release at 0, and only those to a machine's last job. */
    public static double ofLastJobs(Instance instance, Sequences sequences, double tau) {
        double[] done = Arrays.stream(instance.releases())
                .mapToDouble(release -> release == 0 ? NEVER : release)
                .toArray();
        double paths = NEVER;
        for (int index = 0; index < instance.stageCount(); index++) {
            int[] before = sequences.predecessors(index);
            int[] order = sequences.order(index);
            time(instance.stage(index), order, before, sequences.machines(index), done, tau);
            for (int job : order) {
                paths = Arrays.stream(order).anyMatch(other -> before[other] == job)
                        ? paths
                        : sum(paths, done[job], tau);
            }
        }
        return paths;
    }

    private static void time(Stage stage, int[] order, int[] before, int[] machineOf, double[] done, double tau) {
        for (int job : order) {
            int machine = machineOf[job];
            double free = before[job] == stage.origin(machine) ? stage.ready(machine) : done[before[job]];
            done[job] =
                    sum(free + stage.setup(before[job], job), done[job] + StartRule.wait(stage, before[job], job), tau)
                            + stage.processing(job, machine);
        }
    }

    private static double sum(double a, double b, double tau) {
        return Math.max(a, b) + tau * Math.log1p(Math.exp(-Math.abs(a - b) / tau));
    }

    /** Fixed point loses a unit or two, of about tau / 739, at each operation along a path. */
    public static double tolerance(Instance instance, double tau) {
        return tau / 739 * (4 * (instance.jobCount() + instance.stageCount()) + 4);
    }
}
