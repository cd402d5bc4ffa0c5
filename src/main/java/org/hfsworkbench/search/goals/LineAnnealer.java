package org.hfsworkbench.search.goals;

import java.util.function.Supplier;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.solver.Run;

/** Anneals a job order on a {@link Line}. */
@Internal
public final class LineAnnealer implements LocalSearch<Order> {
    private static final int MOVES_AT_ONE_TEMPERATURE = 400;

    /** Timing an operation takes about this many times less than pricing one does in the other searches. */
    private static final int SPEED = 8;

    private static final int WORK_OF_DRAWING = 2;

    private final Aim aim;
    private final OwnBest own;
    private final Line line;
    private final Dispatcher dispatcher;
    private final Supplier<Sequences> trial;
    private final boolean countsSetups;
    private final LineMoves moves;
    private final int[] best;

    public LineAnnealer(Run run, Scales scales, Cooling heat) {
        Instance instance = run.instance();
        aim = new Aim(run, scales, heat);
        own = new OwnBest(run, aim);
        line = new Line(instance, aim);
        dispatcher = new Dispatcher(instance);
        trial = () -> sequences(line.order);
        countsSetups = run.valuation().countsSetups();
        moves = new LineMoves(instance, line);
        best = line.order.clone();
    }

    @Override
    public Order improve(Order member, Span span, Effort effort, Rng random) {
        line.load(member.jobs());
        own.forget();
        while (effort.remains() && best.length > 1) {
            anneal(aim.cool(span.at(effort.progress())), effort, random);
            own.offer(() -> sequences(best), effort);
        }
        aim.leave(span);
        if (span.to() >= 1 && own.exists()) {
            line.load(best);
        }
        return Order.of(line.order.clone(), cost());
    }

    /** Stays at one temperature for a while. */
    private void anneal(double temperature, Effort effort, Rng random) {
        double cost = cost();
        note();
        for (int tried = 0; tried < MOVES_AT_ONE_TEMPERATURE && effort.remains(); tried++) {
            double allowance = temperature * Exponential.draw(random);
            moves.draw(random);
            double candidate = line.time(allowance) ? cost() : Double.POSITIVE_INFINITY;
            effort.spend(WORK_OF_DRAWING + line.work() / SPEED);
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
        return aim.cost(line.ends, countsSetups ? line.setupTime() : 0, 0, 0);
    }

    private Sequences sequences(int[] jobs) {
        dispatcher.dispatch(jobs, Dispatcher.Rule.SAME_ORDER);
        return dispatcher.sequences();
    }

    private void note() {
        if (own.note(trial)) {
            System.arraycopy(line.order, 0, best, 0, best.length);
        }
    }
}
