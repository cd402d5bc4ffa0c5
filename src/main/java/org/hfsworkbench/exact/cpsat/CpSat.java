package org.hfsworkbench.exact.cpsat;

import org.hfsworkbench.exact.ModelSize;
import org.hfsworkbench.exact.Ranks;
import org.hfsworkbench.exact.Verdict;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/**
 * Our strongest model on CP-SAT, started from a good schedule.
 *
 * @param ownProof whether CP-SAT runs even when the workbench's own bound has settled the matter
 * @param fallback gets half the time first, where the times are too large for a proof by CP-SAT
 */
@Internal
public record CpSat(boolean ownProof, Algorithm warmStart, Algorithm fallback) implements Algorithm {
    private static final long MOST_ARCS = 400_000;

    /** How many pairs of jobs the model links. Where machines differ, the clauses for two machines weigh as one more arc. */
    public static long arcCount(Instance instance) {
        return instance.stages().stream()
                .mapToLong(stage -> (long) stage.visitors().length
                        * (SatStage.needsCircuit(stage) ? stage.visitors().length : 1)
                        * (stage.identicalMachines() ? 1 : 1 + stage.machineCount() / 2))
                .sum();
    }

    @Override
    public void improve(Run whole) {
        ModelSize.require(arcCount(whole.instance()), MOST_ARCS, "arcs");
        warmStart.improve(whole);
        Ranks.inTurn(whole, this::prove);
    }

    private void prove(Run run) {
        if (run.isOver() || (run.isProved() && !ownProof)) {
            return;
        }

        Verdict verdict = new Verdict(
                run,
                "cpsat",
                Verdict.Arithmetic.INTEGER,
                Ranks.magnitude(run, run.isForMakespan() ? 0 : Horizon.of(run.instance())));
        if (!verdict.isTrusted() && !ownProof) {
            fallback.improve(run.phase(0.5));
            if (run.isProved()) {
                return;
            }
        }
        SatSearch.solve(() -> new SatShop(run, ownProof ? 0 : run.lowerBound()), run, verdict, ownProof);
    }
}
