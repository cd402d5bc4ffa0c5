package org.hfsworkbench.search.orders;

import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.Tuning;

/** Judges an order by its makespan. */
@Internal
public record MakespanJudge(Tuning tuning) implements Judge {
    private static final double TIE_BREAK = 0.01;

    @Override
    public double cool(double progress) {
        return tuning.orderTemperature(progress);
    }

    /** The mean finish tells apart the many orders that share one makespan. */
    @Override
    public double cost(Dispatcher dispatcher, long makespan, Effort effort) {
        effort.offer(dispatcher.sequences(), makespan);
        return ((double) makespan + dispatcher.meanFinish()) / 2;
    }

    /** Mean finishes are those of different stages in the two directions, so here they only break ties. */
    @Override
    public double merit(Dispatcher dispatcher, long makespan, Effort effort) {
        return (double) makespan + TIE_BREAK * cost(dispatcher, makespan, effort);
    }

    @Override
    public boolean drifts() {
        return false;
    }
}
