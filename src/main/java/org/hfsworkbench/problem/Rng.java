package org.hfsworkbench.problem;

/**
 * SplitMix64, written out so that a seed gives the same numbers on every JDK and in every release. For one thread.
 *
 * @hidden
 */
@Internal
public final class Rng {
    private long state;

    public Rng(long seed) {
        state = seed;
    }

    public long nextLong() {
        state += 0x9E3779B97F4A7C15L;
        long mixed = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        mixed = (mixed ^ (mixed >>> 27)) * 0x94D049BB133111EBL;
        return mixed ^ (mixed >>> 31);
    }

    /** From 0 up to, but without, {@code bound}. */
    public int nextInt(int bound) {
        return (int) (((nextLong() >>> 32) * bound) >>> 32);
    }

    /** From 0 up to, but without, 1. */
    public double nextDouble() {
        return (double) (nextLong() >>> 11) * 0x1p-53;
    }

    /** An exponential draw with mean 1: how many temperatures uphill an annealing step may go. */
    public double nextExponential() {
        return -StrictMath.log(1 - nextDouble());
    }

    /** Puts the values in a random order. */
    public void shuffle(int[] values) {
        for (int i = values.length - 1; i > 0; i--) {
            int other = nextInt(i + 1);
            int value = values[i];
            values[i] = values[other];
            values[other] = value;
        }
    }
}
