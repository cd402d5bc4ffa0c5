package org.hfsworkbench.io.stored;

import java.util.ArrayList;
import java.util.List;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.timing.Sequences;

/** The mistakes that decoders most often make, so that a wrong timing can be traced to one. For a shop with no plant rules. */
enum DecoderMistake {
    NO_INITIAL_SETUPS("leaving out each machine's initial setup"),
    TRANSPOSED_SETUPS("reading the setup matrix as [to][from]"),
    NO_SETUPS("leaving out the setups"),
    NO_LAGS("leaving out the lags");

    final String description;

    DecoderMistake(String description) {
        this.description = description;
    }

    /** The schedule's sequences, timed with this mistake. */
    Schedule retime(Instance instance, Schedule schedule) {
        Sequences sequences = Sequences.of(instance, schedule);
        List<Operation> operations = new ArrayList<>();
        long[] done = instance.releases();
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            int[] before = sequences.predecessors(index);
            for (int job : sequences.order(index)) {
                int machine = sequences.machines(index)[job];
                boolean isFirst = before[job] == stage.origin(machine);
                int setup = this == NO_SETUPS || (this == NO_INITIAL_SETUPS && isFirst)
                        ? 0
                        : this == TRANSPOSED_SETUPS && !isFirst
                                ? stage.setup(job, before[job])
                                : stage.setup(before[job], job);
                boolean setupWaits = !stage.anticipatory(before[job], job) || !stage.simultaneous(before[job], job);
                int wait = this != NO_LAGS ? StartRule.wait(stage, before[job], job, setup) : setupWaits ? setup : 0;
                long start = Math.max((isFirst ? stage.ready(machine) : done[before[job]]) + setup, done[job] + wait);
                done[job] = start + stage.processing(job, machine);
                operations.add(new Operation(job, index, machine, start, done[job]));
            }
        }
        return new Schedule(instance.scale(), operations);
    }
}
