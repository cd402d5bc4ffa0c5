package org.hfsworkbench.search.graph;

import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;
import org.jspecify.annotations.Nullable;

/** Anneals a solution under any objective and any rules. Exact moves take turns with sweeps. */
final class Annealer implements LocalSearch<Individual> {
    /** The list drifts away from the order of its times, and is sorted again once this share of it has moved. */
    private static final double MOVED_BETWEEN_SORTS = 0.3;

    /** For each operation. An offer takes a timing of its own. */
    private static final long WORK_BETWEEN_OFFERS = 300;

    /** From this point of the cooling on, exact moves polish the best solution. */
    private static final double LAST_SWEEP = 0.95;

    /** Only exact moves see who waits for whom at a resource, so they get longer there. The rises are large then, and they run cooler. */
    private static final double LAST_SWEEP_WITH_RESOURCES = 0.8;

    private static final double COOLER_WITH_RESOURCES = 0.4;

    /** Far moves come at these points of the cooling, and leave the sweeps time to make room. */
    private static final double FIRST_FAR_MOVES = 0.12;

    private static final double BETWEEN_FAR_MOVES = 0.03;
    private static final double LAST_FAR_MOVES = 0.65;

    private final OperationGraph graph;
    private final Neighbourhood neighbourhood;
    private final PenalisedObjective objective;
    private final Evaluator evaluator;
    private final ExactMoves moves;
    private final @Nullable ParallelSweep sweep;

    private final @Nullable FarMoves farMoves;

    /** How many moves were kept since the list was sorted. */
    private int moved;

    Annealer(Run run, OperationGraph graph, Neighbourhood neighbourhood, PenalisedObjective objective, int threads) {
        this.graph = graph;

        this.neighbourhood = neighbourhood;
        this.objective = objective;

        evaluator = new Evaluator(run, graph, objective);
        moves = new ExactMoves(evaluator, neighbourhood);
        sweep = neighbourhood.sweepShare() > 0 ? new ParallelSweep(run, graph, objective, threads) : null;
        farMoves = sweep != null && FarMoves.supports(run, graph) ? new FarMoves(run, evaluator) : null;
    }

    @Override
    public Individual improve(Individual member, Span span, WorkerBudget budget, Rng random) {
        evaluator.forgetBest();
        moves.forget();

        evaluator.load(neighbourhood.admitted(member.solution(), graph));
        if (sweep != null) {
            sweep.begin(evaluator);
        }
        boolean areShort = sweep == null ? graph.requirements.compete : sweep.resourcesAreShort();
        evaluator.screens = graph.requirements.compete && !areShort;
        double lastSweep = areShort ? LAST_SWEEP_WITH_RESOURCES : LAST_SWEEP;
        moved = graph.operations;
        double share = neighbourhood.sweepShare();
        double owedToSweeps = 0;
        boolean sweeps = span.from() < lastSweep;
        long nextOffer = 0;
        double nextFarMoves = Math.max(span.from() + BETWEEN_FAR_MOVES / 2, FIRST_FAR_MOVES);
        while (budget.remains()) {
            double progress = span.at(budget.progress());
            double temperature = objective.cool(progress);
            long began = budget.spent();
            evaluator.adaptPrices();
            if (sweep != null && sweeps && progress >= lastSweep) {
                sweeps = false;
                evaluator.returnToBest();
            } else if (sweep != null && sweeps && owedToSweeps >= 0) {
                if (farMoves != null && progress >= nextFarMoves && progress < LAST_FAR_MOVES) {
                    nextFarMoves = progress + BETWEEN_FAR_MOVES;
                    farMoves.make(budget, random);
                }
                sweep.run(evaluator, progress / lastSweep, budget, random);
                moved = graph.operations;
                owedToSweeps -= (1 - share) * (double) (budget.spent() - began);
            } else {
                sortIfDue();
                moved += moves.anneal(areShort ? COOLER_WITH_RESOURCES * temperature : temperature, budget, random);
                owedToSweeps += share * (double) (budget.spent() - began);
            }
            if (budget.spent() >= nextOffer) {
                evaluator.offerBest(budget);
                nextOffer = budget.spent() + WORK_BETWEEN_OFFERS * graph.operations;
            }
        }
        evaluator.offerBest(budget);

        objective.leave(span);
        if (span.to() >= 1) {
            evaluator.returnToBest();
        }
        evaluator.reprice();
        return evaluator.individual();
    }

    private void sortIfDue() {
        if (!neighbourhood.choosesMachines() && moved > MOVED_BETWEEN_SORTS * graph.operations) {
            evaluator.sort(neighbourhood);
            moved = 0;
        }
    }
}
