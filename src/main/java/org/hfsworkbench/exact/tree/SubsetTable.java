package org.hfsworkbench.exact.tree;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.hfsworkbench.bounds.HeadsAndTails;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/**
 * Solves one stage alone, with heads and tails, for a target makespan, by dynamic programming over sets of jobs.
 * Machines are filled one after another. For a machine, a set of jobs still to run and the job before them, the table
 * holds the latest time at which the machine may be free so that it and the later machines can still finish the set.
 * Jobs are bits, in the order of {@link #jobs}. O(machines x 2^n x n^2).
 */
final class SubsetTable {
    private static final int IMPOSSIBLE = -1;
    private static final int ANY_TIME = Integer.MAX_VALUE;
    private static final int ENTRY_BITS = 30;

    final Stage stage;
    final int[] jobs;
    final int all;
    final boolean identical;
    private final int index;
    private final HeadsAndTails paths;
    private final int[][] latest;
    private final long[] deadline;
    private final int[] leastSetup;
    private final int[] leastWait;

    /** Entries drop this many low bits, rounding up, so that any time fits an int. That only makes the table more lenient. */
    private int shift;

    SubsetTable(Instance instance, int index, HeadsAndTails paths) {
        this.index = index;
        this.paths = paths;
        stage = instance.stage(index);
        jobs = stage.visitors();
        all = (1 << jobs.length) - 1;
        identical = stage.identicalMachines();
        latest = new int[usefulMachines(stage)][(jobs.length + 1) << jobs.length];
        deadline = new long[jobs.length];
        leastSetup = Arrays.stream(jobs).map(stage::leastSetup).toArray();
        leastWait =
                Arrays.stream(jobs).map(job -> StartRule.leastWait(stage, job)).toArray();
    }

    /** More identical machines than jobs add nothing. */
    static int usefulMachines(Stage stage) {
        return stage.identicalMachines()
                ? Math.max(1, Math.min(stage.machineCount(), stage.visitors().length))
                : stage.machineCount();
    }

    static double entries(Stage stage) {
        return usefulMachines(stage) * (stage.visitors().length + 1) * Math.pow(2, stage.visitors().length);
    }

    int machines() {
        return latest.length;
    }

    /** Fills the table, and returns false if it was stopped before it was done. */
    boolean fill(long target, BooleanSupplier stop) {
        int count = jobs.length;
        shift = Math.max(0, Long.SIZE - Long.numberOfLeadingZeros(Math.max(0, target)) - ENTRY_BITS);
        Arrays.setAll(deadline, bit -> target - paths.tail(index, jobs[bit]));
        for (int machine = latest.length - 1; machine >= 0; machine--) {
            int[] setup = new int[count * (count + 1)];
            long[] earliest = new long[setup.length];
            for (int i = 0; i < setup.length; i++) {
                int job = jobs[i / (count + 1)];
                int from = predecessor(machine, i % (count + 1));
                setup[i] = stage.setup(from, job);
                earliest[i] = Math.max(
                        paths.head(index, job), paths.doneBefore(index, job) + StartRule.wait(stage, from, job));
            }
            for (int left = 0; left <= all; left++) {
                if (left % 4096 == 0 && stop.getAsBoolean()) {
                    return false;
                }
                fillSet(machine, left, setup, earliest);
            }
        }
        return true;
    }

    private void fillSet(int machine, int left, int[] setup, long[] earliest) {
        int width = jobs.length + 1;
        int[] table = latest[machine];
        boolean canClose = left == 0 || fits(machine + 1, left);
        Arrays.fill(table, left * width, (left + 1) * width, canClose ? ANY_TIME : IMPOSSIBLE);
        for (int rest = canClose ? 0 : left; rest != 0; rest &= rest - 1) {
            int bit = Integer.numberOfTrailingZeros(rest);
            int processing = stage.processing(jobs[bit], machine);
            long latestStart = latestEnd(machine, left, bit) - processing;
            for (int last = 0; processing > 0 && latestStart >= 0 && last < width; last++) {
                if (latestStart >= earliest[bit * width + last]) {
                    int entry = (int) -((setup[bit * width + last] - latestStart) >> shift);
                    table[left * width + last] = Math.max(table[left * width + last], entry);
                }
            }
        }
    }

    /** The job with that bit, or the machine's origin for the bit after the last. */
    int predecessor(int machine, int bit) {
        return bit == jobs.length ? stage.origin(machine) : jobs[bit];
    }

    /** How early the job can end after any predecessor, on a machine that is free no sooner than this. */
    long earliestEnd(int bit, long free, long doneBefore) {
        return Math.max(free + leastSetup[bit], doneBefore + leastWait[bit]) + stage.leastProcessing(jobs[bit]);
    }

    /** When the job must end at the latest, if the machine runs it next and the rest of {@code left} is to follow. */
    long latestEnd(int machine, int left, int bit) {
        return Math.min(deadline[bit], (long) latest[machine][(left ^ 1 << bit) * (jobs.length + 1) + bit] << shift);
    }

    /** Whether this machine and the later ones, all still empty, can run the set in time. */
    boolean fits(int machine, int left) {
        return machine < latest.length
                && (long) latest[machine][left * (jobs.length + 1) + jobs.length] << shift >= stage.ready(machine);
    }
}
