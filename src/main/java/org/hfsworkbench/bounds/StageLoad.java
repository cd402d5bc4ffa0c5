package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongBiFunction;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;

/**
 * Bounds the makespan by the load that some jobs put on one stage. If they use k machines, each runs from its first
 * job's start to its last job's tail, so k makespans cover the k first starts, all the work, the setups in between and
 * the k tails. Machines may stay unused, so the bound is the least over k.
 */
final class StageLoad {

    private final HeadsAndTails paths;
    private final int index;
    private final Stage stage;
    private final int[] jobs;
    /** Whether these are all the stage's jobs, so that no other can come before or between them. */
    private final boolean whole;

    private final long work;
    private final long[] firstStart;
    private final long[] tail;
    /** Indexed by k - 1. */
    private final long[] quick;

    StageLoad(Instance instance, int index, HeadsAndTails paths) {
        this(instance.stage(index), index, paths, instance.stage(index).visitors(), true);
    }

    private StageLoad(Stage stage, int index, HeadsAndTails paths, int[] jobs, boolean whole) {
        this.stage = stage;
        this.index = index;
        this.paths = paths;
        this.jobs = jobs;
        this.whole = whole;
        work = Arrays.stream(jobs).mapToLong(stage::leastProcessing).sum();
        firstStart = Arrays.stream(jobs)
                .mapToLong(job -> whole ? paths.earliestAsFirst(index, job) : paths.head(index, job))
                .toArray();
        tail = Arrays.stream(jobs).mapToLong(job -> paths.tail(index, job)).toArray();
        quick = quickBounds();
    }

    /**
     * The load of the jobs that remain without those of the shortest heads and then tails, as many as bounds best. One
     * job that skips the earlier stages, or is released early, would otherwise hide how late all the others arrive.
     */
    StageLoad bestPart(BooleanSupplier hurry) {
        return bestWithoutLeast(paths::head, hurry).bestWithoutLeast(paths::tail, hurry);
    }

    private StageLoad bestWithoutLeast(ToLongBiFunction<Integer, Integer> key, BooleanSupplier hurry) {
        int[] sorted = Arrays.stream(jobs)
                .boxed()
                .sorted(Comparator.comparingLong(job -> key.applyAsLong(index, job)))
                .mapToInt(job -> job)
                .toArray();
        int growth = jobs.length > Assignment.LARGEST ? 1 : 6;
        StageLoad best = this;
        for (int dropped = 1; dropped < jobs.length && !hurry.getAsBoolean(); dropped += 1 + dropped / growth) {
            StageLoad part =
                    new StageLoad(stage, index, paths, Arrays.copyOfRange(sorted, dropped, jobs.length), false);
            best = part.quickBound() > best.quickBound() ? part : best;
        }
        return best;
    }

    /** Each job pays its least setup, except that the k first jobs pay their starts. */
    private long[] quickBounds() {
        long[] setups = Arrays.stream(jobs)
                .mapToLong(job -> jobs.length == 1 ? 0 : stage.leastSetupAfterJob(job))
                .toArray();
        long[] extraAsFirst = IntStream.range(0, jobs.length)
                .mapToLong(i -> firstStart[i] - setups[i])
                .sorted()
                .toArray();
        long[] tails = Arrays.stream(tail).sorted().toArray();
        long[] entries = whole ? familyEntries() : new long[0];
        long[] bounds = new long[Math.min(stage.machineCount(), jobs.length)];
        long total = work + Arrays.stream(setups).sum() + Arrays.stream(entries).sum();
        for (int used = 1; used <= bounds.length; used++) {
            total += extraAsFirst[used - 1] + tails[used - 1];
            total -= used <= entries.length ? entries[entries.length - used] : 0;
            bounds[used - 1] = ceilingOf(total, used);
        }
        return bounds;
    }

    /** Every family that no machine begins with is entered from another one; this is what each entry adds, ascending. */
    private long[] familyEntries() {
        Set<Integer> seen = new HashSet<>();
        int[] samples = Arrays.stream(jobs)
                .filter(job -> seen.add(stage.setupTable().classOf(job)))
                .toArray();
        if (samples.length == jobs.length || samples.length == 1) {
            return new long[0];
        }
        return Arrays.stream(samples)
                .mapToLong(to -> Arrays.stream(samples)
                                .filter(from -> from != to)
                                .mapToLong(from -> stage.setup(from, to))
                                .min()
                                .orElseThrow()
                        - stage.leastSetupAfterJob(to))
                .sorted()
                .toArray();
    }

    int index() {
        return index;
    }

    long quickBound() {
        long least = Long.MAX_VALUE;
        for (long bound : quick) {
            least = Math.min(least, bound);
        }
        return least;
    }

    /** The larger of {@code known} and the bound in which every job also has a predecessor and a successor of its own. */
    long raise(long known, BooleanSupplier hurry) {
        if (jobs.length + quick.length > Assignment.LARGEST) {
            return Math.max(known, quickBound());
        }
        long least = Long.MAX_VALUE;
        for (int used = quick.length; used >= 1 && least > known; used--) {
            if (hurry.getAsBoolean()) {
                least = Math.min(least, quick[used - 1]);
            } else if (quick[used - 1] < least) {
                least = Math.min(
                        least, Math.max(quick[used - 1], ceilingOf(work + Assignment.leastCost(arcCosts(used)), used)));
            }
        }
        return Math.max(known, least);
    }

    /** Rows are predecessors and columns successors: first the jobs, then the used machines' beginnings and ends. */
    private long[][] arcCosts(int used) {
        int n = jobs.length;
        // Without the triangle inequality, going by way of a job that was left out may beat the direct setup.
        long detour = whole ? Assignment.FORBIDDEN : Ramp.shortestDetour(stage);
        long[][] cost = new long[n + used][n + used];
        Arrays.stream(cost).forEach(row -> Arrays.fill(row, Assignment.FORBIDDEN));
        for (int j = 0; j < n; j++) {
            for (int i = 0; i < n; i++) {
                if (i != j) {
                    cost[i][j] = Math.min(stage.setup(jobs[i], jobs[j]), detour + stage.leastSetupAfterJob(jobs[j]));
                }
            }
            for (int k = 0; k < used; k++) {
                cost[n + k][j] = whole && used == stage.machineCount()
                        ? paths.timeBefore(index, stage.origin(k), jobs[j])
                        : firstStart[j];
                cost[j][n + k] = tail[j];
            }
        }
        return cost;
    }

    static long ceilingOf(long total, int parts) {
        return -Math.floorDiv(-total, parts);
    }
}
