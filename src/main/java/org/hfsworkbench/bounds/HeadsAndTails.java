package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Routes;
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
    private final Routes routes;

    /** By operation. */
    private final long[] head;

    private final long[] tail;
    private final int[] wait;
    private final long[] leastSetup;

    /** By job: its earliest end, and the least time that the jobs which wait for it take after that. */
    private final long[] end;

    private final long[] afterwards;

    public HeadsAndTails(Instance instance) {
        this.instance = instance;
        routes = instance.routes();
        head = new long[routes.count()];
        tail = new long[head.length];
        wait = new int[head.length];
        leastSetup = new long[head.length];
        end = instance.releases();
        afterwards = new long[end.length];
        Arrays.fill(head, Long.MAX_VALUE);
        Arrays.fill(wait, Integer.MAX_VALUE);
        Arrays.fill(leastSetup, Long.MAX_VALUE);
        IntStream.range(0, instance.stageCount()).forEach(this::addStage);
        int[] jobs = routes.jobsInOrder();
        Arrays.stream(jobs).forEachOrdered(this::addHeads);
        IntStream.range(0, jobs.length).forEachOrdered(at -> addTails(jobs[jobs.length - 1 - at]));
    }

    private void addStage(int index) {
        Stage stage = routes.centre(index);
        long ready = IntStream.range(0, stage.machineCount())
                .mapToLong(stage::ready)
                .min()
                .orElseThrow();
        for (int visit : stage.visitors()) {
            int each = routes.operationAt(index, visit);
            long setup = (long) stage.leastSetup(visit) + routes.setup(each);
            leastSetup[each] = Math.min(leastSetup[each], setup);
            wait[each] = Math.min(wait[each], StartRule.leastWait(stage, visit));
            head[each] = Math.min(head[each], ready + setup);
        }
    }

    private void addHeads(int job) {
        for (int other : routes.after(job)) {
            end[job] = Math.max(end[job], end[other]);
        }
        for (int each = routes.first(job); each <= routes.last(job); each++) {
            head[each] = Math.max(Math.max(head[each], instance.rules().earliest(each)), end[job] + wait[each]);
            end[job] = head[each] + routes.leastTime(each);
        }
    }

    private void addTails(int job) {
        long length = 0;
        for (int each = routes.last(job); each >= routes.first(job); each--) {
            tail[each] = length;
            length += (long) wait[each] + routes.leastTime(each);
        }
        for (int other : routes.after(job)) {
            afterwards[other] = Math.max(afterwards[other], length + afterwards[job]);
        }
    }

    /** The earliest start of the operation. */
    long head(int operation) {
        return head[operation];
    }

    /** The least time from the operation's end to its job's end. */
    long tail(int operation) {
        return tail[operation];
    }

    /** The least time from its job's arrival to its start. */
    int leastWait(int operation) {
        return wait[operation];
    }

    long leastSetup(int operation) {
        return leastSetup[operation];
    }

    /** The least time for which it holds a machine. */
    long work(int operation) {
        return leastSetup[operation] + routes.leastTime(operation);
    }

    /** The job's earliest end, or its release if it has no work. */
    long end(int job) {
        return end[job];
    }

    /** The least time from the job's end to that of the last job that waits for it. */
    long afterwards(int job) {
        return afterwards[job];
    }

    /** In a flow shop, as are those below: the earliest end of the job's last operation before this stage, or its release. */
    public long doneBefore(int stage, int job) {
        int each = routes.last(job);
        while (each >= routes.first(job) && routes.stage(each) >= stage) {
            each--;
        }
        return each < routes.first(job) ? instance.release(job) : head[each] + routes.leastTime(each);
    }

    /** 0 if the job skips the stage. */
    public long head(int stage, int job) {
        return routes.operationAt(stage, job) == Routes.NONE ? 0 : head[routes.operationAt(stage, job)];
    }

    /** The least time that the job takes at the later stages. */
    public long tail(int stage, int job) {
        int each = routes.first(job);
        while (each <= routes.last(job) && routes.stage(each) <= stage) {
            each++;
        }
        return each > routes.last(job) ? 0 : tail[each] + wait[each] + routes.leastTime(each);
    }

    /** The least time that a machine spends before the job: the setup after another job, or all the time up to a first job's start. */
    public long timeBefore(int index, int from, int job) {
        Stage stage = instance.stage(index);
        return from < stage.origin(0)
                ? stage.setup(from, job)
                : StartRule.start(stage, from, job, stage.ready(from - stage.origin(0)), doneBefore(index, job));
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
