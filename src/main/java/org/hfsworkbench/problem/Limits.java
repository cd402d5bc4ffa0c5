package org.hfsworkbench.problem;

import java.util.Locale;

/**
 * The largest input that the workbench takes. docs/formats.md lists the same figures.
 *
 * @hidden
 */
@Internal
public final class Limits {
    public static final int JOBS = 20_000;
    public static final int STAGES = 5_000;
    public static final int STEPS = 5_000;

    /** The processing times of all jobs: one for each stage, or for each step and each machine that it names. */
    public static final int OPERATIONS = 2_000_000;

    public static final int MACHINES_PER_STAGE = 500;
    /** Jobs or families along one side of a setup matrix. */
    public static final int MATRIX_SIDE = 4_000;

    public static final int FAMILY_SETUPS = 1_000_000;
    public static final int NAME_LENGTH = 200;

    /** A longer note is cut, so that it fits a workbook's cell. */
    public static final int DETAIL_LENGTH = 10_000;

    /** One time, in ticks; it has to fit an int. */
    public static final long TIME = 1_000_000_000L;
    /** All times added up, in ticks; sort keys pack a time and a job into one long. */
    public static final long HORIZON = 1_000_000_000_000L;

    /** On one machine: closed times that repeat, and all its closed times until the whole calendar does. */
    public static final int REPEATS = 1_000;

    public static final int CLOSED_TIMES = 100_000;
    public static final int CLOSED_TIMES_IN_ALL = 2_000_000;

    /** How often closed time could interrupt work and setups, in the whole shop. */
    public static final int PAUSES = 10_000_000;

    /** The cells of all the setup matrices of a stage's own machines. */
    public static final int MACHINE_SETUPS = 50_000_000;

    public static final int RESOURCES = 20_000;

    /** Of one resource. */
    public static final int UNITS = 1_000_000;

    /** The resources that one stage, job or step names. */
    public static final int NEEDS = 100;

    public static final int WEIGHT = 1_000_000;
    public static final int RANKS = 6;

    /** The value of a rank of the objective, in ticks, in the worst schedule. */
    public static final long VALUE = 1_000_000_000_000_000_000L;

    public static final long JSON_BYTES = 512L << 20;
    /** Room for the most operations, with the longest names. */
    public static final long RESULT_BYTES = 8L << 30;

    public static final long TABLE_BYTES = 32L << 20;
    public static final long WORKBOOK_UNPACKED_BYTES = 128L << 20;
    public static final int TABLE_CELLS = 2_000_000;
    public static final int WORK_LIST_CELLS = 16 * OPERATIONS;
    public static final int NESTING = 16;

    private Limits() {}

    /** Refuses a count above its limit. */
    public static void require(long count, long limit, String what) {
        if (count > limit) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "more than %,d %s is past the limit; split the problem into smaller ones",
                    limit,
                    what));
        }
    }
}
