package org.hfsworkbench.exact;

import java.util.Arrays;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.timing.Sequences;

/** Turns the arcs that a solver chose at one stage into machine sequences, and says so if they form none. */
@Internal
public final class ArcSequences {
    private static final int NONE = -1;

    private final Instance instance;
    private final int index;
    private final Stage stage;
    private final int[] next;
    private final boolean[] entered;
    private int opened;

    public ArcSequences(Instance instance, int index) {
        this.instance = instance;
        this.index = index;
        stage = instance.stage(index);
        next = new int[stage.origin(stage.machineCount())];
        entered = new boolean[instance.jobCount()];
        Arrays.fill(next, NONE);
    }

    /** Identical machines share one origin in the models, so each arc from it takes the next unused machine. */
    public void link(int from, int job) {
        int source = from >= stage.origin(0) && stage.identicalMachines() ? stage.origin(opened++) : from;
        if (source >= next.length) {
            throw broken("more routes begin than there are machines");
        }
        if (entered[job] || next[source] != NONE) {
            throw broken("the routes branch or merge at " + instance.jobName(job));
        }
        entered[job] = true;
        next[source] = job;
    }

    public void writeTo(Sequences sequences) {
        Set<Integer> unreached = Arrays.stream(stage.visitors()).boxed().collect(Collectors.toCollection(TreeSet::new));
        int position = 0;
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            for (int job = next[stage.origin(machine)]; job != NONE; job = next[job]) {
                if (!stage.mayRun(job, machine)) {
                    throw broken(instance.jobName(job) + " may not run on " + stage.machineName(machine));
                }
                sequences.order(index)[position++] = job;
                sequences.machines(index)[job] = machine;
                unreached.remove(job);
            }
        }
        if (!unreached.isEmpty()) {
            throw broken("no machine's route reaches "
                    + instance.jobName(unreached.iterator().next()));
        }
    }

    private NoScheduleException broken(String problem) {
        return new NoScheduleException("at " + stage.name() + ", " + problem);
    }
}
