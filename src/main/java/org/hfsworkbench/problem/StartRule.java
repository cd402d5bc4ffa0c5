package org.hfsworkbench.problem;

/** The start-time rule, written once for all the solvers: {@code start >= max(free + setup, done + wait)}. */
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
        if (!stage.simultaneous(from, job)) {
            return lag + setup;
        }
        return stage.anticipatory(from, job) ? lag : Math.max(lag, setup);
    }

    /** The least wait of a visiting job, whatever it follows. */
    public static int leastWait(Stage stage, int job) {
        if (!stage.anticipatoryFlag().variesByPair() && !stage.simultaneousFlag().variesByPair()) {
            return wait(stage, stage.origin(0), job, stage.leastSetup(job));
        }
        int least = Integer.MAX_VALUE;
        for (int from = 0; from < stage.origin(stage.machineCount()); from++) {
            if (from >= stage.origin(0) || (from != job && stage.visits(from))) {
                least = Math.min(least, wait(stage, from, job));
            }
        }
        return least;
    }
}
