package org.hfsworkbench.search.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Test;

class AimedSweepTest {
    /** With hardly any smoothing, the weight of the paths lies above the weighted ends, so no cold sweep can raise those. */
    @Test
    void coldSweepsOnlyLowerTheWeightedEnds() {
        long atFirst = 0;
        long atLast = 0;
        for (long seed = 0; seed < 100; seed++) {
            Instance instance = TinyShops.draw(seed, 10, 3);
            if (instance.operationCount() == 0) {
                continue;
            }
            double[] slopes = IntStream.range(0, instance.jobCount())
                    .mapToDouble(job -> 1 << (job % 3))
                    .toArray();
            Sequences plan = TinyShops.randomSequences(instance, seed);
            AimedSweep sweep = new AimedSweep(instance);
            sweep.load(plan, 0.01);
            Rng random = new Rng(seed);
            long cost = weighted(plan.completions(), slopes);
            atFirst += cost;
            for (int pass = 0; pass < 20; pass++) {
                sweep.run(slopes, 1e-9, random);
                sweep.store(plan);
                assertThat(weighted(plan.completions(), slopes)).isLessThanOrEqualTo(cost);
                cost = weighted(plan.completions(), slopes);
            }
            atLast += cost;
        }
        assertThat(atLast).isLessThan(atFirst * 19 / 20);
    }

    private static long weighted(long[] ends, double[] slopes) {
        return IntStream.range(0, ends.length)
                .mapToLong(job -> (long) slopes[job] * ends[job])
                .sum();
    }
}
