package org.hfsworkbench.search.classical;

import java.util.Arrays;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.timing.Sequences;

/**
 * Anneals the job order of one machine for the least makespan, where no job waits for its release. Two neighbouring stretches trade
 * places, which changes three setups. Two of the new ones come from short lists of cheap successors, so few moves are wasted.
 */
final class TourAnnealer implements LocalSearch<Permutation> {
    /** In what the last of a job's cheap successors costs more than the first, on average. */
    private static final Cooling TEMPERATURES = new Cooling(0.45, 0.07);

    private static final int MOVES_AT_ONE_TEMPERATURE = 2000;

    private final Sequences sequences;
    private final int origin;
    private final long work;
    private final Successors successors;

    /** The origin stands at both ends. */
    private final int[] tour;

    private final int[] place;
    private final int[] scratch;
    private final int[] best;

    TourAnnealer(Instance instance, Successors successors) {
        this.successors = successors;
        Stage stage = instance.stage(0);
        sequences = new Sequences(instance);
        origin = stage.origin(0);
        work = stage.ready(0)
                + Arrays.stream(stage.visitors())
                        .mapToLong(stage::leastProcessing)
                        .sum();
        tour = new int[origin + 2];
        place = new int[origin + 1];
        scratch = new int[origin];
        best = new int[origin];
    }

    private int setup(int from, int to) {
        return successors.setup(from, to);
    }

    @Override
    public Permutation improve(Permutation member, Span span, WorkerBudget budget, Rng random) {
        tour[0] = origin;
        tour[origin + 1] = origin;
        System.arraycopy(member.jobs(), 0, tour, 1, origin);
        System.arraycopy(tour, 1, best, 0, origin);
        long makespan = work;
        for (int position = 1; position <= origin + 1; position++) {
            place[tour[position]] = position;
            makespan += setup(tour[position - 1], tour[position]);
        }
        long least = makespan;
        do {
            double temperature = successors.spread * TEMPERATURES.at(span.at(budget.progress()));
            for (int move = 0; move < MOVES_AT_ONE_TEMPERATURE; move++) {
                makespan += attempt(temperature * Exponential.draw(random), random);
                if (makespan < least) {
                    least = makespan;
                    System.arraycopy(tour, 1, best, 0, origin);
                }
            }
            budget.spend(MOVES_AT_ONE_TEMPERATURE);
            System.arraycopy(best, 0, sequences.order(0), 0, origin);
            budget.offer(sequences, least);
        } while (budget.remains());
        return span.to() < 1
                ? Permutation.of(Arrays.copyOfRange(tour, 1, origin + 1), (double) makespan)
                : Permutation.of(best.clone(), (double) least);
    }

    /** Three cuts make a move if the job before each is joined to the job after the next, going round. Returns the rise, if it is made. */
    private long attempt(double searchBudget, Rng random) {
        int one = 1 + random.nextInt(origin + 1);
        int two = cheapAfter(one, random);
        int three = cheapAfter(two, random);
        long rise = (long) setup(tour[one - 1], tour[two])
                + setup(tour[two - 1], tour[three])
                + setup(tour[three - 1], tour[one])
                - setup(tour[one - 1], tour[one])
                - setup(tour[two - 1], tour[two])
                - setup(tour[three - 1], tour[three]);
        if ((double) rise > searchBudget || (one < two ? 1 : 0) + (two < three ? 1 : 0) + (three < one ? 1 : 0) != 2) {
            return 0;
        }
        int first = Math.min(one, Math.min(two, three));
        int end = Math.max(one, Math.max(two, three));
        int middle = one + two + three - first - end;
        System.arraycopy(tour, first, scratch, 0, middle - first);
        System.arraycopy(tour, middle, tour, first, end - middle);
        System.arraycopy(scratch, 0, tour, first + end - middle, middle - first);
        for (int position = first; position < end; position++) {
            place[tour[position]] = position;
        }
        return rise;
    }

    private int cheapAfter(int cut, Rng random) {
        int[] cheap = successors.lists[tour[cut - 1]];
        return place[cheap[random.nextInt(cheap.length)]];
    }
}
