package org.hfsworkbench.bounds;

import java.util.Comparator;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;

/**
 * The bound that every result carries: the longest job, or the most loaded stage or resource, whichever is largest.
 *
 * @hidden
 */
@Internal
public final class LowerBounds {
    /** Ramps take a search, so only the most loaded stages get them. */
    private static final int RAMPED_STAGES = 3;

    private LowerBounds() {}

    public static long of(Instance instance) {
        return of(instance, () -> false);
    }

    /** The same, but it leaves out the costlier part once {@code hurry} says so. */
    static long of(Instance instance, BooleanSupplier hurry) {
        if (!instance.isFlowShop()) {
            return new GoalBounds(instance, hurry).of(Goals.MAKESPAN);
        }
        HeadsAndTails paths = new HeadsAndTails(instance);
        long bound = Math.max(new OpenBounds(instance).makespan(paths), ResourceLoad.makespan(instance, paths, hurry));
        for (int job : instance.whole().jobsWithWork()) {
            bound = Math.max(bound, paths.end(job));
        }
        List<StageLoad> loads = IntStream.range(0, instance.stageCount())
                .filter(stage -> instance.stage(stage).visitors().length > 0)
                .mapToObj(stage -> new StageLoad(instance, stage, paths))
                .sorted(Comparator.comparingLong(StageLoad::quickBound).reversed())
                .toList();
        for (StageLoad load : loads) {
            bound = Math.max(bound, load.quickBound());
            if (!hurry.getAsBoolean()) {
                StageLoad part = load.bestPart(hurry);
                bound = part.raise(bound, hurry);
                bound = part.equals(load) ? bound : load.raise(bound, hurry);
            }
        }
        for (StageLoad load : loads.subList(0, Math.min(loads.size(), RAMPED_STAGES))) {
            bound = hurry.getAsBoolean() ? bound : RampedLoad.raise(bound, instance, load.index(), paths, hurry);
        }
        return bound;
    }
}
