package org.hfsworkbench.problem;

import java.util.Arrays;

/**
 * How late a schedule can end if every operation starts as early as its sequences allow.
 *
 * @hidden
 */
@Internal
public final class Horizon {
    private Horizon() {}

    /** No time in such a schedule is later than this. */
    public static long of(Instance instance) {
        return byStage(instance)[instance.stageCount() - 1];
    }

    /** The paper's big-M of (14): no such schedule finishes stage t later than this. */
    public static long[] byStage(Instance instance) {
        long total = Math.max(
                Arrays.stream(instance.jobsWithWork())
                        .mapToLong(instance::release)
                        .max()
                        .orElse(0),
                instance.stages().stream()
                        .flatMap(stage -> stage.machines().stream())
                        .mapToLong(Machine::ready)
                        .max()
                        .orElse(0));
        long[] values = new long[instance.stageCount()];
        for (int index = 0; index < values.length; index++) {
            Stage stage = instance.stage(index);
            long longestLag =
                    Arrays.stream(stage.visitors()).map(stage::lagBefore).max().orElse(0);
            for (int job : stage.visitors()) {
                total += longestLag + stage.longestProcessing(job) + stage.longestSetup(job);
            }
            values[index] = total;
        }
        return values;
    }

    /** No schedule's setups add up to more. */
    static long ofSetups(Instance instance) {
        return instance.stages().stream()
                .mapToLong(stage -> Arrays.stream(stage.visitors())
                        .mapToLong(stage::longestSetup)
                        .sum())
                .sum();
    }
}
