package org.hfsworkbench.timing;

import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Stage;

/** When a setup may begin. */
@Internal
public enum SetupStart {
    ANY_TIME,
    ON_ARRIVAL,
    AFTER_LAG,
    BY_PAIR;

    static SetupStart of(Stage stage, boolean hasOwnSetups) {
        if (!stage.hasSetups() && !hasOwnSetups) {
            return ANY_TIME;
        }
        return stage.anticipatoryFlag().variesByPair()
                        || stage.simultaneousFlag().variesByPair()
                ? BY_PAIR
                : of(stage, 0, 0);
    }

    static SetupStart of(Stage stage, int from, int job) {
        return !stage.simultaneous(from, job) ? AFTER_LAG : stage.anticipatory(from, job) ? ANY_TIME : ON_ARRIVAL;
    }

    /** How long a job waits for its start at the least, even if the machine is open and free. */
    public long leastWait(int lag, int setup) {
        return this == ANY_TIME ? lag : this == AFTER_LAG ? (long) lag + setup : Math.max(lag, setup);
    }
}
