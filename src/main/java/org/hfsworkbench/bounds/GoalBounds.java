package org.hfsworkbench.bounds;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Goal;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Penalty;
import org.hfsworkbench.problem.Remainder;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Rules;

/** A lower bound for any {@link Goal}: what its jobs cost at their earliest ends, and what the worst queue before a set of machines adds. */
@Internal
public final class GoalBounds {
    private final Instance instance;
    private final BooleanSupplier hurry;
    private final HeadsAndTails paths;
    private final long[] endsAlone;
    private final Map<Goal, Long> known = new HashMap<>();

    public GoalBounds(Instance instance, BooleanSupplier hurry) {
        this.instance = instance;
        this.hurry = hurry;
        paths = new HeadsAndTails(instance);
        long[] ends = new OpenBounds(instance)
                .endsAlone(() -> !instance.rules().uses(Rules.Rule.CLOSED_TIME) || hurry.getAsBoolean());
        // A job that never ends is refuted elsewhere.
        endsAlone = IntStream.range(0, ends.length)
                .mapToLong(job ->
                        Math.max(paths.end(job), ends[job] <= instance.rules().horizon() ? ends[job] : 0))
                .toArray();
    }

    public long of(Goal goal) {
        return known.computeIfAbsent(
                goal,
                key -> goal == Goals.MAKESPAN && instance.isFlowShop()
                        ? LowerBounds.of(instance, hurry)
                        : goal.constant(instance)
                                + ofJobs(goal)
                                + (goal.countsSetups() ? ofSetups() : 0)
                                + (goal.countsChanges() ? ofChanges() : 0));
    }

    private long ofChanges() {
        Remainder remainder = instance.rules().remainder().orElseThrow();
        return remainder.forcedChanges(instance) * instance.scale().ticksPerUnit();
    }

    private long ofJobs(Goal goal) {
        List<Penalty> penalties = goal.penalties(instance);
        LongStream alone = IntStream.range(0, instance.jobCount())
                .mapToLong(job -> penalties.get(job).at(endsAlone[job]));
        // For the makespan, a job's end counts with the work that waits for it.
        IntFunction<Penalty> penalty =
                job -> goal == Goals.MAKESPAN ? new Penalty(-paths.afterwards(job), 1, 0) : penalties.get(job);
        List<MachineQueue> queues = Stream.concat(
                        MachineSet.of(instance).stream()
                                .map(set -> new MachineQueue(instance.routes(), set, paths, endsAlone, penalty)),
                        ResourceLoad.of(instance, paths).stream()
                                .map(load -> new MachineQueue(instance.routes(), load, paths, endsAlone, penalty)))
                // In a hurry only the first get their full bound.
                .sorted(Comparator.comparingLong(MachineQueue::endOfWork).reversed())
                .toList();
        if (goal.takesLargest()) {
            return LongStream.concat(alone, queues.stream().mapToLong(MachineQueue::largestPenalty))
                    .reduce(goal == Goals.MAKESPAN ? ResourceLoad.makespan(instance, paths, hurry) : 0, Math::max);
        }
        return alone.sum()
                + queues.stream()
                        .mapToLong(queue -> queue.addedPerTick(hurry))
                        .max()
                        .orElse(0)
                + queues.stream().mapToLong(MachineQueue::addedOnce).max().orElse(0);
    }

    /** The changeovers count only at stages whose operations can go nowhere else. */
    private long ofSetups() {
        Routes routes = instance.routes();
        return IntStream.range(0, routes.count()).mapToLong(routes::setup).sum()
                + IntStream.range(0, instance.stageCount())
                        .filter(stage -> routes.at(stage).noneMatch(routes::spansStages))
                        .mapToLong(stage -> LeastSetups.of(routes.centre(stage), hurry))
                        .sum();
    }
}
