package org.hfsworkbench.exact;

import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.SolverException;

/** Holds an exact solver's claims against the checked schedules before they count. */
@Internal
public final class Verdict {
    private Verdict() {}

    public static void bound(Run run, String solver, long bound, boolean claimsOptimal) {
        TimeScale scale = run.instance().scale();
        if (bound > run.makespan()) {
            run.dispute(solver + " claimed a bound of " + scale.format(bound)
                    + ", above a valid schedule, so its bound is not used");
            return;
        }
        if (claimsOptimal && bound < run.makespan()) {
            run.dispute(solver + " called " + scale.format(bound) + " optimal, but its arcs give "
                    + scale.format(run.makespan())
                    + " in exact arithmetic; its tolerances are too wide for these times, so use --backend sat");
        }
        run.raiseBound(bound);
        if (claimsOptimal && bound == run.makespan()) {
            run.creditProof(solver);
        }
    }

    /** A shop always has a schedule; only the demand to use all machines can rule every one out. */
    public static void infeasible(Run run, String solver) {
        if (run.makespan() != Run.NO_SCHEDULE) {
            throw new SolverException(
                    solver + " called a model infeasible that has a valid schedule; try another solver or back end",
                    null);
        }
        run.warn("no schedule uses all the machines; leave out --all-machines");
    }
}
