package org.hfsworkbench.search.plans;

import org.hfsworkbench.search.steering.SoftMax;

/** Turns ticks into the units of the {@link SoftMax} at one smoothing width, with a multiplication and a shift. */
final class Scale {
    /** A time of 32 bits times this many still fits a long. */
    private static final int MULTIPLIER_BITS = 30;

    private long multiplier;
    private int shift;
    private double tau;

    /** {@code width} is in ticks. */
    void smooth(double width) {
        tau = width;
        double unitsPerTick = SoftMax.unitsPerTick(width);
        shift = Math.min(Long.SIZE - 2, MULTIPLIER_BITS - 1 - Math.getExponent(unitsPerTick));
        multiplier = (long) Math.scalb(unitsPerTick, shift);
    }

    double tau() {
        return tau;
    }

    /** For a single time of the shop, not for a sum of them. */
    long units(long ticks) {
        return (ticks * multiplier) >> shift;
    }

    double ticks(double units) {
        return units / SoftMax.unitsPerTick(tau);
    }
}
