package org.hfsworkbench.bounds;

import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/**
 * For each operation, the least time that must pass before it and after it, whatever the other jobs do.
 *
 * @hidden
 */
@Internal
public final class HeadsAndTails {
    private final Instance instance;
    private final long[][] done;
    private final long[][] head;
    private final long[][] tail;

    public HeadsAndTails(Instance instance) {
        this.instance = instance;
        int stages = instance.stageCount();
        done = new long[stages + 1][];
        head = new long[stages][instance.jobCount()];
        tail = new long[stages][instance.jobCount()];
        done[0] = instance.releases();
        for (int index = 0; index < stages; index++) {
            Stage stage = instance.stage(index);
            long ready = IntStream.range(0, stage.machineCount())
                    .mapToLong(stage::ready)
                    .min()
                    .orElseThrow();
            done[index + 1] = done[index].clone();
            for (int job : stage.visitors()) {
                int wait = StartRule.leastWait(stage, job);
                head[index][job] = Math.max(
                        Math.max(ready + stage.leastSetup(job), instance.rules().earliest(index, job)),
                        done[index][job] + wait);
                done[index + 1][job] = head[index][job] + stage.leastProcessing(job);
                for (int earlier = 0; earlier < index; earlier++) {
                    tail[earlier][job] += (long) wait + stage.leastProcessing(job);
                }
            }
        }
    }

    /** The earliest end of the job's last operation before this stage, or its release. */
    public long doneBefore(int stage, int job) {
        return done[stage][job];
    }

    /** The earliest start of the operation. */
    public long head(int stage, int job) {
        return head[stage][job];
    }

    /** The least time from the operation's end to the job's end. */
    public long tail(int stage, int job) {
        return tail[stage][job];
    }

    /** The least time that a machine spends before the job: the setup after another job, or all the time up to a first job's start. */
    public long timeBefore(int index, int from, int job) {
        Stage stage = instance.stage(index);
        return from < stage.origin(0)
                ? stage.setup(from, job)
                : StartRule.start(stage, from, job, stage.ready(from - stage.origin(0)), done[index][job]);
    }

    /** The earliest start of the operation as the first on a machine. */
    public long earliestAsFirst(int index, int job) {
        Stage stage = instance.stage(index);
        long earliest = Long.MAX_VALUE;
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            if (stage.mayRun(job, machine)) {
                earliest = Math.min(earliest, timeBefore(index, stage.origin(machine), job));
            }
        }
        return earliest;
    }
}
