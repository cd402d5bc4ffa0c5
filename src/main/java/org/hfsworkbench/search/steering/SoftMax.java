package org.hfsworkbench.search.steering;

import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Internal;

/**
 * Path lengths in which {@code max(a, b)} is replaced by {@code tau * log(exp(a / tau) + exp(b / tau))}. Most moves
 * leave the longest path alone, but they change this sum over all paths, so the search always has a slope to follow.
 *
 * <p>Lengths are kept as logarithms in fixed point, so they cannot overflow however long the schedule is. The unit is
 * chosen so that a path 512 units longer weighs twice as much, which makes both tables independent of tau.
 */
@Internal
public final class SoftMax {
    /** The length of no path at all. */
    public static final long NEVER = -(1L << 60) - (1L << 29);

    private static final int DOUBLING_BITS = 9;
    private static final int DOUBLING = 1 << DOUBLING_BITS;
    private static final int WIDEST_GAP = 11 * DOUBLING;
    private static final double LN_2 = StrictMath.log(2);
    private static final int TABLE_MASK = 16 * DOUBLING - 1;
    private static final int MANTISSA_BITS = 52;
    private static final int EXPONENT_BIAS = 1023;
    private static final long LARGEST_EXPONENT = 900L * DOUBLING;
    private static final short[] EXCESS = new short[TABLE_MASK + 1];
    private static final long[] MANTISSA = new long[DOUBLING];
    private static final short[] LOGARITHM = new short[DOUBLING];

    static {
        for (int gap = 0; gap <= WIDEST_GAP; gap++) {
            EXCESS[gap] = (short) Math.round(
                    DOUBLING * StrictMath.log1p(StrictMath.pow(2, -(double) gap / DOUBLING)) / StrictMath.log(2));
        }
        for (int step = 0; step < DOUBLING; step++) {
            LOGARITHM[step] =
                    (short) Math.round(DOUBLING * StrictMath.log1p((step + 0.5) / DOUBLING) / StrictMath.log(2));
            MANTISSA[step] =
                    Double.doubleToLongBits(StrictMath.pow(2, (double) step / DOUBLING)) & ((1L << MANTISSA_BITS) - 1);
        }
    }

    private SoftMax() {}

    /** How many units make a tick, for a smoothing width of {@code tau} ticks. */
    public static double unitsPerTick(double tau) {
        return DOUBLING / (tau * LN_2);
    }

    public static long of(long a, long b) {
        long gap = a - b;
        // Math's int functions need no jump. A gap past 32 bits very rarely wraps into the table, which adds less than
        // tau.
        return a - (gap & (gap >> 63)) + EXCESS[Math.min(Math.abs((int) gap), WIDEST_GAP) & TABLE_MASK];
    }

    /** {@code exp(length / tau)}, kept within what a double can add up. */
    public static double weight(long length) {
        long clamped = Branchless.max(Branchless.min(length, LARGEST_EXPONENT), -LARGEST_EXPONENT);
        return Double.longBitsToDouble(((clamped >> DOUBLING_BITS) + EXPONENT_BIAS) << MANTISSA_BITS
                | MANTISSA[(int) clamped & (DOUBLING - 1)]);
    }

    /** The length that has this weight, to within a unit. For no weight it is very short. */
    public static long length(double weight) {
        long bits = Double.doubleToRawLongBits(weight) >> (MANTISSA_BITS - DOUBLING_BITS);
        return weight > 0
                ? (bits & -DOUBLING) - (long) EXPONENT_BIAS * DOUBLING + LOGARITHM[(int) bits & (DOUBLING - 1)]
                : NEVER / 2;
    }
}
