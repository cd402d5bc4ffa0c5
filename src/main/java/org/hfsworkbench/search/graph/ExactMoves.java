package org.hfsworkbench.search.graph;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Timer;

/** Draws moves, times them in full and accepts them as annealing does. For one thread. */
final class ExactMoves {
    private static final int MOVES_AT_ONE_TEMPERATURE = 200;
    private static final int PROBES = 400;

    /** In temperatures. A rare large gain would otherwise decide the shares for long. */
    private static final double MOST_MOVEMENT = 3;

    /** Placing an operation takes about this many times less than pricing one does in the other searches. */
    private static final int SPEED = 2;

    /** In a tiny shop it counts for less, as a trial should not cost more than the evaluation that it is. */
    private static final int MOST_WORK_OF_DRAWING = 10;

    private final Evaluator evaluator;
    private final OperationGraph graph;
    private final Neighbourhood neighbourhood;
    private final JobMoves jobMoves;
    private final OperationMoves operationMoves;
    private final ResourceMoves resourceMoves;
    private final List<MoveKind> kinds;
    private final Unsettled unsettled;
    private final MoveShares shares;

    ExactMoves(Evaluator evaluator, Neighbourhood neighbourhood) {
        this.evaluator = evaluator;
        this.neighbourhood = neighbourhood;
        graph = evaluator.graph;
        jobMoves = new JobMoves(graph, evaluator.list);
        operationMoves = new OperationMoves(graph, evaluator.timer);
        unsettled = new Unsettled(graph, evaluator.timer);
        resourceMoves = new ResourceMoves(graph, evaluator.list);
        kinds = MoveKind.usable(neighbourhood.moves(), graph);
        shares = new MoveShares(kinds.size());
    }

    /** A thread's earlier members must not steer the next. */
    void forget() {
        shares.forget();
    }

    /** Stays at one temperature for a while, and returns how many moves it kept. */
    int anneal(double temperature, WorkerBudget budget, Rng random) {
        evaluator.weighPositions();
        unsettled.refresh(evaluator.objective.breach == 0);
        int kept = 0;
        for (int tried = 0; tried < MOVES_AT_ONE_TEMPERATURE && budget.remains(); tried++) {
            int kind = shares.draw(random);
            double before = evaluator.cost;
            long work = Math.min(MOST_WORK_OF_DRAWING, 1 + graph.operations / 4);
            if (draw(kinds.get(kind), random)) {
                boolean accepted =
                        evaluator.accepts(neighbourhood.choosesMachines(), temperature * Exponential.draw(random));
                work += (evaluator.timer.work() + (accepted ? graph.operations : 0)) / SPEED;
                kept += accepted ? 1 : 0;
            }
            shares.record(kind, Math.min(Math.abs(evaluator.cost - before), MOST_MOVEMENT * temperature), work);
            budget.spend(work);
        }
        shares.update();
        return kept;
    }

    /** Returns false if the move came to nothing. */
    private boolean draw(MoveKind kind, Rng random) {
        kind.make(
                unsettled.draw(kind, neighbourhood.urgentOnly(), random),
                graph,
                jobMoves,
                operationMoves,
                resourceMoves,
                random);
        evaluator.list.apply();
        return evaluator.list.end() > 0;
    }

    /** Tries moves on the kept solution while the budget lasts, and returns by rank the median rise of those that make it worse. */
    List<Double> measure(double ifNone, WorkerBudget budget, Rng random) {
        Timer timer = evaluator.timer;
        long[] before = evaluator.objective.value.clone();
        List<long[]> values = new ArrayList<>();
        List<MoveKind> probes = neighbourhood.choosesMachines() || graph.pushesBack
                ? MoveKind.OF_JOB_ORDERS
                : MoveKind.usable(MoveKind.NEARBY, graph);
        for (int tried = 0; tried < PROBES && budget.remains(); tried++) {
            if (draw(probes.get(tried % probes.size()), random)) {
                timer.begin(neighbourhood.choosesMachines());
                timer.finish();
                evaluator.objective.cost(timer.completions(), timer.setupTime(), timer.changes(), timer.faults());
                if (timer.faults() <= timer.keptFaults()) {
                    values.add(evaluator.objective.value.clone());
                }
                budget.spend(timer.work() / SPEED);
                timer.undo();
            }
        }
        return IntStream.range(0, before.length)
                .mapToObj(rank -> {
                    long[] rises = values.stream()
                            .mapToLong(value -> value[rank] - before[rank])
                            .filter(rise -> rise > 0)
                            .sorted()
                            .toArray();
                    return rises.length == 0 ? ifNone : (double) rises[rises.length / 2];
                })
                .toList();
    }
}
