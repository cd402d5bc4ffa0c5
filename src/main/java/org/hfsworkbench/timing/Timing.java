package org.hfsworkbench.timing;

import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StepMatcher;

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
        int[] numbers = StepMatcher.of(graph.instance, schedule);
        for (int index = 0; index < numbers.length; index++) {
            timer.start[numbers[index]] = schedule.operations().get(index).start();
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
        return graph.schedule(timer.list.machine, each -> timer.start[each], each -> timer.end[each]);
    }
}
