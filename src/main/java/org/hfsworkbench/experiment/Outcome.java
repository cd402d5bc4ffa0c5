package org.hfsworkbench.experiment;

/** One stored run, reduced to its figures, in the user's unit. The makespan is NaN if there is no valid schedule. */
record Outcome(
        Task task,
        double makespan,
        double lowerBound,
        double seconds,
        boolean restricted,
        boolean ownProof,
        String error) {
    boolean hasSchedule() {
        return !Double.isNaN(makespan);
    }

    boolean isProved() {
        return !restricted && makespan == lowerBound;
    }
}
