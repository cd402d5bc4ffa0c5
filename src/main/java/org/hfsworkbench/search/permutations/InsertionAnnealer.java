package org.hfsworkbench.search.permutations;

import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.search.steering.WorkerBudget;

/**
 * Anneals a job order in a shop with one machine a stage: take a short block out, price every place with
 * {@link Insertions}, and draw the new place with probability proportional to {@code exp(-makespan / temperature)}.
 */
@Internal
public final class InsertionAnnealer implements LocalSearch<Permutation> {
    /** Blocks keep good setups together; without setups, single jobs do better. */
    private static final int LONGEST_BLOCK = 8;

    private static final int STEPS_BETWEEN_OFFERS = 4;
    private static final int ROUNDS_AT_ONE_TEMPERATURE = 4;

    /** The end of a sharpened cooling: the smoothing falls to the makespan itself, and the temperature that its plateaus need is added. */
    private static final double SHARPENING_FROM = 0.6;

    private static final Cooling SHARPER = new Cooling(1, 0.1);
    private static final Cooling WARMER = new Cooling(1, 2);

    private final Tuning tuning;
    private final boolean sharpens;
    private final Insertions insertions;
    private final Dispatcher dispatcher;
    private final int operations;
    private final int longestBlock;
    private final int[] block;

    /** It {@code sharpens} where the order is the result. One that founds a plan is better left with its slack. */
    public InsertionAnnealer(Instance instance, Tuning tuning, boolean sharpens) {
        this.tuning = tuning;
        this.sharpens = sharpens;
        insertions = new Insertions(instance);
        dispatcher = new Dispatcher(instance);
        operations = instance.operationCount();
        longestBlock = instance.stages().stream().anyMatch(Stage::hasSetups) ? LONGEST_BLOCK : 1;
        block = new int[longestBlock];
    }

    @Override
    public Permutation improve(Permutation member, Span span, WorkerBudget budget, Rng random) {
        int[] jobs = member.jobs().clone();
        double cost = member.cost();
        double temperature = 0;
        for (long round = 0; budget.remains() && jobs.length > 1; round++) {
            if (round % ROUNDS_AT_ONE_TEMPERATURE == 0) {
                double progress = span.at(budget.progress());
                double sharpening = sharpens ? Math.max(0, progress - SHARPENING_FROM) / (1 - SHARPENING_FROM) : 0;
                insertions.smooth(tuning.orderSmoothing(progress) * SHARPER.at(sharpening));
                temperature = tuning.orderTemperature(progress) * WARMER.at(sharpening);
            }
            for (int step = 0; step < STEPS_BETWEEN_OFFERS && budget.remains(); step++) {
                int length = 1 + random.nextInt(1 + random.nextInt(Math.min(longestBlock, jobs.length - 1)));
                cost = reinsert(jobs, random.nextInt(jobs.length - length + 1), length, temperature, random);
                budget.spend((3L + length) * operations);
            }
            long makespan = dispatcher.dispatch(jobs, Dispatcher.Rule.SAME_ORDER);
            budget.offer(dispatcher.sequences(), makespan);
        }
        return Permutation.of(jobs, cost);
    }

    /** Returns the new soft makespan. */
    private double reinsert(int[] jobs, int from, int length, double temperature, Rng random) {
        insertions.prepare(jobs, from, length);
        int chosen = from;
        double chosenMakespan = 0;
        double chosenScore = Double.POSITIVE_INFINITY;
        for (int place = 0; place <= jobs.length - length; place++) {
            double makespan = insertions.softMakespan(jobs, from, length, place);
            double score = makespan - temperature * Gumbel.draw(random);
            if (score < chosenScore) {
                chosen = place;
                chosenMakespan = makespan;
                chosenScore = score;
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
