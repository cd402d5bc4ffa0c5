package org.hfsworkbench.solver;

import java.util.ArrayList;
import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
import java.util.stream.IntStream;
import java.util.List;
import org.hfsworkbench.problem.SetupTable;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
/**
 * Bounds the makespan by one stage's load. If k machines are used, each runs from its first job's start to its last
 * job's tail, so k makespans cover the k first starts, all work, the setups in between and the k tails. Machines may
 * stay unused, so the bound is the least over k.
 */
final class StageLoad {
    /** The assignment takes cubic time. */
    private static final int LARGEST_ASSIGNMENT = 260;

    private final Stage stage;
    private final int[] jobs;
    private final long work;
    private final long[] firstStart;
    private final long[] tail;
    /** Indexed by k - 1. */
    private final long[] quick;
    private final HeadsAndTails paths;
    private final int index;

    StageLoad(Instance instance, int index, HeadsAndTails paths) {
        this.index = index;
        this.paths = paths;
        stage = instance.stage(index);
        jobs = stage.visitors();
        work = Arrays.stream(jobs).mapToLong(stage::leastProcessing).sum();
        firstStart = Arrays.stream(jobs).mapToLong(job -> IntStream.range(0, stage.machineCount())
                .filter(machine -> stage.mayRun(job, machine)).mapToLong(machine -> startAsFirst(job, machine)).min().orElseThrow()).toArray();
        tail = Arrays.stream(jobs).mapToLong(job -> paths.tail(index, job)).toArray();
        quick = quickBounds();
    }

    private long startAsFirst(int job, int machine) {
        return paths.timeBefore(index, stage.origin(machine), job);
    }

    /** Each job pays its least setup, except that the k first jobs pay their starts. */
    private long[] quickBounds() {
        long[] setups = leastSetups();
        long[] extraAsFirst = IntStream.range(0, jobs.length).mapToLong(i -> firstStart[i] - setups[i]).sorted().toArray();
        long[] tails = Arrays.stream(tail).sorted().toArray();
        long[] bounds = new long[Math.min(stage.machineCount(), jobs.length)];
        long total = work + Arrays.stream(setups).sum();
        long[] entries = familyEntries();
        total += Arrays.stream(entries).sum();
        for (int used = 1; used <= bounds.length; used++) {
            total += extraAsFirst[used - 1] + tails[used - 1];
            total -= used <= entries.length ? entries[entries.length - used] : 0;
            bounds[used - 1] = ceilingOf(total, used);
        }
        return bounds;
    }

    private long[] leastSetups() {
        return Arrays.stream(jobs).mapToLong(job -> jobs.length == 1 ? 0 : stage.leastSetupAfterJob(job)).toArray();
    }

    /** Every family that no machine begins with is entered from another one; this is what each entry adds, ascending. */
    private long[] familyEntries() {
        SetupTable table = stage.setupTable();
        boolean[] seen = new boolean[table.classCount()];
        List<Integer> samples = new ArrayList<>();
        for (int job : jobs) {
            if (!seen[table.classOf(job)]) {
                seen[table.classOf(job)] = true;
                samples.add(job);
            }
        }
        if (samples.size() == jobs.length || samples.size() == 1) {
            return new long[0];
        }
        return samples.stream().mapToLong(to -> samples.stream().filter(from -> !from.equals(to))
                .mapToLong(from -> stage.setup(from, to)).min().orElseThrow() - stage.leastSetupAfterJob(to)).sorted().toArray();
    }

    long quickBound() {
        return Arrays.stream(quick).min().orElseThrow();
    }

    /** The larger of {@code known} and the bound in which every job also has a predecessor and a successor of its own. */
    long raise(long known) {
        if (jobs.length + quick.length > LARGEST_ASSIGNMENT) {
            return known;
        }
        long least = Long.MAX_VALUE;
        for (int used = quick.length; used >= 1 && least > known; used--) {
            if (quick[used - 1] < least) {
                least = Math.min(least, Math.max(quick[used - 1], ceilingOf(work + Assignment.leastCost(arcCosts(used)), used)));
            }
        }
        return Math.max(known, least);
    }

    /** Rows are predecessors and columns successors: first the jobs, then the used machines' beginnings and ends. */
    private long[][] arcCosts(int used) {
        int n = jobs.length;
        long[][] cost = new long[n + used][n + used];
        Arrays.stream(cost).forEach(row -> Arrays.fill(row, Assignment.FORBIDDEN));
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                if (i != j) {
                    cost[i][j] = stage.setup(jobs[i], jobs[j]);
                }
            }
            for (int k = 0; k < used; k++) {
                cost[n + k][j] = used == stage.machineCount() ? startAsFirst(jobs[j], k) : firstStart[j];
                cost[j][n + k] = tail[j];
            }
        }
        return cost;
    }

    private static long ceilingOf(long total, int parts) {
        return -Math.floorDiv(-total, parts);
    }
}
