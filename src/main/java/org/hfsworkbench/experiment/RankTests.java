package org.hfsworkbench.experiment;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.stat.StatUtils;
import org.apache.commons.math3.stat.ranking.NaturalRanking;
import org.apache.commons.math3.util.MathArrays;
import org.hfsworkbench.problem.Rng;

/** Tests that assume no distribution, on values by algorithm and instance. Ties share their mean rank. */
final class RankTests {
    /** Up to this many differences Wilcoxon's distribution is counted out. */
    private static final int MOST_EXACT = 200;

    /** With more instances than this that are not all tied, the chi-square distribution serves. */
    private static final int MOST_SHUFFLED = 30;

    private static final int SHUFFLES = 20_000;

    /** {@code p} is from the chi-square distribution, and {@code shuffledP} is NaN where that one is good enough. */
    record Friedman(List<Double> meanRanks, double statistic, int degreesOfFreedom, double p, double shuffledP) {}

    /** The rank sums of the differences above and below 0. Those that are 0 are left out. */
    record Wilcoxon(int differing, double above, double below, double p) {}

    private RankTests() {}

    private static double[] ranks(double[] values) {
        return values.length == 0
                ? values
                : new NaturalRanking()
                        .rank(Arrays.stream(values)
                                .map(value -> Math.rint(value / Statistics.NOISE) + 0.0)
                                .toArray());
    }

    static Friedman friedman(double[][] values) {
        int algorithms = values.length;
        double middle = (algorithms + 1) / 2.0;
        // By instance: each rank's lead over the middle one. An instance on which all tie says nothing.
        double[][] leads = Arrays.stream(
                        MatrixUtils.createRealMatrix(values).transpose().getData())
                .map(onInstance -> Arrays.stream(ranks(onInstance))
                        .map(rank -> rank - middle)
                        .toArray())
                .filter(lead -> StatUtils.sumSq(lead) > 0)
                .toArray(double[][]::new);
        double[] sums = sums(leads, algorithms);
        double statistic = leads.length == 0
                ? 0
                : (algorithms - 1)
                        * StatUtils.sumSq(sums)
                        / Arrays.stream(leads).mapToDouble(StatUtils::sumSq).sum();
        return new Friedman(
                Arrays.stream(sums)
                        .mapToObj(sum -> middle + sum / values[0].length)
                        .toList(),
                statistic,
                algorithms - 1,
                1 - new ChiSquaredDistribution(algorithms - 1.0).cumulativeProbability(statistic),
                leads.length <= MOST_SHUFFLED ? shuffled(leads, sums) : Double.NaN);
    }

    private static double[] sums(double[][] leads, int algorithms) {
        return Arrays.stream(leads).reduce(new double[algorithms], MathArrays::ebeAdd);
    }

    /** How often ranks that are dealt at random on each instance lie as far apart. */
    private static double shuffled(double[][] leads, double[] observed) {
        Rng random = new Rng(1);
        int asFar = 1;
        for (int round = 0; round < SHUFFLES; round++) {
            for (double[] lead : leads) {
                for (int last = lead.length - 1; last > 0; last--) {
                    int other = random.nextInt(last + 1);
                    double kept = lead[last];
                    lead[last] = lead[other];
                    lead[other] = kept;
                }
            }
            asFar += StatUtils.sumSq(sums(leads, observed.length)) >= StatUtils.sumSq(observed) ? 1 : 0;
        }
        return asFar / (SHUFFLES + 1.0);
    }

    /** Two-sided. The library's own test ranks differences of 0, which are common here, and knows no ties. */
    static Wilcoxon wilcoxon(double[] first, double[] second) {
        double[] differences = Arrays.stream(MathArrays.ebeSubtract(first, second))
                .filter(difference -> Math.rint(difference / Statistics.NOISE) != 0)
                .toArray();
        double[] ranks = ranks(Arrays.stream(differences).map(Math::abs).toArray());
        double total = Arrays.stream(ranks).sum();
        double above = IntStream.range(0, ranks.length)
                .filter(i -> differences[i] > 0)
                .mapToDouble(i -> ranks[i])
                .sum();
        double least = Math.min(above, total - above);
        double tail = ranks.length <= MOST_EXACT
                ? exactTail(ranks, least)
                : new NormalDistribution(total / 2, Math.sqrt(StatUtils.sumSq(ranks)) / 2).cumulativeProbability(least);
        return new Wilcoxon(ranks.length, above, total - above, Math.min(1, 2 * tail));
    }

    /** The chance that ranks, each taken on a coin's toss, add up to no more than this. Halves are the finest that ranks have. */
    private static double exactTail(double[] ranks, double most) {
        double[] chance = new double[(int) (2 * most) + 1];
        chance[0] = 1;
        for (double rank : ranks) {
            int halves = (int) (2 * rank);
            for (int sum = chance.length - 1; sum >= 0; sum--) {
                chance[sum] = (chance[sum] + (sum >= halves ? chance[sum - halves] : 0)) / 2;
            }
        }
        return Arrays.stream(chance).sum();
    }
}
