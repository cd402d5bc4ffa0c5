package org.hfsworkbench.problem;

import org.jspecify.annotations.Nullable;

/**
 * What one step of a job needs at one stage, in ticks, while a shop is built.
 *
 * @param step from 1
 * @param usual 0 if the job skips the stage
 * @param byMachine null if every machine takes the usual time; 0 bars a machine
 * @param maxLag after the step; {@link Calendar#NEVER} for none
 */
@SuppressWarnings("ArrayRecordComponent") // Never compared.
record Visit(
        int job,
        int step,
        int usual,
        int @Nullable [] byMachine,
        int setup,
        int lagBefore,
        int lagAfter,
        long maxLag,
        String family) {
    static Visit skipped(int job, String family) {
        return new Visit(job, 0, 0, null, 0, 0, 0, Calendar.NEVER, family);
    }

    int timeOn(int machine) {
        return byMachine == null ? usual : byMachine[machine];
    }
}
