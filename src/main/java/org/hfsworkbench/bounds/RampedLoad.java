package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.OptionalLong;
import java.util.function.BooleanSupplier;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;

/** Bounds the makespan by a stage's load and the {@link Ramp}s at both of its ends. */
final class RampedLoad {
    /** For each end of a stage: a few milliseconds. */
    private static final long STEPS = 100_000;

    private RampedLoad() {}

    /** Returns the larger of that bound and {@code known}. */
    static long raise(long known, Instance instance, int index, HeadsAndTails paths, BooleanSupplier hurry) {
        Stage stage = instance.stage(index);
        int machines = stage.machineCount();
        int[] jobs = stage.visitors();
        if (machines > Ramp.MOST_JOBS || jobs.length < 2 * machines) {
            return known;
        }
        long load = Arrays.stream(jobs)
                .mapToLong(job -> (long) stage.leastProcessing(job) + stage.leastSetupAfterJob(job))
                .sum();
        Ramp[] ends = {new Ramp(instance, index, paths, false, STEPS), new Ramp(instance, index, paths, true, STEPS)};
        OptionalLong[] losses = {OptionalLong.empty(), OptionalLong.empty()};
        long bound = known;
        // The two ends may share a job, but no more.
        for (int each = 1;
                each * machines <= Ramp.MOST_JOBS && (2 * each - 1) * machines <= jobs.length && !hurry.getAsBoolean();
                each++) {
            for (int end = 0; end < ends.length; end++) {
                OptionalLong loss = ends[end].loss(each);
                losses[end] = loss.isPresent() ? loss : losses[end];
            }
            if (losses[0].isPresent() && losses[1].isPresent()) {
                long total = load + losses[0].getAsLong() + losses[1].getAsLong();
                bound = Math.max(
                        bound,
                        Math.min(StageLoad.ceilingOf(total, machines), withOneMachineHolding(2 * each - 2, stage)));
            }
        }
        return bound;
    }

    /** The ramps assume enough jobs on every machine. If one has at most this many, the others must do the rest. */
    private static long withOneMachineHolding(int few, Stage stage) {
        int[] jobs = stage.visitors();
        long rest = Arrays.stream(jobs)
                .mapToLong(job -> (long) stage.leastProcessing(job) + stage.leastSetup(job))
                .sorted()
                .limit((long) jobs.length - few)
                .sum();
        return stage.machineCount() == 1 ? Long.MAX_VALUE : StageLoad.ceilingOf(rest, stage.machineCount() - 1);
    }
}
