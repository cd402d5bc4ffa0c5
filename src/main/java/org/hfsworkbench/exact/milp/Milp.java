package org.hfsworkbench.exact.milp;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.Supplier;
import org.hfsworkbench.exact.ModelSize;
import org.hfsworkbench.exact.Ranks;
import org.hfsworkbench.exact.Verdict;
import org.hfsworkbench.exact.cpsat.SatSearch;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;
import org.jspecify.annotations.Nullable;

/**
 * Solves the paper's model.
 *
 * @param ownProof whether the back end runs even when the workbench's own bound has settled the matter
 * @param fallback gets half the time first, where the times are too large for a proof by the back end
 */
@Internal
public record Milp(Backend backend, MilpOptions options, boolean ownProof, Algorithm warmStart, Algorithm fallback)
        implements Algorithm {
    private static final String ALL_MACHINES = "all-machines";
    private static final long MOST_ROWS = 600_000;

    @Override
    public void improve(Run whole) {
        ModelSize.require(PaperModel.rowEstimate(whole.instance()), MOST_ROWS, "rows");
        warmStart.improve(whole);
        if (options.allMachines()) {
            restrictToAllMachines(whole);
        }
        Ranks.inTurn(whole, this::prove);
    }

    private void prove(Run run) {
        if (run.isOver() || (run.isProved() && !ownProof)) {
            return;
        }

        // A proof of the model's own must not lean on the workbench's bound.
        Supplier<PaperModel> model = () -> model(
                run, options, ownProof ? 0 : run.lowerBound(), run.isForMakespan() ? null : GoalRows.forRank(run));
        Verdict verdict = new Verdict(
                run,
                "milp on " + backend,
                backend == Backend.SAT ? Verdict.Arithmetic.INTEGER : Verdict.Arithmetic.FLOATING_POINT,
                Ranks.magnitude(run, Horizon.of(run.instance())));
        if (!verdict.isTrusted() && !ownProof && !options.allMachines()) {
            fallback.improve(run.phase(0.5));
            if (run.isProved()) {
                return;
            }
        }
        switch (backend) {
            case SAT -> SatSearch.solve(() -> new SatRows(model.get(), run.best()), run, verdict, ownProof);
            case SCIP -> new FloatingPointRows(model, run, verdict).solveOnScip();
            case CBC -> new FloatingPointRows(model, run, verdict).solveOnCbc();
        }
    }

    /** Makes the run's best schedule obey the restriction, or drops it. */
    static void restrictToAllMachines(Run run) {
        Optional<Sequences> start = run.best();
        run.restrict(ALL_MACHINES);
        start.filter(sequences -> useEveryMachine(run.instance(), sequences)).ifPresent(run::offer);
    }

    /** Builds the model. For the makespan, the run's best schedule is the horizon of a strengthened one. */
    static PaperModel model(Run run, MilpOptions options, long lowerBound, @Nullable GoalRows goals) {
        Instance instance = run.instance();
        long horizon = Math.min(goals == null ? run.value() : Long.MAX_VALUE, Horizon.of(instance));
        return new PaperModel(
                instance,
                options.allMachines(),
                options.strengthen() ? new Strengthening(instance, goals == null ? lowerBound : 0, horizon) : null,
                goals);
    }

    /** Hands each idle machine a job from one that has several, and says whether that sufficed. */
    private static boolean useEveryMachine(Instance instance, Sequences sequences) {
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            int[] machineOf = sequences.machines(index);
            int[] counts = new int[stage.machineCount()];
            Arrays.stream(stage.visitors()).forEach(job -> counts[machineOf[job]]++);
            for (int job : stage.visitors()) {
                for (int idle = 0; idle < counts.length && counts[machineOf[job]] > 1; idle++) {
                    if (counts[idle] == 0 && stage.mayRun(job, idle)) {
                        counts[machineOf[job]]--;
                        counts[idle]++;
                        machineOf[job] = idle;
                    }
                }
            }
            if (Arrays.stream(counts).filter(count -> count > 0).count()
                    < Math.min(counts.length, stage.visitors().length)) {
                return false;
            }
        }
        return true;
    }
}
