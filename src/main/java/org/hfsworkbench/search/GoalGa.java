package org.hfsworkbench.search;

import org.hfsworkbench.search.classical.Specialist;
import org.hfsworkbench.search.graph.GraphSearch;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/**
 * The hybrid GA under any objective, one rank after another.
 *
 * @param forMakespan takes a first rank that is the makespan alone
 */
record GoalGa(Algorithm forMakespan) implements Algorithm {
    /** Of what is left, for a rank that is not the last. */
    private static final double RANK_SHARE = 0.8;

    @Override
    public void improve(Run run) {
        int ranks = run.valuation().rankCount();
        // If a later rank meets its bound, the time that it leaves goes back to the first.
        do {
            double left = 1;
            for (int rank = 0; rank < ranks; rank++) {
                double share = rank < ranks - 1 ? RANK_SHARE : 1;
                long evaluations = run.maxEvaluations() == Run.UNLIMITED
                        ? Run.UNLIMITED
                        : (long) Math.ceil(share * left * (double) run.maxEvaluations());
                Run part = run.atRank(rank).phase(share, evaluations);
                if (part.isForMakespan()) {
                    forMakespan.improve(part);
                } else if (part.bestOrNearest().isEmpty() || !part.shouldStop()) {
                    search(part);
                }
                left *= 1 - share;
            }
        } while (run.maxEvaluations() == Run.UNLIMITED && !run.shouldStop());
    }

    private static void search(Run run) {
        Specialist.of(run).ifPresentOrElse(specialist -> specialist.improve(run), () -> new GraphSearch(run).search());
    }
}
