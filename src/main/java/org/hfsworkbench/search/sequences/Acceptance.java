package org.hfsworkbench.search.sequences;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.search.steering.SoftMax;

/** The Metropolis rule on the soft makespan, {@code tau * log(weight)}, as a bound on its rise or on the weight's growth. */
final class Acceptance {
    /** Keeps every allowance finite, so that the infinite price of a barred machine is never within it. */
    private static final double STEEPEST = 60;

    /** A table takes longer to fill than a small shop takes to sweep, so ratios keep four bits, and the tables are shared. */
    private static final long RATIO_MASK = -1L << 48;

    private static final Map<Double, double[]> TABLES = new ConcurrentHashMap<>();

    private double[] growth = new double[Exponential.QUANTILES];
    private double ratio;

    void setTemperature(double temperatureOverTau) {
        ratio = Double.longBitsToDouble(Double.doubleToLongBits(temperatureOverTau) & RATIO_MASK);
        growth = TABLES.computeIfAbsent(
                ratio,
                key -> Exponential.quantiles()
                        .map(draw -> StrictMath.expm1(Math.min(STEEPEST, key * draw)))
                        .toArray());
    }

    /** Draws by how much the weight of all paths may grow, as a fraction. */
    double growth(Rng random) {
        return growth[random.nextInt(Exponential.QUANTILES)];
    }

    /** The same as a rise of the soft makespan, in units. */
    long rise(Rng random) {
        return (long) (SoftMax.unitsPerTick(1) * ratio * Exponential.draw(random));
    }
}
