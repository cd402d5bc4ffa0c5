package org.hfsworkbench.randomkey;

import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;

/**
 * The size and the stop rule of one of the paper's GAs.
 *
 * @param limit the most generations; section 5 uses 500
 * @param stall the most generations without improvement; section 4.2 uses 100
 */
@Internal
public record Generations(int population, int limit, int stall) {
    public Generations {
        if (population < 4 || population > 100_000 || limit < 0 || stall < 1) {
            throw new InputException(
                    "use a population of 4 to 100,000, 0 or more generations, and a stall of 1 or more");
        }
    }

    /** That share of the population, to the nearest member. */
    int share(double rate) {
        return (int) Math.round(rate * population);
    }

    static void requireShares(double first, double second, String names) {
        if (!(first >= 0 && second >= 0 && first + second <= 1 + 1e-9)) {
            throw new InputException(
                    "the " + names + " rates must be 0 or more and add up to at most 1; crossover makes the rest");
        }
    }
}
