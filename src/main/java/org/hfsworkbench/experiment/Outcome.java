package org.hfsworkbench.experiment;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

/**
 * One stored run, reduced to its figures, in the user's unit.
 *
 * @param ranks its value at each rank of the objective; empty if there is no valid schedule
 * @param lowerBound on the first rank
 * @param proved whether the run proved every rank
 */
record Outcome(
        Task task,
        List<Double> ranks,
        double lowerBound,
        double seconds,
        boolean proved,
        boolean restricted,
        boolean ownProof,
        String error) {
    static final Comparator<Outcome> BEST_FIRST = Comparator.comparing(
            outcome -> outcome.ranks().stream().mapToDouble(rank -> rank).toArray(), Arrays::compare);

    boolean hasSchedule() {
        return !ranks.isEmpty();
    }

    /** At the first rank, or NaN. */
    double value() {
        return hasSchedule() ? ranks.get(0) : Double.NaN;
    }

    boolean isProved() {
        return proved && !restricted;
    }
}
