package org.hfsworkbench.solver;

import java.util.function.UnaryOperator;
import org.hfsworkbench.problem.Internal;

/**
 * One way of improving a {@link Run}. Algorithms can follow each other on the same run.
 *
 * @hidden
 */
@Internal
@FunctionalInterface
public interface Algorithm {
    /** Leaves the run as it is. */
    Algorithm NONE = run -> {};

    /** Offers schedules and bounds to the run until it is done or must stop. */
    void improve(Run run);

    /** This algorithm as a solver. {@code defaults} fills in the limits that a budget leaves open. */
    default Solver asSolver(UnaryOperator<Budget> defaults) {
        return (instance, budget, seed) -> {
            Run run = Run.begin(instance, defaults.apply(budget), seed);
            if (!run.isRefuted()) {
                improve(run);
            }
            return run.finish();
        };
    }
}
