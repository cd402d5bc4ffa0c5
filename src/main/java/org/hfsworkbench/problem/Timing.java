package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The earliest times of machine sequences under plant rules. Every rule is monotone, so timing the jobs again and again, each
 * after its predecessors' latest times, ends at the earliest timing if there is one.
 *
 * @hidden
 */
@Internal
public final class Timing {
    /** Passes beyond one for each operation, for closed time to move them on. */
    private static final int SPARE_PASSES = 200;

    /** Large sequences that contradict themselves are given up after this much work, in operations, or so much for each operation. */
    private static final int MOST_WORK = 1_000_000;

    private static final int MOST_WORK_EACH = 30;

    private final Instance instance;
    private Sequences sequences;
    private final Router router;
    private final @Nullable Remainder remainder;

    /** By stage and job. */
    private final int[][] before;

    private final long[][] start;
    private final long[][] end;
    private final long[][] leaves;

    private final long[] completions;

    /** By job: it could not keep its maximum lags. Times only rise, so it cannot in a later pass either. */
    private final boolean[] hopeless;

    private int faults;
    private long work;
    private boolean settled = true;

    /** Makes room; {@link #time} fills it. */
    public Timing(Instance instance) {
        this.instance = instance;
        sequences = new Sequences(instance);
        router = new Router(instance);
        remainder = instance.rules().remainder().orElse(null);
        before = new int[instance.stageCount()][instance.jobCount()];
        start = new long[before.length][instance.jobCount()];
        end = new long[before.length][instance.jobCount()];
        leaves = new long[before.length][instance.jobCount()];
        completions = instance.releases();
        hopeless = new boolean[instance.jobCount()];
    }

    /** With as many passes as any valid sequences are likely to need. */
    static Timing of(Instance instance, Sequences sequences) {
        Timing timing = new Timing(instance);
        if (instance.rules().pushBack()) {
            timing.time(sequences, sequences.jobOrder(), SPARE_PASSES + instance.operationCount());
        } else {
            timing.timeStageByStage(sequences);
        }
        return timing;
    }

    /** Where no stage holds up an earlier one, one pass is enough however the jobs overtake each other. */
    private void timeStageByStage(Sequences decisions) {
        sequences = decisions;
        router.clear();
        for (int index = 0; index < start.length; index++) {
            for (int job : sequences.order(index)) {
                completions[job] = router.passOne(index, job, sequences.machines(index)[job], completions[job]);
                faults += router.faults();
                start[index][job] = router.start[index];
                end[index][job] = completions[job];
            }
        }
    }

    /** Allocates nothing. The jobs are taken in the given order, and times that have not settled after so many passes count as a fault. */
    public void time(Sequences decisions, int[] jobs, int mostPasses) {
        sequences = decisions;
        router.clear();
        for (int index = 0; index < before.length; index++) {
            Arrays.fill(leaves[index], 0);
            Arrays.fill(start[index], 0);
            for (int job : sequences.order(index)) {
                int slot = router.slot(index, sequences.machines(index)[job]);
                before[index][job] = router.last[slot];
                router.last[slot] = job;
            }
        }
        boolean changed = true;
        Arrays.fill(hopeless, false);
        work = 0;
        long mostWork = Math.max(MOST_WORK, (long) MOST_WORK_EACH * jobs.length * before.length);
        for (int pass = 0; changed && pass < mostPasses && work < mostWork; pass++) {
            faults = 0;
            changed = false;
            router.clear();
            for (int job : jobs) {
                changed |= time(job);
            }
            work += (long) jobs.length * before.length + router.pushes();
        }
        settled = !changed;
        faults += changed ? 1 : 0;
    }

    /** False if the times went on rising. */
    boolean isSettled() {
        return settled;
    }

    /** Of the last {@link #time}, in operations. */
    public long work() {
        return work;
    }

    /** How many changeovers and waits break a rule. */
    public int faults() {
        return faults;
    }

    /** Returns whether that lets any machine go at another time. */
    private boolean time(int job) {
        for (int index : router.route(job)) {
            int machine = sequences.machines(index)[job];
            int from = before[index][job];
            router.machine[index] = machine;
            router.last[router.slot(index, machine)] = from;
            router.free[router.slot(index, machine)] =
                    from < instance.jobCount() ? leaves[index][from] : ready(index, machine);
        }
        completions[job] = router.pass(job, !hopeless[job]);
        hopeless[job] = router.gaveUp();
        faults += router.faults();
        boolean changed = false;
        for (int index : router.route(job)) {
            changed |= leaves[index][job] != router.leaves[index]
                    || (remainder != null && start[index][job] != router.start[index]);
            start[index][job] = router.start[index];
            end[index][job] = router.end[index];
            leaves[index][job] = router.leaves[index];
        }
        return changed;
    }

    /** A job from before now may still block the machine. */
    private long ready(int index, int machine) {
        int holder = remainder == null ? -1 : remainder.windows(index).holder()[machine];
        return Math.max(
                instance.stage(index).ready(machine),
                remainder == null || holder < 0 ? 0 : start[remainder.stageAfter(index, holder)][holder]);
    }

    /** Takes the times of a valid schedule with the same sequences. */
    void adopt(Schedule schedule) {
        for (Operation operation : schedule.operations()) {
            start[operation.stage()][operation.job()] = operation.start();
            end[operation.stage()][operation.job()] = operation.end();
            completions[operation.job()] = operation.end();
        }
        faults = 0;
        settled = true;
    }
    /** By job. */
    public long[] completions() {
        return completions;
    }

    /** 0 if the times keep every rule. */
    public long breach() {
        return instance.rules().breach(completions, faults);
    }

    Schedule toSchedule() {
        return new Schedule(
                instance.scale(),
                IntStream.range(0, start.length)
                        .boxed()
                        .flatMap(index -> Arrays.stream(sequences.order(index))
                                .mapToObj(job -> new Operation(
                                        job,
                                        index,
                                        sequences.machines(index)[job],
                                        start[index][job],
                                        end[index][job])))
                        .toList());
    }
}
