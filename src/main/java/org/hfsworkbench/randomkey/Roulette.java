package org.hfsworkbench.randomkey;

import java.util.Arrays;
import java.util.List;
import org.hfsworkbench.problem.Rng;

/** Picks a chromosome with probability {@code (1 / makespan) / sum(1 / makespan)}. */
final class Roulette {
    private final List<Population.Chromosome> members;
    private final double[] cumulative;

    Roulette(List<Population.Chromosome> members) {
        this.members = members;
        cumulative = new double[members.size()];
        double sum = 0;
        for (int i = 0; i < cumulative.length; i++) {
            sum += 1.0 / (double) members.get(i).makespan();
            cumulative[i] = sum;
        }
    }

    int[] spin(Rng random) {
        int found = Arrays.binarySearch(cumulative, random.nextDouble() * cumulative[cumulative.length - 1]);
        return members.get(found < 0 ? -found - 1 : found).keys();
    }
}
