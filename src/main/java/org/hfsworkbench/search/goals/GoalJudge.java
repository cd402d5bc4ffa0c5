package org.hfsworkbench.search.goals;

import java.util.Arrays;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.orders.Judge;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.solver.Run;

/** Judges an order, dispatched forwards, by the run's {@link Aim}. */
@Internal
public final class GoalJudge implements Judge {
    private final Instance instance;
    private final Aim aim;
    private final Aim settled;
    private final boolean countsSetups;
    private final long[] offered;
    private final int[] latest;
    private long leastBreach = Long.MAX_VALUE;

    /** For comparing orders, with no cooling. */
    public GoalJudge(Run run) {
        this(run, Aim.settled(run));
    }

    public GoalJudge(Run run, Scales scales, Cooling heat) {
        this(run, new Aim(run, scales, heat));
    }

    private GoalJudge(Run run, Aim aim) {
        instance = run.instance();
        this.aim = aim;
        settled = Aim.settled(run);
        countsSetups = run.valuation().countsSetups();
        offered = new long[aim.value.length];
        Arrays.fill(offered, Run.NO_SCHEDULE);
        latest = new int[instance.mostMachines()];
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
        double cost = by.cost(
                dispatcher.ends(),
                countsSetups ? setupTime(dispatcher.sequences()) : 0,
                faults(dispatcher.sequences()));
        if (by.beats(offered)) {
            System.arraycopy(by.value, 0, offered, 0, offered.length);
            effort.offer(dispatcher.sequences());
            leastBreach = 0;
        } else if (by.breach > 0 && by.breach < leastBreach) {
            leastBreach = by.breach;
            effort.offer(dispatcher.sequences());
        }
        return cost;
    }

    private long setupTime(Sequences sequences) {
        long sum = 0;
        for (int index = 0; index < instance.stageCount(); index++) {
            sum += sequences.setupTime(index, latest);
        }
        return sum;
    }

    private int faults(Sequences sequences) {
        int sum = 0;
        for (int index = 0;
                index < instance.stageCount() && instance.rules().uses(Rules.Rule.FORBIDDEN_CHANGEOVERS);
                index++) {
            sum += sequences.forbidden(index, latest);
        }
        return sum;
    }
}
