package org.hfsworkbench.search.classical;

import java.util.function.Supplier;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.objective.BestSoFar;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.objective.TypicalRises;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/** Anneals a job order on a {@link PermutationEvaluator}. */
final class LineAnnealer implements LocalSearch<Permutation> {
    private static final int MOVES_AT_ONE_TEMPERATURE = 400;

    /** Timing an operation takes about this many times less than pricing one does in the other searches. */
    private static final int SPEED = 8;

    private static final int WORK_OF_DRAWING = 2;

    private final PenalisedObjective objective;
    private final BestSoFar bestSoFar;
    private final PermutationEvaluator line;
    private final Dispatcher dispatcher;
    private final Supplier<Sequences> trial;
    private final boolean countsSetups;
    private final LineMoves moves;
    private final int[] best;

    LineAnnealer(Run run, TypicalRises typical, Cooling temperatures) {
        Instance instance = run.instance();
        objective = new PenalisedObjective(run, typical, temperatures);
        bestSoFar = new BestSoFar(run, objective);
        line = new PermutationEvaluator(instance, objective);
        dispatcher = new Dispatcher(instance);
        trial = () -> sequences(line.order);
        countsSetups = run.valuation().countsSetups();
        moves = new LineMoves(instance, line);
        best = line.order.clone();
    }

    @Override
    public Permutation improve(Permutation member, Span span, WorkerBudget budget, Rng random) {
        line.load(member.jobs());
        bestSoFar.forget();
        while (budget.remains() && best.length > 1) {
            anneal(objective.cool(span.at(budget.progress())), budget, random);
            bestSoFar.offer(() -> sequences(best), budget);
        }
        objective.leave(span);
        if (span.to() >= 1 && bestSoFar.exists()) {
            line.load(best);
        }
        return Permutation.of(line.order.clone(), cost());
    }

    /** Stays at one temperature for a while. */
    private void anneal(double temperature, WorkerBudget budget, Rng random) {
        double cost = cost();
        note();
        for (int tried = 0; tried < MOVES_AT_ONE_TEMPERATURE && budget.remains(); tried++) {
            double allowance = temperature * Exponential.draw(random);
            moves.draw(random);
            double candidate = line.time(allowance) ? cost() : Double.POSITIVE_INFINITY;
            budget.spend(WORK_OF_DRAWING + line.work() / SPEED);
            if (candidate <= cost + allowance) {
                cost = candidate;
                line.keep();
                note();
            } else {
                line.undo();
            }
        }
    }

    private double cost() {
        return objective.cost(line.ends, countsSetups ? line.setupTime() : 0, 0, 0);
    }

    private Sequences sequences(int[] jobs) {
        dispatcher.dispatch(jobs, Dispatcher.Rule.SAME_ORDER);
        return dispatcher.sequences();
    }

    private void note() {
        if (bestSoFar.note(trial)) {
            System.arraycopy(line.order, 0, best, 0, best.length);
        }
    }
}
