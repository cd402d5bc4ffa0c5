package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;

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
        return instance.rules().any() ? instance.rules().horizon() : byStage(instance)[instance.stageCount() - 1];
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
        return instance.routes().centres().stream()
                .mapToLong(stage -> Arrays.stream(stage.visitors())
                        .mapToLong(visit -> longestSetup(stage, visit))
                        .sum())
                .sum();
    }

    /** With the step's own. */
    static long longestSetup(Stage stage, int visit) {
        return (long) stage.longestSetup(visit) + stage.times.visits.setup()[visit];
    }

    /**
     * Past the last release and the last closed time that does not repeat, a whole period in which nothing happens could be cut
     * out of a schedule. So each operation adds at most one to its own times.
     */
    static long underRules(MachineWithCalendar[][] withCalendars, long lastRelease) {
        List<MachineWithCalendar> all =
                Arrays.stream(withCalendars).flatMap(Arrays::stream).toList();
        long period = all.stream()
                .mapToLong(withCalendar -> withCalendar.open().period())
                .distinct()
                .reduce(0, Calendar::commonPeriod);
        double total = (double) all.stream()
                .mapToLong(withCalendar -> Math.max(
                        withCalendar.open().settled(), withCalendar.stage().ready(withCalendar.machine())))
                .reduce(lastRelease, Math::max);
        for (MachineWithCalendar[] machines : withCalendars) {
            for (int job : machines[0].stage().visitors()) {
                double longest = 0;
                for (MachineWithCalendar withCalendar : machines) {
                    Stage stage = withCalendar.stage();
                    longest = Math.max(
                            longest,
                            withCalendar.open().longestSpan(longestSetup(stage, job))
                                    + withCalendar.open().longestSpan(stage.processing(job, withCalendar.machine())));
                }
                total += longest + (double) period + machines[0].stage().lagBefore(job);
            }
        }
        return (long) Math.min(total, (double) Limits.HORIZON);
    }
}
