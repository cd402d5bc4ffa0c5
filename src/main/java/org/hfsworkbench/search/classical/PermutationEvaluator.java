package org.hfsworkbench.search.classical;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.permutations.Permutation;

/**
 * One job order in a shop with one machine a stage, and a trial change to it that is then kept or undone. A trial is timed
 * job by job from its first changed place, and is given up as soon as it looks too dear. Allocates nothing.
 */
final class PermutationEvaluator {
    /** The {@link #pressure} changes slowly, and is found again after this many kept trials. */
    private static final int KEPT_BETWEEN_PRESSURES = 4;

    /** The trial's order. */
    final int[] order;

    /** By job: its end in the trial, and its place in the kept order. */
    final long[] ends;

    final int[] placeOf;

    private final Stage[] stages;
    private final int width;
    private final long[] releases;
    private final PenalisedObjective objective;
    private final boolean foresees;
    private final int[] keptOrder;
    private final long[] keptEnds;

    /** By job and stage, where there are no setups or skips and times fit an int. Otherwise empty. */
    private final int[] times;

    private final int[] lags;

    /** By place and stage: the machine's last job before that place, and when it ends. */
    private final int[] last;

    private final long[] free;
    private final int[] keptLast;
    private final long[] keptFree;

    /** By place and stage: what the jobs from there on pay for each tick that the machine is free later. */
    private final double[] pressure;

    /** The trial has changed the places from {@code from} up to {@code to}, and is timed up to {@code reached}. */
    private int from;

    private int to;
    private int reached;
    private int keptSincePressures;

    PermutationEvaluator(Instance instance, PenalisedObjective objective) {
        this.objective = objective;
        foresees = objective.isConvexSum();
        stages = instance.stages().toArray(Stage[]::new);
        width = stages.length;
        releases = instance.releases();
        order = instance.jobsWithWork();
        keptOrder = order.clone();
        ends = releases.clone();
        placeOf = new int[ends.length];
        keptEnds = releases.clone();
        boolean plain = instance.operationCount() == order.length * width
                && Arrays.stream(stages).noneMatch(Stage::hasSetups)
                && Horizon.of(instance) < Integer.MAX_VALUE;
        int cells = plain ? instance.jobCount() * width : 0;
        times = IntStream.range(0, cells)
                .map(cell -> stages[cell % width].processing(cell / width, 0))
                .toArray();
        lags = IntStream.range(0, cells)
                .map(cell -> stages[cell % width].lagBefore(cell / width))
                .toArray();
        last = new int[(order.length + 1) * width];
        free = new long[last.length];
        keptLast = new int[last.length];
        keptFree = new long[last.length];
        pressure = new double[last.length];
        for (int index = 0; index < width; index++) {
            keptLast[index] = stages[index].origin(0);
            keptFree[index] = stages[index].ready(0);
        }
    }

    void load(int[] jobs) {
        System.arraycopy(jobs, 0, order, 0, order.length);
        from = 0;
        to = order.length;
        time(Double.POSITIVE_INFINITY);
        keptSincePressures = KEPT_BETWEEN_PRESSURES;
        keep();
    }

    /**
     * Times the trial. Returns false, with the timing unfinished, if
     * the cost would most likely rise by more than the allowance.
     */
    boolean time(double allowance) {
        System.arraycopy(keptFree, from * width, free, from * width, width);
        System.arraycopy(keptLast, from * width, last, from * width, width);
        double rise = 0;
        // The job after the change has another setup, so the first look comes after it.
        int look = times.length > 0 ? to : to + 1;
        for (reached = from; reached < order.length; ) {
            int job = order[reached];
            ends[job] = times.length > 0 ? passPlainly(job, reached * width) : pass(job, reached * width);
            reached++;
            if (foresees) {
                rise += objective.rise(job, keptEnds[job], ends[job]);
                if (reached == look) {
                    if (rise + riseOfRest(reached * width) > allowance) {
                        return false;
                    }
                    look += 2 + look - to;
                }
            }
        }
        return true;
    }

    private long pass(int job, int row) {
        long done = releases[job];
        for (int index = 0; index < width; index++) {
            int processing = stages[index].processing(job, 0);
            if (processing > 0) {
                done = StartRule.start(stages[index], last[row + index], job, free[row + index], done) + processing;
            }
            free[row + width + index] = processing > 0 ? done : free[row + index];
            last[row + width + index] = processing > 0 ? job : last[row + index];
        }
        return done;
    }

    /** A maximum of ints takes half as long as one of longs, and each stage waits for the one before. */
    private long passPlainly(int job, int row) {
        int done = (int) releases[job];
        int cell = job * width;
        for (int index = 0; index < width; index++) {
            done = Math.max(
                    done + (lags[cell + index] + times[cell + index]), (int) free[row + index] + times[cell + index]);
            free[row + width + index] = done;
        }
        return done;
    }

    /** With fresh pressures this is a tangent to the true rise, and so no higher. */
    private double riseOfRest(int row) {
        double rise = 0;
        for (int cell = row; cell < row + width; cell++) {
            rise += pressure[cell] * (double) (free[cell] - keptFree[cell]);
        }
        return rise;
    }

    /** Sends each job's slope back along the path that holds it up. */
    private void findPressures() {
        for (int place = order.length - 1; place >= 0; place--) {
            int job = order[place];
            double ofJob = objective.rise(job, ends[job], ends[job] + 1);
            for (int index = width - 1; index >= 0; index--) {
                int cell = place * width + index;
                int processing = stages[index].processing(job, 0);
                pressure[cell] = pressure[cell + width];
                if (processing > 0) {
                    double both = ofJob + pressure[cell];
                    int setup = times.length > 0 ? 0 : stages[index].setup(keptLast[cell], job);
                    pressure[cell] = keptFree[cell] + setup + processing == keptFree[cell + width] ? both : 0;
                    ofJob = both - pressure[cell];
                }
            }
        }
    }

    /** The sum of the setups. A trial must have been timed to its end. */
    long setupTime() {
        long sum = 0;
        for (int place = 0; times.length == 0 && place < order.length; place++) {
            int[] before = place < from ? keptLast : last;
            for (int index = 0; index < width; index++) {
                sum += stages[index].visits(order[place])
                        ? stages[index].setup(before[place * width + index], order[place])
                        : 0;
            }
        }
        return sum;
    }

    /** Of the last {@link #time}, in operations. */
    long work() {
        return (long) (reached - from) * width;
    }

    /** For a trial that was timed to its end. */
    void keep() {
        for (int place = from; place < to; place++) {
            keptOrder[place] = order[place];
            placeOf[order[place]] = place;
        }
        System.arraycopy(ends, 0, keptEnds, 0, ends.length);
        System.arraycopy(free, from * width, keptFree, from * width, free.length - from * width);
        System.arraycopy(last, from * width, keptLast, from * width, last.length - from * width);
        if (foresees && ++keptSincePressures >= KEPT_BETWEEN_PRESSURES) {
            findPressures();
            keptSincePressures = 0;
        }
    }

    void undo() {
        for (int place = from; place < reached; place++) {
            order[place] = keptOrder[place];
            ends[order[place]] = keptEnds[order[place]];
        }
        from = order.length;
    }

    void swap(int left, int right) {
        order[left] = keptOrder[right];
        order[right] = keptOrder[left];
        from = left;
        to = right + 1;
    }

    /** The places from {@code middle} up to {@code end} go before those from {@code first} on. */
    void rotate(int first, int middle, int end) {
        Permutation.rotate(keptOrder, order, first, middle, end);
        from = first;
        to = end;
    }

    /** The setup time that a {@link #swap} of two places that are not neighbours adds at the first stage. */
    long setupsOfSwap(int left, int right) {
        return setup(left - 1, right)
                + setup(right, left + 1)
                + setup(right - 1, left)
                + setup(left, right + 1)
                - setup(left - 1, left)
                - setup(left, left + 1)
                - setup(right - 1, right)
                - setup(right, right + 1);
    }

    /** The same for {@link #rotate}. */
    long setupsOfRotation(int first, int middle, int end) {
        return setup(first - 1, middle)
                + setup(end - 1, first)
                + setup(middle - 1, end)
                - setup(first - 1, first)
                - setup(middle - 1, middle)
                - setup(end - 1, end);
    }

    private long setup(int before, int after) {
        return after == order.length
                ? 0
                : stages[0].setup(before < 0 ? stages[0].origin(0) : keptOrder[before], keptOrder[after]);
    }
}
