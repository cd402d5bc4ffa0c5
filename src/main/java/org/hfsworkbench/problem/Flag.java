package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The anticipatory or the simultaneous flag of a stage: one value, or one for each pair of jobs.
 *
 * @hidden
 */
@Internal
public final class Flag {
    private static final Flag YES = new Flag(true, null, 0, new int[0]);
    private static final Flag NO = new Flag(false, null, 0, new int[0]);

    private final boolean uniform;
    private final @Nullable BitSet pairs;
    private final int jobs;

    /** By visit of the stage: its job. */
    private final int[] jobOf;

    /** By machine: the visit that it has just run, or its origin. Empty if no machine has run one. */
    private final int[] lastVisits;

    private Flag(boolean uniform, @Nullable BitSet pairs, int jobs, int[] jobOf, int... lastVisits) {
        this.jobOf = jobOf;
        this.lastVisits = lastVisits;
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
        return new Flag(false, pairs, jobs, IntStream.range(0, jobs).toArray());
    }

    /** The value when a visit follows {@code from}, which is another or a machine's origin. */
    public boolean at(int from, int visit) {
        if (pairs == null) {
            return uniform;
        }
        int before = from < jobOf.length || lastVisits.length == 0 ? from : lastVisits[from - jobOf.length];
        return cell(before >= jobOf.length ? 0 : jobOf[before] + 1, jobOf[visit]);
    }

    /** As the matrix was declared. */
    public boolean cell(int row, int job) {
        return pairs == null ? uniform : pairs.get(row * jobs + job);
    }

    Flag over(Visits visits) {
        return pairs == null ? this : new Flag(uniform, pairs, jobs, visits.job());
    }

    Flag after(int[] last) {
        return pairs == null ? this : new Flag(uniform, pairs, jobs, jobOf, last);
    }

    public boolean variesByPair() {
        return pairs != null;
    }

    boolean fits(int jobCount) {
        return pairs == null || jobs == jobCount;
    }
}
