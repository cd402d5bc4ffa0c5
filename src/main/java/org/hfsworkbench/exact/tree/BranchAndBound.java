package org.hfsworkbench.exact.tree;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.hfsworkbench.bounds.HeadsAndTails;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Workers;

/**
 * Proves small shops without native code. It asks for a schedule one tick shorter than the best; if a complete
 * {@link TreeSearch} finds none, the best is optimal. The run must hold a schedule already.
 */
@Internal
public final class BranchAndBound implements Algorithm {
    /** At four bytes each. */
    private static final double MOST_TABLE_ENTRIES = 20e6;

    /** Whether the tables fit: up to about 18 jobs. */
    public static boolean suits(Run run) {
        Instance instance = run.instance();
        return instance.rules().used().isEmpty()
                && !run.isForPermutations()
                && instance.stages().stream().mapToDouble(SubsetTable::entries).sum()
                        <= Math.min(
                                MOST_TABLE_ENTRIES,
                                (double) Runtime.getRuntime().maxMemory() / 16);
    }

    @Override
    public void improve(Run run) {
        if (run.shouldStop()) {
            return;
        }
        Instance instance = run.instance();
        HeadsAndTails paths = new HeadsAndTails(instance);
        SubsetTable[] tables = IntStream.range(0, instance.stageCount())
                .mapToObj(index -> new SubsetTable(instance, index, paths))
                .toArray(SubsetTable[]::new);
        Arrays.stream(tables).forEach(table -> raiseToStageOptimum(run, table));
        while (!run.shouldStop()) {
            long target = run.value() - 1;
            if (Arrays.stream(tables).allMatch(table -> table.fill(target, run::isOver))
                    && holdsNoSchedule(run, target, tables)) {
                run.raiseBound(target + 1);
            }
        }
        if (run.isProved()) {
            run.creditProof("branch and bound");
        }
    }

    /** Bisects for the least makespan that the stage alone allows, after a look at the two likeliest answers. */
    private static void raiseToStageOptimum(Run run, SubsetTable table) {
        long possible = run.value();
        for (int step = 0; run.lowerBound() < possible; step++) {
            long target =
                    step == 0 ? run.lowerBound() : step == 1 ? possible - 1 : (run.lowerBound() + possible - 1) / 2;
            if (!table.fill(target, run::isOver)) {
                return;
            }
            if (table.fits(0, table.all)) {
                possible = target;
            } else {
                run.raiseBound(target + 1);
            }
        }
    }

    private static boolean holdsNoSchedule(Run run, long target, SubsetTable[] tables) {
        // Workers race to the next schedule, so a run that must repeat has only one.
        int workers = run.mustRepeat() ? 1 : run.threads();
        AtomicLong nextSubtree = new AtomicLong();
        AtomicInteger exhausted = new AtomicInteger();
        Workers.inParallel(
                workers,
                worker -> exhausted.addAndGet(new TreeSearch(run, target, tables, nextSubtree).exhaust() ? 1 : 0));
        return exhausted.get() == workers;
    }
}
