package org.hfsworkbench.search;

import org.hfsworkbench.problem.Instance;

/** What a budget buys beyond one long annealing: a hotter start, and a population that breeds. */
record Breadth(int members, int generations, double heat) {
    private static final int MOST_MEMBERS = 32;
    private static final int FEWEST_GENERATIONS = 8;
    private static final int MOST_GENERATIONS = 200;
    private static final double MOST_HEAT = 3;
    private static final double LEAST_HEAT = 0.25;

    static Breadth of(Instance instance, double evaluations, int threads) {
        // Annealing one member stops paying at about a third of an evaluation for each operation and pair of jobs.
        double annealings =
                3 * evaluations / ((double) instance.jobCount() * instance.jobCount() * instance.operationCount());
        // A budget that is too short for one annealing cannot rebuild what much heat would melt.
        double heat = Math.max(LEAST_HEAT, Math.min(MOST_HEAT, StrictMath.pow(annealings, annealings < 1 ? 0.1 : 0.2)));
        if (annealings < Math.max(2, threads)) {
            return new Breadth(1, 0, heat);
        }
        int side = (int) Math.round(2 * Math.sqrt(annealings));
        return new Breadth(
                Math.min(Math.min(MOST_MEMBERS, Math.max(2, instance.jobCount())), side),
                Math.max(FEWEST_GENERATIONS, Math.min(MOST_GENERATIONS, side)),
                heat);
    }

    Breadth single() {
        return new Breadth(1, 0, heat);
    }

    /** The share of the budget that makes the first population. A founder takes about as long as five children. */
    double foundingShare() {
        return 1 / (1 + generations / 5.0);
    }
}
