package org.hfsworkbench.solver;

import java.util.Locale;

/** What is known of a result's schedule. */
public enum Status {
    /** Proved: every rank of the objective meets its bound. */
    OPTIMAL,
    /** Valid, with no proof. */
    FEASIBLE,
    /** There is no schedule, only a lower bound. {@link Result#isInfeasible()} says whether there can be one. */
    UNKNOWN;

    /** The name in files and on the terminal. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
