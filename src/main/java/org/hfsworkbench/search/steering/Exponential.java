package org.hfsworkbench.search.steering;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;

/** Exponential draws with mean 1, from a table: how many temperatures uphill an annealing step may go. */
@Internal
public final class Exponential {
    public static final int QUANTILES = 256;

    private static final double[] TABLE = IntStream.range(0, QUANTILES)
            .mapToDouble(i -> -StrictMath.log((i + 0.5) / QUANTILES))
            .toArray();

    private Exponential() {}

    public static double draw(Rng random) {
        return TABLE[random.nextInt(QUANTILES)];
    }

    public static double quantile(int index) {
        return TABLE[index];
    }

    public static DoubleStream quantiles() {
        return Arrays.stream(TABLE);
    }
}
