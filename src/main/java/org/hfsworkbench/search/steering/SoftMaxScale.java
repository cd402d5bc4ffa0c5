package org.hfsworkbench.search.steering;

import org.hfsworkbench.problem.Internal;

/** Turns ticks into the units of the {@link SoftMax} at one smoothing width, with a multiplication and a shift. */
@Internal
public final class SoftMaxScale {
    private final int multiplierBits;

    private long multiplier;
    private int shift;
    private double tau;

    /** For times of up to so many bits, which times the multiplier still fit a long. */
    public SoftMaxScale(int timeBits) {
        multiplierBits = Long.SIZE - 2 - timeBits;
    }

    /** {@code width} is in ticks. */
    public void smooth(double width) {
        tau = width;
        double unitsPerTick = SoftMax.unitsPerTick(width);
        shift = Math.max(0, Math.min(Long.SIZE - 2, multiplierBits - 1 - Math.getExponent(unitsPerTick)));
        multiplier = (long) Math.scalb(unitsPerTick, shift);
    }

    public double tau() {
        return tau;
    }

    public long units(long ticks) {
        return (ticks * multiplier) >> shift;
    }

    public double ticks(double units) {
        return units / SoftMax.unitsPerTick(tau);
    }
}
