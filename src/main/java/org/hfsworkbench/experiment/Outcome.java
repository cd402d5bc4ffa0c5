package org.hfsworkbench.experiment;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.hfsworkbench.io.stored.Remarks;

/**
 * One stored run, reduced to its figures, in the user's unit.
 *
 * @param ranks its value at each rank of the objective; empty if there is no valid schedule
 * @param lowerBound on the first rank
 * @param seconds NaN if they are not known
 * @param proved whether the run proved every rank
 * @param restricted whether its bound holds only under a restriction that the comparison does not make
 * @param stated another program's word, and any run's trace
 */
record Outcome(
        Task task,
        List<Double> ranks,
        double lowerBound,
        double seconds,
        boolean proved,
        boolean restricted,
        boolean ownProof,
        String error,
        Remarks.Stated stated,
        Origin origin) {
    static final Comparator<Outcome> BEST_FIRST = Comparator.comparing(
            outcome -> outcome.ranks().stream().mapToDouble(rank -> rank).toArray(), Arrays::compare);

    /** The workbench's version and the machine; empty where they are not known. */
    record Origin(String version, String platform) {}

    boolean hasSchedule() {
        return !ranks.isEmpty();
    }

    /** It may be unchecked. */
    boolean hasValue() {
        return !Double.isNaN(value());
    }

    /** At the first rank, or NaN. */
    double value() {
        return hasSchedule()
                ? ranks.get(0)
                : stated.value().map(BigDecimal::doubleValue).orElse(Double.NaN);
    }

    /** An unchecked value that is proved impossible stays out of the tables. */
    Outcome refuted(String why) {
        return new Outcome(
                task, ranks, lowerBound, seconds, proved, restricted, ownProof, why, Remarks.Stated.NOTHING, origin);
    }

    boolean isProved() {
        return proved && !restricted;
    }

    /** What a better run's checked schedule shows to be false, if anything. */
    Optional<String> claimRefutedBy(Outcome best) {
        String status = stated.status().orElse("");
        if (status.equals("infeasible")) {
            return Optional.of("it calls the shop infeasible");
        }
        if (!status.isEmpty() && value() > best.value()) {
            return Optional.of("it claims that " + Figures.exact(value()) + " is optimal");
        }
        return stated.bound()
                .filter(bound -> bound.doubleValue() > best.value())
                .map(bound -> "it claims a lower bound of " + bound.toPlainString());
    }
}
