package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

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
     * out of a schedule. So each operation adds at most one to its own times, and
     * one more where its setup may wait for a resource.
     */
    static long underRules(Routes routes, OpenTimes open, SharedResources resources, long lastRelease) {
        List<Availability> counts = IntStream.range(0, resources.all().size())
                .mapToObj(resources::availability)
                .toList();
        long period = LongStream.concat(
                        open.all().mapToLong(Calendar::period), counts.stream().mapToLong(Availability::period))
                .distinct()
                .reduce(0, Calendar::commonPeriod);
        double total = (double) Stream.of(
                        open.all().mapToLong(Calendar::settled),
                        counts.stream().mapToLong(Availability::settled),
                        routes.centres().stream()
                                .flatMap(stage -> stage.machines().stream())
                                .mapToLong(Machine::ready))
                .flatMapToLong(moments -> moments)
                .reduce(lastRelease, Math::max);
        for (int index = 0; index < open.machines.length; index++) {
            for (int visit : routes.centre(index).visitors()) {
                double longest = 0;
                for (MachineWithCalendar withCalendar : open.machines[index]) {
                    Stage stage = withCalendar.stage();
                    int machine = withCalendar.machine();
                    longest = Math.max(
                            longest,
                            open.ofSetups(index, machine).longestSpan(longestSetup(stage, visit))
                                    + open.ofProcessing(routes.operationAt(index, visit), index, machine)
                                            .longestSpan(stage.processing(visit, machine)));
                }
                total += longest
                        + (resources.areNeeded() ? 2.0 : 1.0) * (double) period
                        + routes.centre(index).lagBefore(visit);
            }
        }
        return (long) Math.min(total, (double) Limits.HORIZON);
    }
}
