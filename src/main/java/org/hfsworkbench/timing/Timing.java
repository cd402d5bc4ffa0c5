package org.hfsworkbench.timing;

import java.util.Arrays;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;

/**
 * The earliest times of machine sequences under plant rules. They may break the rules.
 *
 * @hidden
 */
@Internal
public final class Timing {
    private final OperationGraph graph;
    private final Timer timer;
    private int faults;
    private boolean isSettled;

    Timing(OperationGraph graph, Sequences sequences) {
        this.graph = graph;
        timer = Timer.of(graph, false);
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

    /** Takes the times of a valid schedule with the same sequences. */
    void adopt(Schedule schedule) {
        for (Operation given : schedule.operations()) {
            int operation = graph.operationAt(given.job(), given.stage());
            timer.start[operation] = given.start();
            timer.end[operation] = given.end();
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
        return new Schedule(
                graph.instance.scale(),
                Arrays.stream(timer.list.order)
                        .mapToObj(
                                each -> graph.timed(each, timer.list.machine[each], timer.start[each], timer.end[each]))
                        .toList());
    }
}
