package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The anticipatory or the simultaneous flag of a stage: one value, or one for each pair of jobs.
 *
 * @hidden
 */
@Internal
public final class Flag {
    private static final Flag YES = new Flag(true, null, 0);
    private static final Flag NO = new Flag(false, null, 0);

    private final boolean uniform;
    private final @Nullable BitSet pairs;
    private final int jobs;

    /** By machine: the job that it has just run, or its origin. Empty if no machine has run one. */
    private final int[] lastJobs;

    private Flag(boolean uniform, @Nullable BitSet pairs, int jobs, int... lastJobs) {
        this.lastJobs = lastJobs;
        this.uniform = uniform;
        this.pairs = pairs;
        this.jobs = jobs;
    }

    public static Flag of(boolean value) {
        return value ? YES : NO;
    }

    /** From an (n + 1) x n matrix whose row 0 is the initial setup. */
    public static Flag of(boolean[][] matrix) {
        int jobs = matrix.length - 1;
        if (jobs < 1 || Arrays.stream(matrix).anyMatch(row -> row.length != jobs)) {
            throw new InputException(
                    "a flag matrix needs a column for each job and one row more, for the initial setup");
        }
        Limits.require(jobs, Limits.MATRIX_SIDE, "jobs in a matrix");
        BitSet pairs = new BitSet();
        for (int row = 0; row <= jobs; row++) {
            for (int job = 0; job < jobs; job++) {
                pairs.set(row * jobs + job, matrix[row][job]);
            }
        }
        return new Flag(false, pairs, jobs);
    }

    /** The value when {@code job} follows {@code from}, which is a job or a machine's origin. */
    public boolean at(int from, int job) {
        if (pairs == null) {
            return uniform;
        }
        int before = from < jobs || lastJobs.length == 0 ? from : lastJobs[from - jobs];
        return pairs.get((before >= jobs ? 0 : before + 1) * jobs + job);
    }

    Flag after(int[] last) {
        return pairs == null ? this : new Flag(uniform, pairs, jobs, last);
    }

    public boolean variesByPair() {
        return pairs != null;
    }

    boolean fits(int jobCount) {
        return pairs == null || jobs == jobCount;
    }
}
