package org.hfsworkbench.exact.milp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.exact.milp.LinearModel.Variable;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;

/**
 * One stage's binary variables in the paper's model. Names count from 1, with 0 and n + 1 for the dummy jobs. Where
 * the machines differ, {@code w} says which machine has a job and {@code f} which job a machine begins with.
 */
final class ArcVariables {
    final Stage stage;
    final int[] jobs;
    final boolean identical;
    private final String prefix;
    private final int[] slot;
    private final Variable[][] arcs;
    private final Variable[][] assigned;
    private final Variable[][] first;

    ArcVariables(Instance instance, int index) {
        stage = instance.stage(index);
        jobs = stage.visitors();
        identical = stage.identicalMachines();
        prefix = "_t" + (index + 1);
        slot = new int[instance.jobCount()];
        int count = jobs.length;
        arcs = new Variable[count + 1][count + 1];
        assigned = new Variable[identical ? 0 : stage.machineCount()][count];
        first = new Variable[assigned.length][count];
        for (int from = 0; from <= count; from++) {
            for (int to = 0; to <= count; to++) {
                arcs[from][to] = Variable.binary("x" + prefix + "_i" + (from == count ? 0 : jobs[from] + 1) + "_j"
                        + (to == count ? slot.length + 1 : jobs[to] + 1));
            }
        }
        for (int i = 0; i < count; i++) {
            slot[jobs[i]] = i;
            for (int machine = 0; machine < assigned.length; machine++) {
                assigned[machine][i] = Variable.binary(name("w", jobs[i]) + "_k" + (machine + 1));
                first[machine][i] = Variable.binary(name("f", jobs[i]) + "_k" + (machine + 1));
            }
        }
    }

    String name(String family) {
        return family + prefix;
    }

    String name(String family, int job) {
        return family + prefix + "_j" + (job + 1);
    }

    String name(String family, int from, int job) {
        String origin = identical ? "_i0" : "_k" + (from - stage.origin(0) + 1);
        return family + prefix + (isOrigin(from) ? origin : "_i" + (from + 1)) + "_j" + (job + 1);
    }

    boolean isOrigin(int from) {
        return from >= stage.origin(0);
    }

    /** Whatever the job can follow: the origins (one for all identical machines), then the other visitors. */
    int[] predecessors(int job) {
        return IntStream.concat(
                        (identical ? IntStream.of(0) : Arrays.stream(machines(job))).map(stage::origin),
                        Arrays.stream(jobs).filter(other -> other != job))
                .toArray();
    }

    /** The machines that may run the job. */
    int[] machines(int job) {
        return IntStream.range(0, stage.machineCount())
                .filter(machine -> stage.mayRun(job, machine))
                .toArray();
    }

    /** 1 if the job directly follows that predecessor. */
    Variable follows(int from, int job) {
        if (!isOrigin(from)) {
            return arcs[slot[from]][slot[job]];
        }
        return identical ? opens(job) : first[from - stage.origin(0)][slot[job]];
    }

    Variable opens(int job) {
        return arcs[jobs.length][slot[job]];
    }

    Variable closes(int job) {
        return arcs[slot[job]][jobs.length];
    }

    Variable runsOn(int job, int machine) {
        return assigned[machine][slot[job]];
    }

    /** Subtracts the job's processing time from the open row, and returns the part that is constant. */
    long subtractProcessing(LinearModel model, int job) {
        int least = stage.leastProcessing(job);
        if (!identical) {
            Arrays.stream(machines(job))
                    .forEach(machine -> model.plus(least - stage.processing(job, machine), runsOn(job, machine)));
        }
        return least;
    }
}
