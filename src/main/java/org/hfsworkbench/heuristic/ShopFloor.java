package org.hfsworkbench.heuristic;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/** Where the jobs and one stage's machines stand while a schedule is laid out, operation by operation. For one thread. */
@Internal
public final class ShopFloor {
    private final long[] releases;
    private final long[] done;
    private final long[] free;
    private final int[] last;

    public ShopFloor(Instance instance) {
        releases = instance.releases();
        done = new long[instance.jobCount()];
        free = new long[instance.mostMachines()];
        last = new int[instance.mostMachines()];
    }

    /** Begins a new schedule. */
    public void clear() {
        System.arraycopy(releases, 0, done, 0, done.length);
    }

    /** Begins the next stage, with all its machines empty. */
    public void enter(Stage stage) {
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            free[machine] = stage.ready(machine);
            last[machine] = stage.origin(machine);
        }
    }

    /** When the job would start if the machine ran it next. */
    public long start(Stage stage, int job, int machine) {
        return StartRule.start(stage, last[machine], job, free[machine], done[job]);
    }

    /** Makes the machine run the job next, until {@code end}. */
    public void run(int job, int machine, long end) {
        done[job] = end;
        free[machine] = end;
        last[machine] = job;
    }

    /** The end of the job's latest operation, or its release. */
    long done(int job) {
        return done[job];
    }

    long free(int machine) {
        return free[machine];
    }
}
