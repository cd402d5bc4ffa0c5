package org.hfsworkbench;

import org.hfsworkbench.exact.cpsat.CpSat;
import org.hfsworkbench.exact.cpsat.StageRouting;
import org.hfsworkbench.exact.tree.BranchAndBound;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.search.HybridGa;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.SolverException;

/** The default solver: search first, then a proof where one is within reach, and any time left back to the search. */
final class Auto implements Algorithm {
    /** Past this many arcs CP-SAT almost never finishes a proof, and the search makes better use of the time. */
    private static final long MOST_ARCS = 2_500;

    private static final int MOST_JOBS = 50;
    private static final long GLANCE_EVALUATIONS = 2_000;
    private static final long FIRST_SEARCH_EVALUATIONS = 300_000;

    private static final Algorithm WHOLE_MODEL = new CpSat(false, Algorithm.NONE, Algorithm.NONE);

    @Override
    public void improve(Run run) {
        Instance instance = run.instance();
        Algorithm search = new HybridGa();
        boolean suitsCpSat = CpSat.arcCount(instance) <= MOST_ARCS && instance.jobCount() <= MOST_JOBS;
        // Each step gets a share of the time that is left, and returns at once if there is a proof already.
        if (BranchAndBound.suits(instance)) {
            // The smallest shops are proved long before a full search would end.
            search.improve(run.phase(0.02, GLANCE_EVALUATIONS));
            new BranchAndBound().improve(run.phase(0.02));
            search.improve(run.phase(0.1, FIRST_SEARCH_EVALUATIONS));
            new BranchAndBound().improve(run.phase(0.6));
            if (suitsCpSat) {
                tryCpSat(WHOLE_MODEL, run.phase(0.7));
            }
        } else {
            if (StageRouting.suits(instance)) {
                search.improve(run.phase(0.04));
                tryCpSat(new StageRouting(), run.phase(0.6));
            }
            if (suitsCpSat) {
                search.improve(run.phase(0.3));
                tryCpSat(WHOLE_MODEL, run.phase(0.5));
            }
        }
        search.improve(run);
    }

    private static void tryCpSat(Algorithm model, Run run) {
        try {
            model.improve(run);
        } catch (SolverException e) {
            run.warn("no proof was tried with CP-SAT: " + e.getMessage());
        }
    }
}
