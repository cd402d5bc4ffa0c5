package org.hfsworkbench.timing;

import java.util.Arrays;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StepMatcher;
import org.jspecify.annotations.Nullable;

/**
 * The earliest times of machine sequences under plant rules. They may break the rules.
 *
 * @hidden
 */
@Internal
public final class Timing {
    private final OperationGraph graph;
    private final Timer timer;
    private final boolean keepsOrder;
    private @Nullable Schedule adopted;
    private int faults;
    private boolean isSettled;

    Timing(OperationGraph graph, Sequences sequences, boolean keepsOrder) {
        this.graph = graph;
        this.keepsOrder = keepsOrder;
        timer = Timer.of(graph, false);
        if (timer.placement.resources != null) {
            timer.placement.resources.keepsOrder = keepsOrder;
        }
        Solution solution = Solution.of(graph, sequences);
        timer.load((graph.pushesBack ? solution.byJobs(graph) : solution).order(), solution.machine(), true);
        faults = timer.faults();
        isSettled = timer.isSettled();
    }

    /** False if the times went on rising. */
    public boolean isSettled() {
        return isSettled;
    }

    /** In operations placed. */
    public long work() {
        return timer.work();
    }

    boolean endsAnyJobAfter(Schedule schedule) {
        long[] ends = graph.release.clone();
        schedule.operations()
                .forEach(operation -> ends[operation.job()] = Math.max(ends[operation.job()], operation.end()));
        long[] own = completions();
        return Arrays.stream(graph.jobs).anyMatch(job -> own[job] > ends[job]);
    }

    /** Takes the times of a valid schedule with the same sequences. */
    void adopt(Schedule schedule) {
        adopted = schedule;
        int[] numbers = StepMatcher.of(graph.instance, schedule);
        for (int index = 0; index < numbers.length; index++) {

            timer.end[numbers[index]] = schedule.operations().get(index).end();
        }

        faults = 0;
        isSettled = true;
    }

    /** By job. */
    public long[] completions() {
        return timer.completions();
    }

    /** 0 if the times keep every rule. */
    public long breach() {
        return graph.instance.rules().breach(timer.completions(), faults);
    }

    Schedule toSchedule() {
        if (adopted != null) {
            return adopted;
        }
        Reservations reservations = timer.reservations;
        if (reservations != null) {
            reservations.postponeSetups(keepsOrder);
        }
        return graph.schedule(
                timer.list.machine,
                each -> reservations == null || reservations.setupStart[each] == timer.start[each]
                        ? Schedule.JUST_IN_TIME
                        : reservations.setupStart[each],
                each -> timer.start[each],
                each -> timer.end[each]);
    }
}
