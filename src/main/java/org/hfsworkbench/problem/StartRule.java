package org.hfsworkbench.problem;

/**
 * The start-time rule, written once for all the solvers: {@code start >= max(free + setup, done + wait)}.
 *
 * @hidden
 */
@Internal
public final class StartRule {
    private StartRule() {}

    /** The earliest start of a job whose previous operation ended at {@code done}, on a machine free at {@code free}. */
    public static long start(Stage stage, int from, int job, long free, long done) {
        int setup = stage.setup(from, job);
        return Branchless.max(free + setup, done + wait(stage, from, job, setup));
    }

    /** The least time between a job's previous operation and its start here, after {@code from}. */
    public static int wait(Stage stage, int from, int job) {
        return wait(stage, from, job, stage.setup(from, job));
    }

    /** The same, for a caller that has looked up the setup already. */
    public static int wait(Stage stage, int from, int job, int setup) {
        int lag = stage.lagBefore(job);
        if (stage.flagsVary) {
            return wait(lag, setup, stage.anticipatory(from, job) ? 0 : -1, stage.simultaneous(from, job) ? 0 : -1);
        }
        return wait(lag, setup, stage.notAnticipatory, stage.notSimultaneous);
    }

    /** {@code lag}, {@code max(lag, setup)} or {@code lag + setup}. A mask is all ones where its flag is off. */
    private static int wait(int lag, int setup, int notAnticipatory, int notSimultaneous) {
        return Math.max(lag + (setup & notSimultaneous), setup & notAnticipatory);
    }

    /** The least wait of a visiting job, whatever it follows. */
    public static int leastWait(Stage stage, int job) {
        int own = stage.times.visits.setup()[job];
        if (!stage.flagsVary) {
            return wait(stage, stage.origin(0), job, withOwn(stage.leastSetup(job), own));
        }
        int least = Integer.MAX_VALUE;
        for (int from = 0; from < stage.origin(stage.machineCount()); from++) {
            if (from >= stage.origin(0) || (from != job && stage.visits(from))) {
                least = Math.min(least, wait(stage, from, job, withOwn(stage.setup(from, job), own)));
            }
        }
        return least;
    }

    /** Cut off where it would not fit an int beside a lag. */
    private static int withOwn(int changeover, int own) {
        return (int) Math.min(Limits.TIME, (long) changeover + own);
    }

    /** Whether a job's wait at this stage can change with the job before it. */
    public static boolean waitDependsOnPredecessor(Stage stage) {
        return stage.hasSetups() && (stage.flagsVary || stage.notAnticipatory != 0 || stage.notSimultaneous != 0);
    }

    /** The earliest moment at which the job lets its setup begin; -1 if the setup need not wait for it. */
    public static long setupFrom(Stage stage, int from, int job, long done) {
        return !stage.simultaneous(from, job)
                ? done + stage.lagBefore(job)
                : !stage.anticipatory(from, job) ? done : -1;
    }
}
