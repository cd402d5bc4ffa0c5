package org.hfsworkbench.search.permutations;

import java.util.stream.IntStream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;

/** The least of cost minus temperature times a draw picks each choice with a probability proportional to {@code exp(-cost / temperature)}. */
@Internal
public final class Gumbel {
    private static final int QUANTILES = 1024;
    private static final double[] TABLE = IntStream.range(0, QUANTILES)
            .mapToDouble(i -> -StrictMath.log(-StrictMath.log((i + 0.5) / QUANTILES)))
            .toArray();

    private Gumbel() {}

    public static double draw(Rng random) {
        return TABLE[random.nextInt(QUANTILES)];
    }
}
