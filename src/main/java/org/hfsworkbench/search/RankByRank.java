package org.hfsworkbench.search;

import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/** Takes a search through the ranks of the objective, with the earlier ones as ceilings. */
record RankByRank(Algorithm search) implements Algorithm {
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
                if (part.bestOrNearest().isEmpty() || !part.shouldStop()) {
                    search.improve(part);
                }
                left *= 1 - share;
            }
        } while (run.maxEvaluations() == Run.UNLIMITED && !run.shouldStop());
    }
}
