package org.hfsworkbench.randomkey;

import java.util.Arrays;
import org.hfsworkbench.heuristic.ForwardState;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.timing.Sequences;

/** Reads RKGAF's chromosome: a key for each job at each stage, stage after stage. Keys at skipped stages do nothing. */
final class AllStagesDecoder implements Population.Decoder {
    private final Instance instance;
    private final Sequences sequences;
    private final ForwardState state;
    private final long[] scratch;

    AllStagesDecoder(Instance instance) {
        this.instance = instance;
        sequences = new Sequences(instance);
        state = new ForwardState(instance);
        scratch = new long[instance.jobCount()];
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
        state.clear();
        long makespan = 0;
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            int offset = index * instance.jobCount();
            state.enter(stage);
            Keys.sortByFraction(keys, offset, sequences.order(index), scratch);
            for (int job : sequences.order(index)) {
                int machine = Keys.machine(stage, job, keys[offset + job]);
                sequences.machines(index)[job] = machine;
                long end = state.start(stage, job, machine) + stage.processing(job, machine);
                state.run(stage, job, machine, end);
                makespan = Branchless.max(makespan, end);
            }
        }
        return makespan;
    }

    @Override
    public Sequences sequences() {
        return sequences;
    }
}
