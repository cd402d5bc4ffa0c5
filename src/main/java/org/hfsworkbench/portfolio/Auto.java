package org.hfsworkbench.portfolio;

import org.hfsworkbench.exact.cpsat.CpSat;
import org.hfsworkbench.exact.cpsat.StageRouting;
import org.hfsworkbench.exact.tree.BranchAndBound;
import org.hfsworkbench.exact.tree.PermutationTree;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.HybridGa;
import org.hfsworkbench.search.classical.NoWaitTour;
import org.hfsworkbench.search.classical.Specialist;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.SolverException;

/** The default solver: search first, then a proof where one is within reach, and any time left back to the search. */
@Internal
public final class Auto implements Algorithm {
    /** Past this many arcs CP-SAT almost never finishes a proof, and the search makes better use of the time. */
    private static final long MOST_ARCS = 2_500;

    private static final int MOST_JOBS = 50;
    private static final long GLANCE_EVALUATIONS = 2_000;
    private static final long FIRST_SEARCH_EVALUATIONS = 300_000;

    private static final long SMALL_SHOP_EVALUATIONS = 30_000;

    /** In evaluations for each pair of operations. Until the search has had this, it gains more than CP-SAT does. */
    private static final long AMPLE_SEARCH = 150;

    /** Up to here CP-SAT usually proves a goal other than the makespan. */
    static final int LIKELY_OPERATIONS = 40;

    static final Algorithm WHOLE_MODEL = new CpSat(false, Algorithm.NONE, Algorithm.NONE);

    /** It leaves most of the time for the proof on its stand-in. */
    private static final Specialist TOUR = new NoWaitTour(0.3);

    @Override
    public void improve(Run run) {
        if (TOUR.suits(run)) {
            TOUR.improve(run, this);
        } else if (run.isForMakespan()) {
            forMakespan(run);
        } else {
            forGoals(run);
        }
    }

    private static void forGoals(Run run) {
        Algorithm search = new HybridGa();
        if (run.atRank(0).isForMakespan()) {
            forMakespan(run.atRank(0).phase(0.6));
        }
        if (suitsCpSat(run.instance())) {
            boolean likely = run.instance().operationCount() <= LIKELY_OPERATIONS;
            boolean isWithinReach = run.instance().goals().isMakespan() && CpSat.needsNoArcs(run.instance());
            long operations = run.instance().operationCount();
            if (likely) {
                searchIfSmall(run);
            } else if (isWithinReach) {
                search.improve(run.phase(1, AMPLE_SEARCH * operations * operations));
            } else {
                search.improve(run.phase(0.2));
            }
            tryCpSat(WHOLE_MODEL, run.phase(likely || isWithinReach ? 0.8 : 0.15));
        }
        search.improve(run);
    }

    /**
     * A small shop's first search is counted, and may take all the time. With only a share, a busy machine would spend that on
     * starting up and the rest on loading CP-SAT.
     */
    private static void searchIfSmall(Run run) {
        if (run.instance().operationCount() <= LIKELY_OPERATIONS) {
            new HybridGa().improve(run.phase(1, SMALL_SHOP_EVALUATIONS));
        }
    }

    private static boolean suitsCpSat(Instance instance) {
        return CpSat.arcCount(instance) <= MOST_ARCS && instance.jobCount() <= MOST_JOBS;
    }

    private static void forMakespan(Run run) {
        Instance instance = run.instance();
        Algorithm search = new HybridGa();

        // Each step gets a share of the time that is left, and returns at once if there is a proof already.
        if (PermutationTree.suits(run)) {
            search.improve(run.phase(0.02, GLANCE_EVALUATIONS));
            new PermutationTree().improve(run.phase(0.02));
            search.improve(run.phase(0.2));
            new PermutationTree().improve(run.phase(instance.jobCount() <= PermutationTree.LIKELY_JOBS ? 0.7 : 0.15));
        } else if (BranchAndBound.suits(run)) {
            // The smallest shops are proved long before a full search would end.
            search.improve(run.phase(0.02, GLANCE_EVALUATIONS));
            new BranchAndBound().improve(run.phase(0.02));
            searchIfSmall(run);
            search.improve(run.phase(0.1, FIRST_SEARCH_EVALUATIONS));
            new BranchAndBound().improve(run.phase(0.6));
            if (suitsCpSat(instance)) {
                tryCpSat(WHOLE_MODEL, run.phase(0.7));
            }
        } else {
            searchIfSmall(run);
            if (StageRouting.suits(instance)) {
                search.improve(run.phase(0.04));
                tryCpSat(new StageRouting(), run.phase(0.6));
            }
            if (suitsCpSat(instance)) {
                search.improve(run.phase(0.3));
                tryCpSat(WHOLE_MODEL, run.phase(0.5));
            }
        }
        search.improve(run);
    }

    static void tryCpSat(Algorithm model, Run run) {
        try {
            model.improve(run);
        } catch (SolverException e) {
            run.warn("no proof was tried with CP-SAT: " + e.getMessage());
        }
    }
}
