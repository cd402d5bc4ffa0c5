package org.hfsworkbench.search.construction;

import java.util.Arrays;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Timer;
import org.jspecify.annotations.Nullable;

/**
 * The beginnings of job orders of one length. Every array runs over the beginnings, so that a job is tried after many of them
 * in loops that the compiler turns into vector instructions. Floats are precise enough to choose among orders.
 */
final class Layer {
    /** What breaking a rule costs. */
    private static final float FAULT = 1e6f;

    /** By machine of the shop, stage after stage. */
    final float[][] free;

    /** The same for the last job, or under plant rules the last node. */
    final int[][] last;

    /** By word of a set of jobs: those that are left. */
    final long[][] left;

    final float[] cost;
    int size = 1;

    private final Instance instance;

    /** Null in a shop with no plant rules. */
    private final @Nullable Timer timer;

    private final OperationGraph graph;

    /** One beginning's machines, as the timer takes them. */
    private final int[] lastNodes;

    private final long[] freeInOpenTime;

    /** With the empty order as its one beginning. */
    Layer(OperationGraph graph, int width) {
        this.graph = graph;
        instance = graph.instance;
        timer = instance.rules().any() ? new Timer(graph, false) : null;
        int machines = graph.machines;
        lastNodes = new int[machines];
        freeInOpenTime = new long[machines];
        free = new float[machines][width];
        last = new int[machines][width];
        left = new long[1 + instance.jobCount() / Long.SIZE][width];
        cost = new float[width];
        for (int job : instance.jobsWithWork()) {
            left[job / Long.SIZE][0] |= 1L << job;
        }
        int slot = 0;
        for (Stage stage : instance.stages()) {
            for (int machine = 0; machine < stage.machineCount(); machine++, slot++) {
                free[slot][0] = (float) stage.ready(machine);
                last[slot][0] = timer == null ? stage.origin(machine) : graph.origin(slot);
            }
        }
    }

    boolean lacks(int node, int job) {
        return (left[job / Long.SIZE][node] & (1L << job)) != 0;
    }

    /** Becomes a copy of some of another layer's beginnings. */
    void select(Layer from, int[] nodes) {
        size = nodes.length;
        for (int slot = 0; slot < free.length; slot++) {
            for (int node = 0; node < size; node++) {
                free[slot][node] = from.free[slot][nodes[node]];
                last[slot][node] = from.last[slot][nodes[node]];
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
     * Runs a job after the beginnings from {@code first} up to {@code end}, each time on the machine that ends it first. Writes its
     * end to {@code done}, and adds to {@code advance} how far it moves the machines on, each by its stage's share.
     *
     * @param append whether the beginnings take the job for good
     */
    void pass(int job, int first, int end, float[] shares, float[] done, float[] advance, boolean append) {
        for (int node = first; append && node < end; node++) {
            left[job / Long.SIZE][node] &= ~(1L << job);
        }
        for (int node = first; timer != null && node < end; node++) {
            advance[node] += route(timer, job, node, shares, done, append);
        }
        if (timer != null) {
            return;
        }
        Arrays.fill(done, first, end, (float) instance.release(job));
        int slot = 0;
        for (int index = 0; index < shares.length; index++) {
            Stage stage = instance.stage(index);
            if (stage.visits(job) && stage.machineCount() == 1 && !stage.hasSetups()) {
                passPlainly(
                        free[slot],
                        (float) stage.lagBefore(job),
                        (float) stage.processing(job, 0),
                        first,
                        end,
                        shares[index],
                        done,
                        advance);
                if (append) {
                    System.arraycopy(done, first, free[slot], first, end - first);
                }
            } else if (stage.visits(job)) {
                for (int node = first; node < end; node++) {
                    advance[node] += shares[index] * choose(stage, slot, job, node, done, append);
                }
            }
            slot += stage.machineCount();
        }
    }

    /** Returns how far the job moves the machines on. */
    private float route(Timer times, int job, int node, float[] shares, float[] done, boolean append) {
        for (int machine = 0; machine < free.length; machine++) {
            freeInOpenTime[machine] = graph.calendar[machine].upTo((long) free[machine][node]);
            lastNodes[machine] = last[machine][node];
        }
        times.timeAfter(job, lastNodes, freeInOpenTime);
        done[node] = (float) times.completion[job];
        float advance = times.faults() * FAULT;
        for (int operation = graph.firstOperation[job]; operation < graph.firstOperation[job + 1]; operation++) {
            int machine = times.list.machine[operation];
            float leaves = (float) Math.min(graph.horizon + 1, graph.calendar[machine].reach(times.leaves(operation)));
            advance += shares[graph.centre[operation]] * (leaves - free[machine][node]);
            if (append) {
                free[machine][node] = leaves;
                last[machine][node] = operation;
            }
        }
        cost[node] += append ? times.faults() * FAULT : 0;
        return advance;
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

    /** Returns how far the chosen machine moves on. */
    private float choose(Stage stage, int slot, int job, int node, float[] done, boolean append) {
        long choice = Long.MAX_VALUE;
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            int processing = stage.processing(job, machine);
            if (processing > 0) {
                long start = StartRule.start(
                        stage.on(machine), last[slot + machine][node], job, (long) free[slot + machine][node], (long)
                                done[node]);
                choice = Branchless.min(choice, ((start + processing) << Short.SIZE) | machine);
            }
        }
        int chosen = slot + (short) choice;
        done[node] = (float) (choice >> Short.SIZE);
        float step = done[node] - free[chosen][node];
        if (append) {
            free[chosen][node] = done[node];
            last[chosen][node] = job;
        }
        return step;
    }
}
