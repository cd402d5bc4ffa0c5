package org.hfsworkbench.exact.cpsat;

import org.hfsworkbench.bounds.HeadsAndTails;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.timing.Sequences;

/** What each arc adds to the load of a stage's machines. Where they differ, the cheapest machine counts. */
record RoutingCosts(Instance instance, int index, HeadsAndTails paths) {
    Stage stage() {
        return instance.stage(index);
    }

    /** How many can be in use. */
    int machines() {
        return Math.min(stage().machineCount(), stage().visitors().length);
    }

    /** From time 0 to the end of a machine's first job. */
    long opening(int job) {
        return paths.earliestAsFirst(index, job) + stage().leastProcessing(job);
    }

    long between(int from, int job) {
        return (long) stage().setup(from, job) + stage().leastProcessing(job);
    }

    long closing(int job) {
        return paths.tail(index, job);
    }

    /** No more than the plan's makespan, and equal to it only if no machine ever waits. */
    double meanLoad(Sequences plan) {
        int[] before = plan.predecessors(index);
        long load = 0;
        for (int job : plan.order(index)) {
            load += closing(job)
                    + (before[job] >= stage().origin(0)
                            ? opening(job)
                            : between(before[job], job) - closing(before[job]));
        }
        return (double) load / machines();
    }
}
