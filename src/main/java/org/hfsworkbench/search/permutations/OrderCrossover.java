package org.hfsworkbench.search.permutations;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;

/** Makes a child of two job orders. */
@Internal
public final class OrderCrossover {
    /** Of the children, here and for plans. The others are blends. */
    public static final int PERCENT_OF_CUTS = 65;

    private OrderCrossover() {}

    /** The mother's beginning and the father's order for the rest, or each job between its two places. Equal parents get a random order. */
    public static Permutation child(Permutation mother, Permutation father, Rng random) {
        int[] jobs = mother.jobs().clone();
        if (mother.cost() == father.cost()) {
            random.shuffle(jobs);
        } else if (random.nextInt(100) < PERCENT_OF_CUTS) {
            int cut = random.nextInt(jobs.length);
            BitSet placed = new BitSet();
            Arrays.stream(jobs, 0, cut).forEach(placed::set);
            fill(jobs, cut, father.jobs(), placed);
        } else {
            double fathers = random.nextDouble() / 2;
            double[] place = new double[Arrays.stream(jobs).max().orElse(0) + 1];
            for (int position = 0; position < jobs.length; position++) {
                place[jobs[position]] += (1 - fathers) * position;
                place[father.jobs()[position]] += fathers * position;
            }
            jobs = sorted(jobs, place);
        }
        return new Permutation(jobs, mother.rule(), mother.direction(), mother.cost());
    }

    /** Writes the father's jobs that are not placed, from the cut on. */
    public static void fill(int[] child, int cut, int[] father, BitSet placed) {
        int position = cut;
        for (int job : father) {
            if (!placed.get(job)) {
                child[position++] = job;
            }
        }
    }

    public static int[] sorted(int[] jobs, double[] keys) {
        return Arrays.stream(jobs)
                .boxed()
                .sorted(Comparator.comparingDouble(job -> keys[job]))
                .mapToInt(job -> job)
                .toArray();
    }

    /** Lets the father's machine continue on the mother's. {@code renamed} is a permutation of the machines. */
    public static void pair(int[] renamed, int fathers, int mothers) {
        int holder = 0;
        while (renamed[holder] != mothers) {
            holder++;
        }
        renamed[holder] = renamed[fathers];
        renamed[fathers] = mothers;
    }
}
