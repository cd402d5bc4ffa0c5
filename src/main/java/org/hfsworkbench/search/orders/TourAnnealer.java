package org.hfsworkbench.search.orders;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.search.steering.Span;

/**
 * Anneals the job order of one machine for the least makespan, where no job waits for its release. Two neighbouring stretches trade
 * places, which changes three setups. Two of the new ones come from short lists of cheap successors, so few moves are wasted.
 */
@Internal
public final class TourAnnealer implements LocalSearch<Order> {
    private static final int SUCCESSORS = 8;
    private static final int MOST_BALANCING_ROUNDS = 200;
    private static final int FEWEST_BALANCING_ROUNDS = 10;
    private static final int BALANCING_WORK = 2_000_000;

    /** In the typical difference between two setups. */
    private static final Cooling BALANCING_WIDTH = new Cooling(1, 0.04);

    /** In what the last of a job's cheap successors costs more than the first, on average. */
    private static final Cooling HEAT = new Cooling(0.45, 0.07);

    private static final int MOVES_AT_ONE_TEMPERATURE = 2000;

    private final Stage stage;
    private final Sequences sequences;
    private final int origin;
    private final long work;
    private final int[][] successors;
    private final double spread;

    /** The origin stands at both ends. */
    private final int[] tour;

    private final int[] place;
    private final int[] scratch;
    private final int[] best;

    /** All jobs must have work. */
    public TourAnnealer(Instance instance) {
        stage = instance.stage(0);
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
        double[] entry = entryPrices();
        successors = IntStream.rangeClosed(0, origin)
                .mapToObj(from -> IntStream.rangeClosed(0, origin)
                        .filter(to -> to != from)
                        .boxed()
                        .sorted(Comparator.comparingDouble(to -> setup(from, to) - entry[to]))
                        .limit(SUCCESSORS)
                        .mapToInt(to -> to)
                        .toArray())
                .toArray(int[][]::new);
        spread = IntStream.rangeClosed(0, origin)
                .mapToDouble(from -> {
                    int first = successors[from][0];
                    int last = successors[from][successors[from].length - 1];
                    return setup(from, last) - entry[last] - setup(from, first) + entry[first];
                })
                .average()
                .orElseThrow();
    }

    private int setup(int from, int to) {
        return to == origin ? 0 : stage.setup(from, to);
    }

    /**
     * A job that is dear to enter from anywhere would be on no list. So each gets a price, which is raised where it is the cheapest
     * successor of none and lowered where it is that of many, as in an auction.
     */
    private double[] entryPrices() {
        int nodes = origin + 1;
        double[] prices = new double[nodes];
        double[] demand = new double[nodes];
        double[] weights = new double[nodes];
        double mean = 1
                + IntStream.range(0, origin)
                        .map(job -> Math.abs(setup(0, job) - setup(origin - 1, job))
                                + Math.abs(setup(job, 0) - setup(job, origin - 1)))
                        .average()
                        .orElse(0);
        int rounds = Math.max(FEWEST_BALANCING_ROUNDS, Math.min(MOST_BALANCING_ROUNDS, BALANCING_WORK / nodes / nodes));
        for (int round = 0; round < rounds; round++) {
            double width = mean * BALANCING_WIDTH.at((double) round / rounds);
            double units = SoftMax.unitsPerTick(width);
            Arrays.fill(demand, Double.MIN_NORMAL);
            for (int from = 0; from < nodes; from++) {
                double least = Double.POSITIVE_INFINITY;
                for (int to = 0; to < nodes; to++) {
                    weights[to] = to == from ? Limits.HORIZON : setup(from, to) - prices[to];
                    least = Math.min(least, weights[to]);
                }
                double sum = 0;
                for (int to = 0; to < nodes; to++) {
                    weights[to] = SoftMax.weight((long) ((least - weights[to]) * units));
                    sum += weights[to];
                }
                for (int to = 0; to < nodes; to++) {
                    demand[to] += weights[to] / sum;
                }
            }
            for (int to = 0; to < nodes; to++) {
                prices[to] -= width * StrictMath.log(demand[to]);
            }
        }
        return prices;
    }

    @Override
    public Order improve(Order member, Span span, Effort effort, Rng random) {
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
            double temperature = spread * HEAT.at(span.at(effort.progress()));
            for (int move = 0; move < MOVES_AT_ONE_TEMPERATURE; move++) {
                makespan += attempt(temperature * Exponential.draw(random), random);
                if (makespan < least) {
                    least = makespan;
                    System.arraycopy(tour, 1, best, 0, origin);
                }
            }
            effort.spend(MOVES_AT_ONE_TEMPERATURE);
            System.arraycopy(best, 0, sequences.order(0), 0, origin);
            effort.offer(sequences, least);
        } while (effort.remains());
        return span.to() < 1
                ? Order.of(Arrays.copyOfRange(tour, 1, origin + 1), (double) makespan)
                : Order.of(best.clone(), (double) least);
    }

    /** Three cuts make a move if the job before each is joined to the job after the next, going round. Returns the rise, if it is made. */
    private long attempt(double allowance, Rng random) {
        int one = 1 + random.nextInt(origin + 1);
        int two = cheapAfter(one, random);
        int three = cheapAfter(two, random);
        long rise = (long) setup(tour[one - 1], tour[two])
                + setup(tour[two - 1], tour[three])
                + setup(tour[three - 1], tour[one])
                - setup(tour[one - 1], tour[one])
                - setup(tour[two - 1], tour[two])
                - setup(tour[three - 1], tour[three]);
        if ((double) rise > allowance || (one < two ? 1 : 0) + (two < three ? 1 : 0) + (three < one ? 1 : 0) != 2) {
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
        int[] cheap = successors[tour[cut - 1]];
        return place[cheap[random.nextInt(cheap.length)]];
    }
}
