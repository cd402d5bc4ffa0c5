package org.hfsworkbench.search;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Cooling;

/**
 * How a kind of shop is annealed. Temperatures are in typical rises.
 *
 * @param start the first temperature, on a budget of one annealing for each thread
 * @param hottest the most that a longer budget makes of it
 * @param end the temperature before the final quench
 * @param breadth what the budget counts for in sizing the population
 */
record Regime(double start, double hottest, double end, double breadth) {
    /** A longer budget affords a hotter start, by this power. */
    private static final double HEAT_GROWTH = 0.7;

    static final Regime SINGLE_MACHINE = new Regime(0.3, 0.13, 0.01, 4);
    static final Regime PARALLEL_MACHINES = new Regime(0.035, 0.15, 0.0025, 8);
    static final Regime PERMUTATION = new Regime(1.1, 0.5, 0.02, 0.3);
    static final Regime OVERTAKING = new Regime(0.04, 0.2, 0.007, 0.04);
    static final Regime UNDER_RULES = new Regime(0.02, 0.08, 0.002, 0.05);
    static final Regime CONVOY_ORDERS = new Regime(0.03, 0.15, 0.018, 0.01);
    static final Regime CONVOY_ORDERS_FOR_SUMS = new Regime(0.1, 0.11, 0.03, 0.005);
    static final Regime CONVOY_PLANS = new Regime(0.02, 0.1, 0.01, 0.005);
    static final Regime CONVOY_OVERTAKING = new Regime(0.02, 0.3, 0.01, 0.15);
    static final Regime INSERTING = fixed(0.05, 0.003, 0);
    static final Regime MENDING = fixed(0.02, 0.005, 0);
    static final Regime CHANGES = fixed(1, 0.2, 0.01);
    static final Regime FEW_LEFT = fixed(1, 0.05, 0.05);
    static final Regime HYBRID = new Regime(0.035, 0.13, 0.0035, 0.04);

    /** One whose temperatures do not depend on the budget. */
    private static Regime fixed(double start, double end, double breadth) {
        return new Regime(Double.MAX_VALUE, start, end, breadth);
    }

    Cooling heat(Instance instance, Allowance allowance) {
        double annealings = Breadth.annealings(instance, allowance.evaluationsLeft() / allowance.threads());
        double first = Math.max(end / 2, Math.min(hottest, start * StrictMath.pow(annealings, HEAT_GROWTH)));
        return new Cooling(first, Math.min(end, first / 3));
    }

    Breadth breadth(Instance instance, Allowance allowance) {
        return Breadth.of(instance, breadth * allowance.evaluationsLeft(), allowance.threads());
    }
}
