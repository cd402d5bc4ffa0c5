package org.hfsworkbench.randomkey;

import java.util.Arrays;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/** Reads RKGAF's chromosome: a key for each job at each stage, stage after stage. Keys at skipped stages do nothing. */
final class AllStagesDecoder implements Population.Decoder {
    private final Instance instance;
    private final Sequences sequences;
    private final long[] releases;
    private final long[] done;
    private final long[] free;
    private final int[] last;
    private final long[] scratch;

    AllStagesDecoder(Instance instance) {
        this.instance = instance;
        sequences = new Sequences(instance);
        releases = instance.releases();
        done = new long[instance.jobCount()];
        scratch = new long[instance.jobCount()];
        free = new long[instance.mostMachines()];
        last = new int[instance.mostMachines()];
    }

    /** The keys that decode to these sequences. */
    int[] encode(Sequences source) {
        int jobs = instance.jobCount();
        int[] keys = new int[instance.stageCount() * jobs];
        Arrays.fill(keys, Keys.ONE);
        for (int stage = 0; stage < instance.stageCount(); stage++) {
            int[] order = source.order(stage);
            for (int position = 0; position < order.length; position++) {
                keys[stage * jobs + order[position]] += source.machines(stage)[order[position]] * Keys.ONE
                        + Keys.ONE / (order.length + 1) * (position + 1);
            }
        }
        return keys;
    }

    @Override
    public long makespan(int[] keys) {
        System.arraycopy(releases, 0, done, 0, done.length);
        long makespan = 0;
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            int offset = index * done.length;
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                free[machine] = stage.ready(machine);
                last[machine] = stage.origin(machine);
            }
            Keys.sortByFraction(keys, offset, sequences.order(index), scratch);
            for (int job : sequences.order(index)) {
                int machine = Keys.machine(stage, job, keys[offset + job]);
                sequences.machines(index)[job] = machine;
                done[job] = StartRule.start(stage, last[machine], job, free[machine], done[job])
                        + stage.processing(job, machine);
                free[machine] = done[job];
                last[machine] = job;
                makespan = Branchless.max(makespan, done[job]);
            }
        }
        return makespan;
    }

    @Override
    public Sequences sequences() {
        return sequences;
    }
}
