package org.hfsworkbench.experiment;

import java.util.Map;
import java.util.Optional;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Solver;

/** A solver in a comparison, with what each of its runs may spend. */
@Internal
public record Contender(String name, Solver solver, Map<String, String> options, Budget budget, int runs) {
    public Contender {
        if (runs < 1 || runs > 10_000) {
            throw new InputException("the number of runs is " + runs + "; use 1 to 10,000");
        }
    }

    RunLabel label(long seed, Optional<Variant> variant) {
        return RunLabel.of(name, seed, variant, options, budget);
    }
}
