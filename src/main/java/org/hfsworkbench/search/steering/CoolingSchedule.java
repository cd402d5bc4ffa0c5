package org.hfsworkbench.search.steering;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;

/**
 * How hot an annealing is on a given budget. Temperatures are in typical rises.
 *
 * @param start the first temperature, on a budget of one annealing for each thread
 * @param hottest the most that a longer budget makes of it
 * @param end the temperature before the final quench
 * @param sizing what the budget counts for in sizing the population
 */
@Internal
public record CoolingSchedule(double start, double hottest, double end, double sizing) {
    /** A longer budget affords a hotter start, by this power. */
    private static final double GROWTH = 0.7;

    /** One whose temperatures do not depend on the budget. */
    public static CoolingSchedule fixed(double start, double end, double sizing) {
        return new CoolingSchedule(Double.MAX_VALUE, start, end, sizing);
    }

    public Cooling temperatures(Instance instance, SearchBudget searchBudget) {
        double annealings =
                PopulationSizing.annealings(instance, searchBudget.evaluationsLeft() / searchBudget.threads());
        double first = Math.max(end / 2, Math.min(hottest, start * StrictMath.pow(annealings, GROWTH)));
        return new Cooling(first, Math.min(end, first / 3));
    }

    public PopulationSizing sizing(Instance instance, SearchBudget searchBudget) {
        return PopulationSizing.of(instance, sizing * searchBudget.evaluationsLeft(), searchBudget.threads());
    }
}
