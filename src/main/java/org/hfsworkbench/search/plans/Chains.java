package org.hfsworkbench.search.plans;

import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;

/** One stage's machine sequences as linked lists. Each begins at its machine's origin, so splicing has no special case. */
final class Chains {
    static final int END = -1;

    final Stage stage;
    final int[] visitors;
    /** By job or origin. */
    final int[] next;
    /** Soft length from a job's start here to the finish. */
    final long[] fromStart;
    /** Soft length from a job's end here to the finish, by way of its next operation; also set if it skips the stage. */
    final long[] tail;
    /** Soft length of the paths that begin at the machines of later stages, and so never touch this one. */
    long laterOrigins;

    Chains(Instance instance, int index) {
        stage = instance.stage(index);
        visitors = stage.visitors();
        next = new int[stage.origin(stage.machineCount())];
        fromStart = new long[instance.jobCount()];
        tail = new long[instance.jobCount()];
    }

    void load(int[] order, int[] machineOf) {
        Arrays.fill(next, END);
        for (int position = order.length - 1; position >= 0; position--) {
            int origin = stage.origin(machineOf[order[position]]);
            next[order[position]] = next[origin];
            next[origin] = order[position];
        }
    }
}
