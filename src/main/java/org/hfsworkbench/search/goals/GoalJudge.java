package org.hfsworkbench.search.goals;

import java.util.Arrays;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.orders.Judge;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.solver.Run;

/** Judges an order, dispatched forwards, by the run's {@link Aim}. */
@Internal
public final class GoalJudge implements Judge {
    private final int stages;
    private final Aim aim;
    private final Aim settled;
    private final Neighbours neighbours;
    private final long[] offered;
    private long leastBreach = Long.MAX_VALUE;

    /** For comparing orders, with no cooling. */
    public GoalJudge(Run run) {
        this(run, Aim.settled(run));
    }

    public GoalJudge(Run run, Scales scales, Cooling heat) {
        this(run, new Aim(run, scales, heat));
    }

    private GoalJudge(Run run, Aim aim) {
        stages = run.instance().stageCount();
        this.aim = aim;
        settled = Aim.settled(run);
        neighbours = new Neighbours(run.instance(), run.valuation());
        offered = new long[aim.value.length];
        Arrays.fill(offered, Run.NO_SCHEDULE);
    }

    @Override
    public double cool(double progress) {
        return aim.cool(progress);
    }

    @Override
    public boolean drifts() {
        return true;
    }

    @Override
    public double cost(Dispatcher dispatcher, long makespan, Effort effort) {
        return cost(aim, dispatcher, effort);
    }

    @Override
    public double merit(Dispatcher dispatcher, long makespan, Effort effort) {
        return cost(settled, dispatcher, effort);
    }

    private double cost(Aim by, Dispatcher dispatcher, Effort effort) {
        Sequences sequences = dispatcher.sequences();
        for (int index = 0; neighbours.count && index < stages; index++) {
            neighbours.recount(index, sequences.order(index), sequences.machines(index));
        }
        double cost = by.cost(dispatcher.ends(), neighbours.setupTime(), neighbours.forbidden());
        if (by.beats(offered)) {
            System.arraycopy(by.value, 0, offered, 0, offered.length);
            effort.offer(sequences);
            leastBreach = 0;
        } else if (by.breach > 0 && by.breach < leastBreach) {
            leastBreach = by.breach;
            effort.offer(sequences);
        }
        return cost;
    }
}
