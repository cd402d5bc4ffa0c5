package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;

/**
 * Whose visits a stage's arrays are indexed by. In a flow shop there is one for each job, skipped or not, and so the index is the job. Otherwise
 * there is one for each operation that may run there, which keeps memory in proportion to the operations.
 *
 * @param step by visit, from 1; for a job with no route it is the stage's number
 * @param setup by visit: the step's own, in ticks
 * @param families by visit: what its changeovers go by
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared, and never changed once made.
record Visits(boolean areJobs, int[] job, int[] step, int[] setup, List<String> families) {
    static Visits of(boolean areJobs, List<Visit> visits) {
        return new Visits(
                areJobs,
                visits.stream().mapToInt(Visit::job).toArray(),
                visits.stream().mapToInt(Visit::step).toArray(),
                visits.stream().mapToInt(Visit::setup).toArray(),
                visits.stream().map(Visit::family).toList());
    }

    Visits rescaled(IntUnaryOperator ticks) {
        return new Visits(areJobs, job, step, Arrays.stream(setup).map(ticks).toArray(), families);
    }
}
