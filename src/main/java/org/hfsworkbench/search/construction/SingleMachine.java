package org.hfsworkbench.search.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntToDoubleFunction;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.permutations.OrderCrossover;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;
import org.hfsworkbench.timing.OperationGraph;

/**
 * The shop as one machine that takes each job's load in turn. That shows which jobs to give up and which to save, a choice that small steps
 * in the real shop cannot make. For one thread.
 */
@Internal
public final class SingleMachine {
    /** In place of a better end. */
    public static final long STAYS = -1;

    /** A job takes about this many times its own time to pass the shop, as it meets queues. */
    private static final double FLOW_FACTOR = 1.4;

    private static final int MOST_PASSES = 6;
    /** Trying a place takes about this many times less than pricing an operation. */
    private static final int SPEED = 8;

    /** Taking a job out of a real schedule and putting it in elsewhere wastes about this share of a mean load. */
    private static final double WASTE = 0.15;
    /** That delays the jobs behind it, and counts as if so many like itself were among them. */
    private static final double JOBS_NEARBY = 20;

    private static final double MOST_MOVED_AT_ONCE = 0.04;
    private static final int MOST_TRIED_AT_ONCE = 1000;

    private final Slopes slopes;
    private final long[] release;
    /** By job: the time from when it leaves the machine to its end. */
    private final double[] rest;
    /** By position: the job, when it leaves the machine, and what a tick of delay costs all from there on. */
    private final int[] jobs;

    private final double[] leaves;
    private final double[] price;
    /** The corner at a due date is rounded over so many ticks to each side. */
    private final double width;

    public SingleMachine(Slopes slopes, OperationGraph graph) {
        this.slopes = slopes;
        release = graph.release;
        jobs = graph.jobs.clone();
        leaves = new double[jobs.length];
        price = new double[jobs.length + 1];
        rest = new double[release.length];
        Arrays.setAll(rest, job -> FLOW_FACTOR * slopes.route[job] - slopes.load[job]);
        width = (double) graph.instance.rules().meanTime();
    }

    /** Whether the rank adds up what the jobs cost. A makespan or setups may come on top, as they hardly depend on which jobs are late. */
    public static boolean supports(Run run) {
        List<Valuation.Part> parts = run.valuation().parts(run.rank());
        return parts.stream().anyMatch(part -> !part.takesLargest && (part.hasSlopes || part.hasSteps))
                && parts.stream().noneMatch(part -> part.takesLargest && !part.isMakespan);
    }

    /** A good permutation: a dispatching rule's, and then each job in its best place while that gains and the budget lasts. */
    public int[] solve(WorkerBudget budget) {

        dispatch();
        boolean gains = true;
        for (int pass = 0; gains && pass < MOST_PASSES; pass++) {
            gains = false;
            for (int position = jobs.length - 1; position >= 0 && budget.remains(); position--) {
                gains |= reinsert(position, 0, budget) != position;
            }
        }
        return jobs.clone();
    }

    /** By job: when it had better end than in a schedule with these ends, or {@link #STAYS}. Only a few move at once. */
    public long[] betterEnds(long[] ends, WorkerBudget budget, Rng random) {

        sortBy(job -> (double) ends[job] - rest[job]);
        for (int position = jobs.length - 1; position >= 0; position--) {
            int job = jobs[position];
            leaves[position] = (double) ends[job] - rest[job];
            price[position] =
                    price[position + 1] + cost(job, leaves[position] + 0.5) - cost(job, leaves[position] - 0.5);
        }
        long[] better = new long[ends.length];
        Arrays.fill(better, STAYS);
        double left = MOST_MOVED_AT_ONCE * jobs.length;
        for (int tried = 0;
                tried < Math.min(jobs.length, MOST_TRIED_AT_ONCE) && left > 0 && budget.remains();
                tried++) {
            int position = random.nextInt(jobs.length);
            int best = reinsert(position, WASTE * slopes.meanLoad, budget);
            if (best != position) {
                better[jobs[best]] = (long) Math.max(0, leaves[best] + rest[jobs[best]]);
                left--;
            }
        }
        return better;
    }

    private void sortBy(IntToDoubleFunction key) {
        double[] keys = new double[release.length];
        Arrays.setAll(keys, key);
        Arrays.sort(jobs);
        System.arraycopy(OrderCrossover.sorted(jobs, keys), 0, jobs, 0, jobs.length);
    }

    /** From when on a job cannot wait without cost. */
    private double latestStart(int job) {
        return Math.max((double) release[job], slopes.due[job] - rest[job] - slopes.load[job]);
    }

    /** Of the jobs that cannot wait, the one that costs most for its load goes first. If there is none, the first released one that soon cannot does. */
    private void dispatch() {
        sortBy(job -> (double) release[job]);
        int[] byRelease = jobs.clone();
        Queue<Integer> waiting = new PriorityQueue<>(Comparator.comparingDouble(this::latestStart));
        Queue<Integer> urgent =
                new PriorityQueue<>(Comparator.comparingDouble(job -> -slopes.perTick[job] / slopes.load[job]));
        double clock = 0;
        for (int position = 0, next = 0; position < jobs.length; position++) {
            if (next == position) {
                clock = Math.max(clock, (double) release[byRelease[next]]);
            }
            while (next < jobs.length && (double) release[byRelease[next]] <= clock) {
                waiting.add(byRelease[next++]);
            }
            while (!waiting.isEmpty() && (urgent.isEmpty() || latestStart(waiting.element()) <= clock)) {
                urgent.add(waiting.remove());
            }
            jobs[position] = urgent.remove();
            clock += slopes.load[jobs[position]];
            leaves[position] = clock;
        }
    }

    private double cost(int job, double leaving) {
        double late = leaving + rest[job] - slopes.due[job];
        if (late <= -width) {
            return 0;
        }
        double share = late < width ? (late + width) / (2 * width) : 1;
        return share * (slopes.once[job] + slopes.perTick[job] * (late < width ? share * width : late));
    }

    /** Moves the job at a position to its best one, if that pays for so many wasted ticks. Returns where it stands then. */
    private int reinsert(int position, double waste, WorkerBudget budget) {
        int job = jobs[position];
        double load = slopes.load[job];
        double least = cost(job, leaves[position]) - waste * JOBS_NEARBY * slopes.perTick[job] - 1;
        int best = position;
        for (int step = -1; step <= 1; step += 2) {
            double others = 0;
            for (int other = position + step; other >= 0 && other < jobs.length; other += step) {
                others += cost(jobs[other], leaves[other] - step * load) - cost(jobs[other], leaves[other]);
                double leaving = leavingAt(other, step, load);
                double cost = others + cost(job, leaving) + waste * price[other];
                if (cost < least && Math.max(0, leaving - load) >= (double) release[job] - width) {
                    best = other;
                    least = cost;
                }
            }
        }
        budget.spend(1 + jobs.length / SPEED);
        int step = Integer.signum(best - position);
        double leaving = leavingAt(best, step, load);
        for (int other = position; other != best; other += step) {
            jobs[other] = jobs[other + step];
            leaves[other] = leaves[other + step] - step * load;
        }
        jobs[best] = job;
        leaves[best] = leaving;
        return best;
    }

    /** For a job that has just passed the one at a position, in a direction. */
    private double leavingAt(int position, int step, double load) {
        return step < 0 ? leaves[position] - slopes.load[jobs[position]] + load : leaves[position];
    }
}
