package org.hfsworkbench.search;

import org.hfsworkbench.problem.Instance;

/**
 * What a budget buys beyond one long annealing: more members, a hotter start and, once a population would only converge,
 * fresh starts.
 */
record Breadth(int epochs, int members, double heat) {
    private static final int MOST_EPOCHS = 50;
    private static final int MOST_MEMBERS = 48;
    private static final double MOST_HEAT = 3;
    private static final double LEAST_HEAT = 0.25;

    static Breadth of(Instance instance, double evaluations) {
        // Annealing one member stops paying at about a third of an evaluation for each operation and pair of jobs.
        double annealings =
                3 * evaluations / ((double) instance.jobCount() * instance.jobCount() * instance.operationCount());
        int epochs = rounded(Math.sqrt(annealings) / 5, MOST_EPOCHS);
        // A budget that is too short for one annealing cannot rebuild what much heat would melt.
        double heat = Math.max(LEAST_HEAT, Math.min(MOST_HEAT, StrictMath.pow(annealings, annealings < 1 ? 0.1 : 0.2)));
        return new Breadth(epochs, rounded(Math.sqrt(annealings / epochs), MOST_MEMBERS), heat);
    }

    private static int rounded(double count, int most) {
        return (int) Math.max(1, Math.min(most, Math.round(count)));
    }
}
