package org.hfsworkbench.problem;

/**
 * One machine with its own setups and open time.
 * A time of {@link Calendar#NEVER} or more means that the operation fits nowhere.
 *
 * @param stage as this machine sees it
 *
 *
 * @hidden
 */
@Internal
public record MachineWithCalendar(Stage stage, int machine, Calendar open, boolean pausable) {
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
