package org.hfsworkbench.heuristic;

import java.util.Arrays;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/** The state with time running backwards from the finish: a job "starts" where it really ends, and goes before the machine's others. */
final class BackwardState implements DispatchState {
    private static final int NONE = -1;

    private final long[] releases;

    /** By job: the time to the finish from the end of its operation at this stage. */
    private final long[] tail;

    /** By machine: its earliest job so far, and the time from that job's start to the finish. */
    private final int[] first;

    private final long[] fromStart;
    private long longestFromRelease;

    BackwardState(Instance instance) {
        releases = instance.releases();
        tail = new long[instance.jobCount()];
        first = new int[instance.mostMachines()];
        fromStart = new long[instance.mostMachines()];
    }

    @Override
    public void clear() {
        Arrays.fill(tail, 0);
        longestFromRelease = 0;
    }

    @Override
    public void enter(Stage stage) {
        Arrays.fill(first, NONE);
        Arrays.fill(fromStart, 0);
    }

    @Override
    public long arrival(Stage stage, int job) {
        return tail[job];
    }

    @Override
    public long start(Stage stage, int job, int machine) {
        int next = first[machine];
        return Branchless.max(tail[job], next == NONE ? 0 : stage.setup(machine, job, next) + fromStart[machine]);
    }

    @Override
    public void run(Stage stage, int job, int machine, long end) {
        if (first[machine] != NONE) {
            settleFirst(stage, job, machine);
        }
        first[machine] = job;
        fromStart[machine] = end;
    }

    /** A job's wait is known only once its predecessor is. */
    private void settleFirst(Stage stage, int from, int machine) {
        int job = first[machine];
        tail[job] = StartRule.wait(stage.on(machine), from, job) + fromStart[machine];
        longestFromRelease = Branchless.max(longestFromRelease, releases[job] + tail[job]);
    }

    @Override
    public long free(int machine) {
        return fromStart[machine];
    }

    @Override
    public long leave(Stage stage) {
        long longest = 0;
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            if (first[machine] != NONE) {
                int origin = stage.origin(machine);
                settleFirst(stage, origin, machine);
                fromStart[machine] += stage.ready(machine) + stage.setup(machine, origin, first[machine]);
                longest = Math.max(longest, fromStart[machine]);
            }
        }
        return Math.max(longest, longestFromRelease);
    }
}
