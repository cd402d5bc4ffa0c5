package org.hfsworkbench.exact;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/** Takes an exact solver through the ranks of the objective. */
@Internal
public final class Ranks {
    private Ranks() {}

    /** A later rank only breaks ties, so it has its turn once the one before is proved. */
    public static void inTurn(Run whole, Algorithm prover) {
        for (int rank = 0; rank < whole.valuation().rankCount(); rank++) {
            Run run = whole.atRank(rank).reduced();
            prover.improve(run);
            if (!run.isProved()) {
                return;
            }
        }
    }

    /** The largest number that a model with this horizon has to tell from its neighbour. */
    public static long magnitude(Run run, long horizon) {
        return LongStream.concat(
                        IntStream.range(0, run.valuation().rankCount()).mapToLong(run::ceiling),
                        LongStream.of(run.value()))
                .filter(value -> value != Run.UNLIMITED)
                .reduce(horizon, Math::max);
    }
}
