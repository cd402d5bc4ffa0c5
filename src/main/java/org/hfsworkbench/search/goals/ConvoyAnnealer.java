package org.hfsworkbench.search.goals;

import java.util.function.Supplier;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.solver.Run;

/** Anneals a {@link Convoy}: as a job order whose machines follow from a rule, or as a plan that keeps its machines. */
@Internal
public final class ConvoyAnnealer {
    private static final int MOVES_AT_ONE_TEMPERATURE = 100;

    private final Aim aim;
    private final OwnBest own;
    private final Convoy convoy;
    private final ConvoyMoves moves;
    private final Supplier<Sequences> trial;
    private final Sequences best;
    private final int[] bestOrder;

    /** For {@link #rated}, with no cooling. */
    public ConvoyAnnealer(Run run) {
        this(run, Aim.settled(run));
    }

    public ConvoyAnnealer(Run run, Scales scales, Cooling heat) {
        this(run, new Aim(run, scales, heat));
    }

    private ConvoyAnnealer(Run run, Aim aim) {
        this.aim = aim;
        own = new OwnBest(run, aim);
        own.forget();
        convoy = new Convoy(run.instance(), aim);
        moves = new ConvoyMoves(convoy);
        trial = convoy::sequences;
        best = new Sequences(run.instance());
        bestOrder = convoy.order.clone();
    }

    /** Lays an order out, and offers it if it is the best so far. */
    public Order rated(int[] jobs, Effort effort) {
        convoy.load(jobs);
        effort.spend(convoy.work());
        double cost = cost();
        note();
        own.offer(() -> best, effort);
        return Order.of(jobs, cost);
    }

    public Order improveOrder(Order member, Span span, Effort effort, Rng random) {
        convoy.load(member.jobs());
        if (anneal(true, span, effort, random)) {
            convoy.load(bestOrder);
        }
        return Order.of(convoy.order.clone(), cost());
    }

    public Plan improvePlan(Plan member, Span span, Effort effort, Rng random) {
        convoy.load(member.sequences());
        if (anneal(false, span, effort, random)) {
            convoy.load(best);
        }
        return new Plan(convoy.sequences().copy(), cost());
    }

    /** Returns whether to go back to the best. */
    private boolean anneal(boolean chooseAll, Span span, Effort effort, Rng random) {
        own.forget();
        while (effort.remains()) {
            double temperature = aim.cool(span.at(effort.progress()));
            double cost = cost();
            note();
            for (int tried = 0; tried < MOVES_AT_ONE_TEMPERATURE && effort.remains(); tried++) {
                double allowance = temperature * Exponential.draw(random);
                double candidate =
                        moves.draw(chooseAll, convoy.faults() > 0 ? Double.POSITIVE_INFINITY : allowance, random)
                                ? cost()
                                : Double.POSITIVE_INFINITY;
                effort.spend(1 + convoy.work());
                if (candidate <= cost + allowance) {
                    cost = candidate;
                    convoy.keep();
                    note();
                } else {
                    convoy.undo();
                }
            }
            own.offer(() -> best, effort);
        }
        aim.leave(span);
        return span.to() >= 1 && own.exists();
    }

    private double cost() {
        return aim.cost(convoy.ends, convoy.setupTime(), convoy.faults());
    }

    private void note() {
        if (own.note(trial)) {
            best.copyFrom(convoy.sequences());
            System.arraycopy(convoy.order, 0, bestOrder, 0, bestOrder.length);
        }
    }
}
