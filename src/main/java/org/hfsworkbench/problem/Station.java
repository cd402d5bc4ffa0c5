package org.hfsworkbench.problem;

import org.jspecify.annotations.Nullable;

/**
 * One machine with its own setups and open time: the {@link StartRule} under closed time, written once for all the solvers.
 * A time of {@link OpenTime#NEVER} or more means that the operation fits nowhere.
 *
 * @param stage as this machine sees it
 * @param windows null unless a plan is under way
 *
 * @hidden
 */
@Internal
public record Station(
        Stage stage,
        int machine,
        OpenTime open,
        boolean pausable,
        @Nullable Windows windows) {
    /** The earliest start after {@code from}, such that the job ends no sooner than {@code leastEnd}. */
    long start(int from, int job, long free, long done, long leastEnd) {
        int setup = stage.setup(from, job);
        long ready = windows == null || from < stage.origin(0) ? free : windows.setupFrom(machine, job, free);
        long setUp = open.after(Math.max(ready, StartRule.setupFrom(stage, from, job, done)), setup);
        long lateEnough = Math.max(startToEndAt(job, leastEnd), windows == null ? 0 : windows.earliest()[job]);
        return fit(job, Math.max(Math.max(setUp, lateEnough), done + stage.lagBefore(job)));
    }

    /** The first start from which the job ends no sooner than a moment. */
    public long startToEndAt(int job, long leastEnd) {
        return open.startToEndAt(leastEnd, stage.processing(job, machine), pausable);
    }

    /** The first moment, from this one on, at which the job's processing may begin. */
    public long fit(int job, long moment) {
        return open.fit(moment, pausable ? 1 : stage.processing(job, machine));
    }

    public long end(int job, long start) {
        int processing = stage.processing(job, machine);
        return open.isAlways() || !pausable ? start + processing : open.after(start, processing);
    }
}
