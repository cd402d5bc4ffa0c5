package org.hfsworkbench.search.objective;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Run;

/**
 * How large this shop's moves are, in ticks.
 *
 * @param operation the mean processing time
 * @param rises by rank: the median rise of the moves that make it worse
 */
@Internal
public record TypicalRises(double operation, List<Double> rises) {
    /** For judging orders before there is a plan to measure on. */
    public static TypicalRises unmeasured(Run run) {
        double operation = run.instance().routes().centres().stream()
                .filter(stage -> !stage.isUnlimited())
                .flatMapToInt(stage -> Arrays.stream(stage.visitors()).map(stage::leastProcessing))
                .average()
                .orElse(1);
        return new TypicalRises(operation, Collections.nCopies(run.valuation().rankCount(), operation));
    }
}
