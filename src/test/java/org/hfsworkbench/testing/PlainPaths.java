package org.hfsworkbench.testing;

import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/** The soft makespan from its definition, in floating point: {@code tau * log} of the sum over all paths. */
public final class PlainPaths {
    private PlainPaths() {}

    public static double softMakespan(Instance instance, Sequences sequences, double tau) {
        double[] done = Arrays.stream(instance.releases()).asDoubleStream().toArray();
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            int[] before = sequences.predecessors(index);
            for (int job : sequences.order(index)) {
                int machine = sequences.machines(index)[job];
                double free = before[job] == stage.origin(machine) ? stage.ready(machine) : done[before[job]];
                done[job] = sum(
                                free + stage.setup(before[job], job),
                                done[job] + StartRule.wait(stage, before[job], job),
                                tau)
                        + stage.processing(job, machine);
            }
        }
        return Arrays.stream(instance.jobsWithWork())
                .mapToDouble(job -> done[job])
                .reduce((a, b) -> sum(a, b, tau))
                .orElse(0);
    }

    private static double sum(double a, double b, double tau) {
        return Math.max(a, b) + tau * Math.log1p(Math.exp(-Math.abs(a - b) / tau));
    }

    /** Fixed point loses a unit or two, of about tau / 739, at each operation along a path. */
    public static double tolerance(Instance instance, double tau) {
        return tau / 739 * (4 * (instance.jobCount() + instance.stageCount()) + 4);
    }
}
