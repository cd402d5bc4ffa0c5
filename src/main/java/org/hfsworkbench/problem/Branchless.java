package org.hfsworkbench.problem;

/**
 * Minimum and maximum without a jump. JDK 17 compiles {@code Math.max} on longs to one, and hot loops mispredict it.
 *
 * @hidden
 */
@Internal
public final class Branchless {
    private Branchless() {}

    /** The difference of the two must not overflow. */
    public static long max(long a, long b) {
        long difference = a - b;
        return a - (difference & (difference >> 63));
    }

    /** The difference of the two must not overflow. */
    public static long min(long a, long b) {
        long difference = a - b;
        return b + (difference & (difference >> 63));
    }
}
