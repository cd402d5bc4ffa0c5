package org.hfsworkbench.search.classical;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.SoftMax;

/** For one machine on which all jobs have work: the few cheapest successors of each job, and of the origin, which closes the tour. Immutable. */
final class Successors {
    private static final int LISTED = 8;
    private static final int MOST_ROUNDS = 200;
    private static final int FEWEST_ROUNDS = 10;

    /** In pairs of jobs, over all rounds. */
    private static final int WORK = 2_000_000;

    /** In the typical difference between two setups. */
    private static final Cooling WIDTH = new Cooling(1, 0.04);

    private final Stage stage;
    private final int origin;
    final int[][] lists;

    /** What the last of a list costs more than the first, on average. */
    final double spread;

    /**
     * A job that is dear to enter from anywhere would be on no list. So each gets a credit, which is raised where it is the cheapest
     * successor of none and lowered where it is that of many, as in an auction.
     */
    private final double[] credits;

    Successors(Instance instance) {
        stage = instance.stage(0);
        origin = stage.origin(0);
        credits = new double[origin + 1];
        double typical = 1
                + IntStream.range(0, origin)
                        .mapToDouble(job -> Math.abs(cost(0, job) - cost(origin - 1, job))
                                + Math.abs(cost(job, 0) - cost(job, origin - 1)))
                        .average()
                        .orElse(0);
        int rounds = Math.max(FEWEST_ROUNDS, Math.min(MOST_ROUNDS, WORK / credits.length / credits.length));
        for (int round = 0; round < rounds; round++) {
            balance(typical * WIDTH.at((double) round / rounds));
        }
        lists = IntStream.rangeClosed(0, origin).mapToObj(this::cheapestAfter).toArray(int[][]::new);
        spread = IntStream.rangeClosed(0, origin)
                .mapToDouble(from -> cost(from, lists[from][lists[from].length - 1]) - cost(from, lists[from][0]))
                .average()
                .orElseThrow();
    }

    int setup(int from, int to) {
        return to == origin ? 0 : stage.setup(from, to);
    }

    private double cost(int from, int to) {
        return setup(from, to) - credits[to];
    }

    private void balance(double width) {
        double units = SoftMax.unitsPerTick(width);
        double[] weights = new double[credits.length];
        double[] demand = new double[credits.length];
        Arrays.fill(demand, Double.MIN_NORMAL);
        for (int from = 0; from <= origin; from++) {
            double least = Double.POSITIVE_INFINITY;
            for (int to = 0; to <= origin; to++) {
                weights[to] = to == from ? (double) Limits.HORIZON : cost(from, to);
                least = Math.min(least, weights[to]);
            }
            double sum = 0;
            for (int to = 0; to <= origin; to++) {
                weights[to] = SoftMax.weight((long) ((least - weights[to]) * units));
                sum += weights[to];
            }
            for (int to = 0; to <= origin; to++) {
                demand[to] += weights[to] / sum;
            }
        }
        Arrays.setAll(credits, to -> credits[to] - width * StrictMath.log(demand[to]));
    }

    private int[] cheapestAfter(int from) {
        BitSet taken = new BitSet();
        taken.set(from);
        return IntStream.range(0, Math.min(LISTED, origin))
                .map(rank -> takeCheapest(from, taken))
                .toArray();
    }

    private int takeCheapest(int from, BitSet taken) {
        int cheapest = taken.nextClearBit(0);
        double least = cost(from, cheapest);
        for (int to = cheapest + 1; to <= origin; to++) {
            if (cost(from, to) < least && !taken.get(to)) {
                least = cost(from, to);
                cheapest = to;
            }
        }
        taken.set(cheapest);
        return cheapest;
    }

    /** The order that always goes on to the cheapest job that is left. */
    public Permutation chain() {
        BitSet taken = new BitSet();
        taken.set(origin);
        int[] jobs = new int[origin];
        Arrays.setAll(jobs, position -> takeCheapest(position == 0 ? origin : jobs[position - 1], taken));
        return Permutation.of(jobs, 0);
    }
}
