package org.hfsworkbench.search.classical;

import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/**
 * The beginnings of a line's job orders of one length. Every array runs over the beginnings, so that a job is tried after many of them
 * in loops that the compiler turns into vector instructions. Floats are precise enough to choose among orders.
 */
final class Layer {
    /** By stage. */
    final float[][] free;
    /** The same for the last job. */
    final int[][] last;
    /** By word of a set of jobs: those that are left. */
    final long[][] left;

    final float[] cost;
    int size = 1;

    private final Instance instance;

    /** With the empty order as its one beginning. */
    Layer(Instance instance, int width) {
        this.instance = instance;
        free = new float[instance.stageCount()][width];
        last = new int[instance.stageCount()][width];
        left = new long[1 + instance.jobCount() / Long.SIZE][width];
        cost = new float[width];
        for (int job : instance.jobsWithWork()) {
            left[job / Long.SIZE][0] |= 1L << job;
        }
        for (int index = 0; index < free.length; index++) {
            free[index][0] = (float) instance.stage(index).ready(0);
            last[index][0] = instance.stage(index).origin(0);
        }
    }

    boolean lacks(int node, int job) {
        return (left[job / Long.SIZE][node] & (1L << job)) != 0;
    }

    /** Becomes a copy of some of another layer's beginnings. */
    void select(Layer from, int[] nodes) {
        size = nodes.length;
        for (int index = 0; index < free.length; index++) {
            for (int node = 0; node < size; node++) {
                free[index][node] = from.free[index][nodes[node]];
                last[index][node] = from.last[index][nodes[node]];
            }
        }
        for (int word = 0; word < left.length; word++) {
            for (int node = 0; node < size; node++) {
                left[word][node] = from.left[word][nodes[node]];
            }
        }
        for (int node = 0; node < size; node++) {
            cost[node] = from.cost[nodes[node]];
        }
    }

    /**
     * Runs a job after the beginnings from {@code first} up to {@code end}. Writes its end to {@code done}, and adds to {@code advance} how far
     * it moves the machines on, each by its stage's share.
     *
     * @param append whether the beginnings take the job for good
     */
    void pass(int job, int first, int end, float[] shares, float[] done, float[] advance, boolean append) {
        for (int node = first; append && node < end; node++) {
            left[job / Long.SIZE][node] &= ~(1L << job);
        }
        Arrays.fill(done, first, end, (float) instance.release(job));
        for (int index = 0; index < shares.length; index++) {
            Stage stage = instance.stage(index);
            if (!stage.visits(job)) {
                continue;
            }
            if (stage.hasSetups()) {
                for (int node = first; node < end; node++) {
                    long start =
                            StartRule.start(stage, last[index][node], job, (long) free[index][node], (long) done[node]);
                    done[node] = (float) (start + stage.processing(job, 0));
                    advance[node] += shares[index] * (done[node] - free[index][node]);
                }
            } else {
                passPlainly(
                        free[index],
                        (float) stage.lagBefore(job),
                        (float) stage.processing(job, 0),
                        first,
                        end,
                        shares[index],
                        done,
                        advance);
            }
            if (append) {
                System.arraycopy(done, first, free[index], first, end - first);
                Arrays.fill(last[index], first, end, job);
            }
        }
    }

    /** When the beginning's last machine is free. */
    float latest(int node) {
        float latest = 0;
        for (float[] machine : free) {
            latest = Math.max(latest, machine[node]);
        }
        return latest;
    }

    private static void passPlainly(
            float[] free, float lag, float time, int first, int end, float share, float[] done, float[] advance) {
        for (int node = first; node < end; node++) {
            // Half of x + |x| is the positive part of x, and cheaper than Math.max with its care for NaN.
            float early = done[node] + lag - free[node];
            float step = (early + Math.abs(early)) * 0.5f + time;
            done[node] = free[node] + step;
            advance[node] += share * step;
        }
    }
}
