package org.hfsworkbench.exact;

import java.util.List;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Run;

/** Holds an exact solver's claims against the checked schedules, and against the size of its numbers, before they count. */
@Internal
public final class Verdict {
    /** How a solver computes, with the longest horizon, in ticks, at which its proofs were tested. */
    public enum Arithmetic {
        /** CP-SAT. It has called wrong makespans optimal, and feasible shops infeasible, from a few times this on. */
        INTEGER(1_000_000_000),
        /** SCIP and CBC. From about four times this on, one tick drowns in their tolerances. */
        FLOATING_POINT(10_000_000);

        private final long longestTrusted;

        Arithmetic(long longestTrusted) {
            this.longestTrusted = longestTrusted;
        }

        public long longestTrusted() {
            return longestTrusted;
        }
    }

    private final Run run;
    private final String solver;
    private final boolean trusted;

    /** {@code horizon} is the latest time in the solver's model. Past the trusted ones, the run gets a warning. */
    public Verdict(Run run, String solver, Arithmetic arithmetic, long horizon) {
        this.run = run;
        this.solver = solver;
        trusted = horizon <= arithmetic.longestTrusted();
        if (!trusted) {
            run.warn("the model's times reach " + run.format(horizon) + ", and past "
                    + run.format(arithmetic.longestTrusted()) + " a proof by " + solver
                    + " is not safe, so only its schedules are used; "
                    + (arithmetic == Arithmetic.FLOATING_POINT
                            ? "use --backend sat, or round the times"
                            : "round the times to fewer digits"));
        }
    }

    /** Whether the solver's bounds, and its word that there is no schedule, count at all. */
    public boolean isTrusted() {
        return trusted;
    }

    public void bound(long bound, boolean claimsOptimal) {
        if (!trusted) {
            return;
        }
        if (bound > run.value()) {
            contradicted(
                    "claimed a bound of " + run.format(bound) + ", above a valid schedule, so its bound is not used");
            return;
        }
        if (claimsOptimal && bound < run.value()) {
            contradicted("called " + run.format(bound) + " optimal, but its arcs give " + run.format(run.value())
                    + " in exact arithmetic; its tolerances are too wide for these times, so use --backend sat");
        }
        run.raiseBound(bound);
        if (claimsOptimal && bound == run.value()) {
            run.creditProof(solver);
        }
    }

    /** Without plant rules a shop always has a schedule, and only the demand to use all machines can rule every one out. */
    public void infeasible() {
        if (run.value() != Run.NO_SCHEDULE) {
            contradicted("called a model infeasible that has a valid schedule; try another solver or back end");
        } else if (trusted && run.instance().rules().any()) {
            run.refute(List.of(
                    "its rules cannot all hold" + (run.isForPermutations() ? " in a permutation schedule" : "")));
            run.creditProof(solver);
        } else if (trusted) {
            run.warn("no schedule uses all the machines; leave out --all-machines");
        }
    }

    /** Records an answer that is known to be wrong. From a solver that is not trusted anyway, that is no news. */
    public void contradicted(String how) {
        if (trusted) {
            run.dispute(solver + " " + how);
        }
    }
}
