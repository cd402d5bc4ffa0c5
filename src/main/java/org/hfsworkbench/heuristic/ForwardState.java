package org.hfsworkbench.heuristic;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Placement;
import org.jspecify.annotations.Nullable;

/** Where the jobs and one stage's machines stand while a schedule is laid out, operation by operation. For one thread. */
@Internal
public final class ForwardState implements DispatchState {
    private final long[] releases;
    private final long[] done;
    private final long[] free;
    private final int[] last;

    /** Null where the machines are always open. */
    private final @Nullable OperationGraph graph;

    private final @Nullable Placement placement;

    private int index;

    public ForwardState(Instance instance) {
        releases = instance.releases();
        graph = instance.rules().uses(Rules.Rule.CLOSED_TIME) ? OperationGraph.of(instance) : null;
        placement = graph == null ? null : new Placement(graph, false);
        done = new long[instance.jobCount()];
        free = new long[instance.mostMachines()];
        last = new int[instance.mostMachines()];
    }

    @Override
    public void clear() {
        index = -1;
        System.arraycopy(releases, 0, done, 0, done.length);
    }

    @Override
    public void enter(Stage stage) {
        index++;
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            free[machine] = stage.ready(machine);
            last[machine] = stage.origin(machine);
        }
    }

    @Override
    public long arrival(Stage stage, int job) {
        return done[job] + stage.lagBefore(job);
    }

    @Override
    public long start(Stage stage, int job, int machine) {
        return StartRule.start(stage.on(machine), last[machine], job, free[machine], done[job]);
    }

    @Override
    public long end(Stage stage, int job, int machine, int processing) {
        if (graph == null || placement == null) {
            return start(stage, job, machine) + processing;
        }
        int on = graph.firstMachine[index] + machine;
        int from = last[machine] == stage.origin(machine) ? graph.origin(on) : graph.operationAt(last[machine], index);
        placement.place(graph.operationAt(job, index), on, from, graph.calendar[on].upTo(free[machine]), done[job], 0);
        return placement.end;
    }

    @Override
    public void run(Stage stage, int job, int machine, long end) {
        done[job] = end;
        free[machine] = end;
        last[machine] = job;
    }

    /** By job: the end of its latest operation, or its release. */
    long[] done() {
        return done;
    }

    @Override
    public long free(int machine) {
        return free[machine];
    }

    @Override
    public long leave(Stage stage) {
        long latest = 0;
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            latest = Math.max(latest, last[machine] == stage.origin(machine) ? 0 : free[machine]);
        }
        return latest;
    }
}
