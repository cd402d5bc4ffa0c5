package org.hfsworkbench.exact.cpsat;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hfsworkbench.exact.ModelSize;
import org.hfsworkbench.exact.Ranks;
import org.hfsworkbench.exact.Verdict;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Sequences;

/**
 * Our strongest model on CP-SAT, started from a good schedule.
 *
 * @param ownProof whether CP-SAT runs even when the workbench's own bound has settled the matter
 * @param fallback gets half the time first, where the times are too large for a proof by CP-SAT
 */
@Internal
public record CpSat(boolean ownProof, Algorithm warmStart, Algorithm fallback) implements Algorithm {
    private static final long MOST_ARCS = 400_000;
    private static final long MOST_PIECES = 20_000;

    /** How many pairs of jobs the model links. Where machines differ, the clauses for two machines weigh as one more arc. */
    public static long arcCount(Instance instance) {
        if (!instance.rules().used().isEmpty() || !instance.goals().beginsWithMakespan()) {
            return IntStream.range(0, instance.stageCount())
                    .mapToLong(index -> arcsOnGraph(instance, index))
                    .sum();
        }
        return instance.stages().stream()
                .mapToLong(stage -> (long) stage.visitors().length
                        * (SatStage.needsCircuit(stage) ? stage.visitors().length : 1)
                        * (stage.identicalMachines() ? 1 : 1 + stage.machineCount() / 2))
                .sum();
    }

    /** Whether the machines are no more than capacities. CP-SAT proves far larger shops then. */
    public static boolean needsNoArcs(Instance instance) {
        return IntStream.range(0, instance.stageCount()).noneMatch(index -> SatMachines.needsArcs(instance, index));
    }

    private static long arcsOnGraph(Instance instance, int index) {
        Stage stage = instance.routes().centre(index);
        boolean pairs = SatMachines.needsArcs(instance, index) && !stage.isUnlimited();
        return IntStream.range(0, SatGraph.isOneGroup(instance, index) ? 1 : stage.machineCount())
                .mapToLong(machine -> Arrays.stream(stage.visitors())
                        .filter(visit -> stage.mayRun(visit, machine))
                        .count())
                .map(count -> pairs ? count * count : count)
                .sum();
    }

    @Override
    public void improve(Run whole) {
        whole.instance().rules().require(SatGraph::supports, "cpsat");
        ModelSize.require(arcCount(whole.instance()), MOST_ARCS, "arcs");
        if (whole.isForPermutations()) {
            ModelSize.require(
                    (long) whole.instance().jobCount() * whole.instance().operationCount(), MOST_ARCS, "arcs");
        }
        warmStart.improve(whole);
        Ranks.inTurn(whole, this::prove);
    }

    /** How many pieces of open time the model needs, over all operations, up to a horizon. */
    private static long pieceCount(Instance instance, long horizon) {
        SharedResources resources = instance.rules().resources();
        long steps = IntStream.range(0, resources.all().size())
                .mapToLong(each ->
                        Math.min(MOST_PIECES + 1, resources.availability(each).stepCount(horizon) - 1))
                .sum();
        return steps
                + IntStream.range(0, instance.stageCount())
                        .mapToLong(index -> instance.routes().at(index).count()
                                * (resources.areNeeded() ? instance.stage(index).machineCount() : 1)
                                * instance.rules()
                                        .openTimes(index)
                                        .filter(open -> !open.isAlways())
                                        .mapToLong(open -> Math.min(MOST_PIECES + 1, open.stretchCount(horizon)))
                                        .sum())
                        .sum();
    }

    private void proveOnGraph(Run run) {
        Instance instance = run.instance();
        OperationGraph graph = OperationGraph.of(instance);
        long horizon = SatGraph.horizon(run, graph);
        if (pieceCount(instance, horizon) > MOST_PIECES) {
            run.warn("no proof was tried with CP-SAT: the machines open and close too often for its model");
            return;
        }
        solve(run, horizon, () -> {
            Optional<Sequences> best = run.best();
            SatGraph model = new SatGraph(graph, horizon, best, Set.of());
            SatPermutation.addIfAsked(model, run);
            SatGoals.add(model, run, best, ownProof ? run.valuation().constant(run.rank()) : run.lowerBound());
            return model;
        });
        if (run.isRefuted()
                && !run.isForPermutations()
                && Horizon.of(instance) <= Verdict.Arithmetic.INTEGER.longestTrusted()
                && pieceCount(instance, Horizon.of(instance)) <= MOST_PIECES) {
            run.refute(Conflict.explain(run));
        }
    }

    private void prove(Run run) {
        if (run.isOver() || run.isRefuted() || (run.isProved() && !ownProof)) {
            return;
        }
        if (SatShop.suits(run)) {
            solve(run, 0, () -> new SatShop(run, ownProof ? 0 : run.lowerBound()));
        } else {
            proveOnGraph(run);
        }
    }

    private void solve(Run run, long horizon, Supplier<SatSearch.Formulation> model) {
        Verdict verdict = new Verdict(run, "cpsat", Verdict.Arithmetic.INTEGER, Ranks.magnitude(run, horizon));
        if (!verdict.isTrusted() && !ownProof) {
            fallback.improve(run.phase(0.5));
            if (run.isProved()) {
                return;
            }
        }
        SatSearch.solve(model, run, verdict, ownProof);
    }
}
