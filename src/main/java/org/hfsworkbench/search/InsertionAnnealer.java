package org.hfsworkbench.search;

import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
/**
 * Anneals a job order in a shop with one machine a stage: take a short block out, price every place with
 * {@link Insertions}, and draw the new place with probability proportional to {@code exp(-makespan / temperature)}.
 */
final class InsertionAnnealer implements LocalSearch<Order> {
    private static final int QUANTILES = 1024;
    /** The least of makespan minus temperature times a Gumbel draw has exactly that distribution. */
    private static final double[] GUMBEL = IntStream.range(0, QUANTILES).mapToDouble(i -> -StrictMath.log(-StrictMath.log((i + 0.5) / QUANTILES))).toArray();

    private final Cooling temperature;
    private final Insertions insertions;
    private final Dispatcher dispatcher;
    private final int operations;
    private final int longestBlock;
    private final int[] block;

    InsertionAnnealer(Instance instance, Tuning tuning) {
        temperature = tuning.insertionTemperature();
        insertions = new Insertions(instance);
        dispatcher = new Dispatcher(instance);
        operations = instance.operationCount();
        longestBlock = instance.stages().stream().anyMatch(Stage::hasSetups) ? Integer.getInteger("block", 6) : Integer.getInteger("block0", 1);
        block = new int[longestBlock];
    }

    @Override
    public Order improve(Order member, Span span, Effort effort, Rng random) {
        int[] jobs = member.jobs().clone();
        int[] best = jobs.clone();
        long shortest = offer(jobs, effort);
        while (effort.remains() && jobs.length > 1) {
            int length = 1 + random.nextInt(1 + random.nextInt(Math.min(longestBlock, jobs.length - 1)));
            long makespan = reinsert(jobs, random.nextInt(jobs.length - length + 1), length, temperature.at(span.at(effort.progress())), random);
            effort.spend((2L + length) * operations);
            if (makespan < shortest) {
                shortest = makespan;
                System.arraycopy(jobs, 0, best, 0, jobs.length);
                if (effort.wants(makespan)) {
                    offer(jobs, effort);
                }
            }
        }
        return new Order(best, Dispatcher.Rule.SAME_ORDER, (double) shortest);
    }

    private long offer(int[] jobs, Effort effort) {
        long makespan = dispatcher.dispatch(jobs, Dispatcher.Rule.SAME_ORDER);
        effort.offer(dispatcher.sequences(), makespan);
        return makespan;
    }

    private long reinsert(int[] jobs, int from, int length, double heat, Rng random) {
        insertions.prepare(jobs, from, length);
        int chosen = from;
        long chosenMakespan = insertions.makespan(jobs, from, length, from, Long.MAX_VALUE);
        double chosenScore = (double) chosenMakespan - heat * GUMBEL[random.nextInt(QUANTILES)];
        for (int place = 0; place <= jobs.length - length; place++) {
            double bonus = heat * GUMBEL[random.nextInt(QUANTILES)];
            long cutoff = (long) (chosenScore + bonus) + 1;
            long makespan = place == from ? cutoff : insertions.makespan(jobs, from, length, place, cutoff);
            if (makespan < cutoff) {
                chosen = place;
                chosenMakespan = makespan;
                chosenScore = (double) makespan - bonus;
            }
        }
        System.arraycopy(jobs, from, block, 0, length);
        if (chosen < from) {
            System.arraycopy(jobs, chosen, jobs, chosen + length, from - chosen);
        } else {
            System.arraycopy(jobs, from + length, jobs, from, chosen - from);
        }
        System.arraycopy(block, 0, jobs, chosen, length);
        return chosenMakespan;
    }
}
