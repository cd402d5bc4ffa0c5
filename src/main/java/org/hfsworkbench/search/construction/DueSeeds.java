package org.hfsworkbench.search.construction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.solver.Run;

/** Job orders from priority rules that read the jobs' penalties, whatever the goal. */
@Internal
public final class DueSeeds {
    /** How many jobs ahead a due date begins to matter. */
    private static final double[] LOOK_AHEADS = {4, 1.5, 12, 40};

    /** Each choice looks at this many jobs for all jobs together, so a large shop looks only at the next few that are due. */
    private static final int MOST_PAIRS = 1_000_000;

    private final Instance instance;

    private final Slopes slopes;

    private DueSeeds(Run run, Slopes slopes) {
        instance = run.instance();
        this.slopes = slopes;
    }

    /** Lazy, so that a short budget pays only for the seeds that it gets to. */
    public static List<Supplier<int[]>> of(Run run, Slopes slopes) {
        DueSeeds rules = new DueSeeds(run, slopes);
        List<Supplier<int[]>> seeds = new ArrayList<>(List.of(rules::byDueDate, rules::droppingTheLate));
        if (run.instance().rules().uses(Rules.Rule.DEADLINES)) {
            seeds.add(0, rules::byDeadline);
        }
        for (double lookAhead : LOOK_AHEADS) {
            seeds.add(() -> rules.byUrgency(lookAhead));
        }
        return seeds;
    }

    private int[] byDueDate() {
        return Arrays.stream(instance.jobsWithWork())
                .boxed()
                .sorted(Comparator.comparingDouble(
                        job -> Math.max(slopes.due[job], (double) instance.release(job) + slopes.route[job])))
                .mapToInt(job -> job)
                .toArray();
    }

    /** Moore's rule: whenever a job would be late, the one that costs least for its load goes to the end. */
    private int[] droppingTheLate() {
        int[] order = byDueDate();
        Queue<Integer> kept = new PriorityQueue<>(
                Comparator.comparingDouble(job -> (slopes.once[job] + slopes.perTick[job]) / slopes.load[job]));
        Set<Integer> dropped = new LinkedHashSet<>();
        double clock = 0;
        for (int job : order) {
            kept.add(job);
            clock += slopes.load[job];
            while (!dropped.contains(job) && clock + slopes.route[job] > slopes.due[job]) {
                clock -= slopes.load[kept.element()];
                dropped.add(kept.remove());
            }
        }
        return IntStream.concat(
                        Arrays.stream(order).filter(job -> !dropped.contains(job)),
                        dropped.stream().mapToInt(job -> job))
                .toArray();
    }

    /** The apparent tardiness cost of Vepsalainen and Morton (1987): cost for each unit of load, discounted by the slack. */
    private int[] byUrgency(double lookAhead) {
        int[] order = byDueDate();
        double[] worth = IntStream.range(0, slopes.load.length)
                .mapToDouble(job ->
                        StrictMath.log((slopes.perTick[job] + slopes.once[job] / slopes.meanLoad) / slopes.load[job]))
                .toArray();
        double clock = 0;
        for (int position = 0; position < order.length; position++) {
            int chosen = position;
            double most = Double.NEGATIVE_INFINITY;
            for (int other = position; other < Math.min(order.length, position + MOST_PAIRS / order.length); other++) {
                int job = order[other];
                double slack = Math.max(0, slopes.due[job] - slopes.route[job] - clock);
                double urgency = worth[job]
                        - slack / (lookAhead * slopes.meanLoad)
                        - Math.max(0, (double) instance.release(job) - clock) / slopes.meanLoad;
                if (urgency > most) {
                    most = urgency;
                    chosen = other;
                }
            }
            int job = order[chosen];
            System.arraycopy(order, position, order, position + 1, chosen - position);
            order[position] = job;
            clock = Math.max(clock, (double) instance.release(job)) + slopes.load[job];
        }
        return order;
    }

    private int[] byDeadline() {
        return Arrays.stream(byDueDate())
                .boxed()
                .sorted(Comparator.comparingLong(job -> instance.deadline(job).orElse(Long.MAX_VALUE)))
                .mapToInt(job -> job)
                .toArray();
    }
}
