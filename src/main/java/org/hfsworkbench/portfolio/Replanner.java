package org.hfsworkbench.portfolio;

import java.util.Optional;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.graph.GraphSearch;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/**
 * Wraps a solver for a shop that has a plan. It first mends that plan by small steps, and at last seeks the fewest changes among the
 * schedules that are as good as the solver's.
 *
 * @param proves whether a small shop's fewest changes are proved with CP-SAT
 */
@Internal
public record Replanner(Algorithm solver, boolean proves) implements Algorithm {
    /** Shares of what is left of the budget. */
    private static final double MENDING_SHARE = 0.2;

    private static final double SOLVER_SHARE = 0.85;
    private static final double PROOF_SHARE = 0.2;

    /** Each ends long before the time is up if the solver has a proof early. */
    private static final long MOST_EVALUATIONS = 60_000;

    @Override
    public void improve(Run run) {
        Instance shop = run.instance().whole();
        if (shop.baseline().filter(Baseline::isEarlier).isEmpty()) {
            solver.improve(run);
            return;
        }
        boolean stated = run.valuation().countsChanges();
        Baseline plan = shop.baseline().get();
        Optional<Run> mended = Optional.empty();
        if (plan.binds() || !plan.dropped().isEmpty() || plan.entries().size() < shop.operationCount()) {
            mended = Optional.of(stated ? run : run.withFewestChanges());
            new GraphSearch(part(mended.get().atRank(0), MENDING_SHARE, MOST_EVALUATIONS)).mend();
            mended.ifPresent(run::prefer);
        }
        solver.improve(stated ? run : part(run, SOLVER_SHARE, Run.UNLIMITED));
        if (!stated && run.value() != Run.NO_SCHEDULE) {
            Run steady = run.withFewestChanges();
            mended.ifPresent(steady::prefer);
            breakTies(steady, run.isProved());
            run.prefer(steady);
        }
    }

    private void breakTies(Run steady, boolean isOptimal) {
        Run last = steady.atRank(steady.valuation().rankCount() - 1);
        if (!last.shouldStop()) {
            new GraphSearch(last.phase(1, Math.min(MOST_EVALUATIONS, evaluations(steady, 1 - SOLVER_SHARE))))
                    .annealOperations();
        }
        if (proves && isOptimal && !last.shouldStop() && steady.instance().operationCount() <= Auto.LIKELY_OPERATIONS) {
            Auto.tryCpSat(Auto.WHOLE_MODEL, steady.phase(PROOF_SHARE));
        }
    }

    private static Run part(Run run, double share, long mostEvaluations) {
        return run.phase(share, Math.min(mostEvaluations, evaluations(run, share)));
    }

    private static long evaluations(Run run, double share) {
        return run.maxEvaluations() == Run.UNLIMITED
                ? Run.UNLIMITED
                : (long) Math.ceil(share * (double) run.maxEvaluations());
    }
}
