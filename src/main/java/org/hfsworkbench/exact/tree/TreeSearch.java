package org.hfsworkbench.exact.tree;

import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.solver.Run;

/**
 * One worker's depth-first search for a schedule within the tables' target. It fills the stages in order and each
 * stage's machines one after another, so every start time is exact when it is chosen. A branch ends as soon as a
 * {@link SubsetTable} says that the rest of its stage, or a later stage alone, can no longer meet the target.
 */
final class TreeSearch {
    /** The workers share out the subtrees below this many placed operations. */
    private static final int SPLIT_DEPTH = 3;

    private static final int NODES_BETWEEN_LOOKS = 1 << 14;

    private final Run run;
    private final long target;
    private final SubsetTable[] tables;
    private final long[][] leastStep;
    private final AtomicLong nextSubtree;
    private final Sequences sequences;
    /** By stage and job: when the job's previous operation ends. */
    private final long[][] done;
    /** The same for a look at a later stage alone, with least times in between. */
    private final long[] estimate;

    private long subtreesSeen;
    private long claimed;
    private long nodes;
    private boolean stopped;

    TreeSearch(Run run, long target, SubsetTable[] tables, AtomicLong nextSubtree) {
        Instance instance = run.instance();
        this.run = run;
        this.target = target;
        this.tables = tables;
        this.nextSubtree = nextSubtree;
        leastStep = instance.stages().stream()
                .map(stage -> IntStream.range(0, instance.jobCount())
                        .mapToLong(job -> stage.visits(job)
                                ? (long) StartRule.leastWait(stage, job) + stage.leastProcessing(job)
                                : 0)
                        .toArray())
                .toArray(long[][]::new);
        sequences = new Sequences(instance);
        done = new long[tables.length + 1][instance.jobCount()];
        done[0] = instance.releases();
        estimate = new long[instance.jobCount()];
    }

    /** Returns true only if it has searched all its subtrees and they hold no schedule within the target. */
    boolean exhaust() {
        claimed = nextSubtree.getAndIncrement();
        enterStage(0, 0);
        return !stopped;
    }

    private void enterStage(int index, int depth) {
        if (index == tables.length) {
            run.offer(sequences);
            stopped = true;
        } else if (laterStagesFit(index)) {
            System.arraycopy(done[index], 0, done[index + 1], 0, estimate.length);
            SubsetTable table = tables[index];
            extend(index, 0, table.all, table.all, table.jobs.length, table.stage.ready(0), depth);
        }
    }

    /** {@code before} is the set that was left when this machine began, and {@code last} the bit of its last job. */
    private void extend(int index, int machine, int before, int left, int last, long free, int depth) {
        SubsetTable table = tables[index];
        if (left == 0) {
            enterStage(index + 1, depth);
            return;
        }
        int from = table.predecessor(machine, last);
        for (int rest = left; rest != 0 && proceed(); rest &= rest - 1) {
            int bit = Integer.numberOfTrailingZeros(rest);
            long end = endInTime(table, machine, left, from, bit, free, done[index]);
            if (end >= 0 && (depth + 1 != SPLIT_DEPTH || claim())) {
                int job = table.jobs[bit];
                done[index + 1][job] = end;
                sequences.order(index)[table.jobs.length - Integer.bitCount(left)] = job;
                sequences.machines(index)[job] = machine;
                extend(index, machine, before, left ^ 1 << bit, bit, end, depth + 1);
            }
        }
        if (!stopped && mayClose(table, machine, before, left)) {
            extend(index, machine + 1, left, left, table.jobs.length, table.stage.ready(machine + 1), depth);
        }
    }

    /** The job's end if it runs next and the table allows that; otherwise -1. */
    private static long endInTime(
            SubsetTable table, int machine, int left, int from, int bit, long free, long[] doneBefore) {
        int job = table.jobs[bit];
        int processing = table.stage.processing(job, machine);
        long end = StartRule.start(table.stage, from, job, free, doneBefore[job]) + processing;
        return processing > 0 && end <= table.latestEnd(machine, left, bit) ? end : -1;
    }

    /** Identical machines can be renumbered, so each may be asked to hold the lowest job that was left for it. */
    private static boolean mayClose(SubsetTable table, int machine, int before, int left) {
        return table.fits(machine + 1, left) && (!table.identical || (left & Integer.lowestOneBit(before)) == 0);
    }

    /** Whether each stage after this one could meet the target alone, given when the jobs reach this one. */
    private boolean laterStagesFit(int index) {
        System.arraycopy(done[index], 0, estimate, 0, estimate.length);
        for (int later = index + 1; index > 0 && later < tables.length; later++) {
            for (int job = 0; job < estimate.length; job++) {
                estimate[job] += leastStep[later - 1][job];
            }
            SubsetTable table = tables[later];
            if (!canFinish(table, 0, table.all, table.all, table.jobs.length, table.stage.ready(0))) {
                return false;
            }
        }
        return true;
    }

    private boolean canFinish(SubsetTable table, int machine, int before, int left, int last, long free) {
        if (left == 0) {
            return true;
        }
        int from = table.predecessor(machine, last);
        for (int rest = left; rest != 0 && proceed(); rest &= rest - 1) {
            int bit = Integer.numberOfTrailingZeros(rest);
            long end = endInTime(table, machine, left, from, bit, free, estimate);
            if (end >= 0 && canFinish(table, machine, before, left ^ 1 << bit, bit, end)) {
                return true;
            }
        }
        return !stopped
                && mayClose(table, machine, before, left)
                && canFinish(table, machine + 1, left, left, table.jobs.length, table.stage.ready(machine + 1));
    }

    /** Every worker meets the subtrees in the same order, and takes the next one that nobody has. */
    private boolean claim() {
        if (subtreesSeen > claimed) {
            claimed = nextSubtree.getAndIncrement();
        }
        return subtreesSeen++ == claimed;
    }

    private boolean proceed() {
        if (++nodes % NODES_BETWEEN_LOOKS == 0 && (run.isOver() || run.makespan() <= target)) {
            stopped = true;
        }
        return !stopped;
    }
}
