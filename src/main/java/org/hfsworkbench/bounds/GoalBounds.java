package org.hfsworkbench.bounds;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hfsworkbench.problem.Goal;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Penalty;
import org.hfsworkbench.problem.Remainder;
import org.hfsworkbench.problem.Rules;

/** A lower bound for any {@link Goal}: what its jobs cost at their earliest ends, and what the worst stage's queue adds. */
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
        OpenBounds open = new OpenBounds(instance);
        boolean closes = instance.rules().uses(Rules.Rule.CLOSED_TIME);
        endsAlone = IntStream.range(0, instance.jobCount())
                .mapToLong(job -> {
                    long end = closes && !hurry.getAsBoolean() ? open.endAlone(job) : 0;
                    // A job that never ends is refuted elsewhere.
                    return Math.max(
                            paths.doneBefore(instance.stageCount(), job),
                            end <= instance.rules().horizon() ? end : 0);
                })
                .toArray();
    }

    public long of(Goal goal) {
        return known.computeIfAbsent(
                goal,
                key -> goal == Goals.MAKESPAN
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
        List<MachineQueue> queues = IntStream.range(0, instance.stageCount())
                .mapToObj(index -> new MachineQueue(instance, index, paths, endsAlone, penalties))
                // In a hurry only the first get their full bound.
                .sorted(Comparator.comparingLong(MachineQueue::endOfWork).reversed())
                .toList();
        if (goal.takesLargest()) {
            return LongStream.concat(alone, queues.stream().mapToLong(MachineQueue::largestPenalty))
                    .max()
                    .orElseThrow();
        }
        return alone.sum()
                + queues.stream()
                        .mapToLong(queue -> queue.addedPerTick(hurry))
                        .max()
                        .orElseThrow()
                + queues.stream().mapToLong(MachineQueue::addedOnce).max().orElseThrow();
    }

    private long ofSetups() {
        return instance.stages().stream()
                .mapToLong(stage -> LeastSetups.of(stage, hurry))
                .sum();
    }
}
