package org.hfsworkbench.testing;

import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;

/** Taillard's (1993) flow shops of 20 jobs on 5 machines, drawn by his generator from his seeds. */
public final class Taillard {
    private static final long MODULUS = 2_147_483_647;
    private static final long[] SEEDS = {
        873654221, 379008056, 1866992158, 216771124, 495070989, 402959317, 1369363414, 2021925980, 573109518, 88325120
    };

    private Taillard() {}

    /** From 1 to 10. */
    public static Instance shop(int number) {
        double[][] times = new double[20][5];
        long state = SEEDS[number - 1];
        InstanceBuilder shop = Instance.builder("ta%03d".formatted(number));
        for (int stage = 0; stage < 5; stage++) {
            shop.stage("S" + (stage + 1), 1);
            for (double[] job : times) {
                state = state * 16_807 % MODULUS;
                job[stage] = (double) (1 + 99 * state / MODULUS);
            }
        }
        IntStream.range(0, times.length).forEach(job -> shop.job("J" + (job + 1), times[job]));
        return shop.build();
    }
}
