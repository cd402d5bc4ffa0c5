package org.hfsworkbench.search.steering;

import org.hfsworkbench.problem.Internal;

/**
 * The temperatures and smoothing widths of a cooling, as multiples of sizes that are measured on the shop, in ticks.
 *
 * @param operation how long an operation holds its machine, on average
 * @param rise by how much a move that makes a plan worse typically does so
 * @param changeover by how much a setup changes when its job gets another predecessor
 * @param temperatureFactor how many times hotter than usual the cooling begins
 */
@Internal
public record Tuning(double operation, double rise, double changeover, double temperatureFactor) {
    /** For pricing orders before anything has been measured. */
    public static final Tuning COLD = new Tuning(1, 0, 0, 1);

    /** Setups that vary by this share of an operation decide what is good. */
    private static final double RUGGED = 0.2;

    /** At the very end the smoothing all but vanishes, which trades the last slack for a shorter longest path. */
    private static final Cooling QUENCH = new Cooling(1, 0.2);

    private static final double QUENCH_FROM = 0.95;

    private static final Cooling ORDER_SMOOTHING = new Cooling(0.3, 0.08);

    /** For plans, as the progress goes from 0 to 1. */
    public double smoothing(double progress) {
        return operation * new Cooling(between(0.2, 0.55), between(0.045, 0.065)).at(progress) * quench(progress);
    }

    public double temperature(double progress) {
        return rise
                * new Cooling(temperatureFactor * between(0.07, 0.33), between(0.006, 0.02)).at(progress)
                * quench(progress);
    }

    public double orderSmoothing(double progress) {
        return operation * ORDER_SMOOTHING.at(progress);
    }

    public double orderTemperature(double progress) {
        return rise * between(0.25, 0.5) * new Cooling(temperatureFactor, 0.12).at(progress);
    }

    /** Without setups there are wide plateaus, which a cold search crosses. Setups make barriers, and those take a higher temperature. */
    private double between(double withoutSetups, double withRuggedSetups) {
        return withoutSetups + (withRuggedSetups - withoutSetups) * Math.min(1, changeover / (RUGGED * operation));
    }

    private static double quench(double progress) {
        return QUENCH.at(Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM));
    }

    public Tuning scaled(double factor) {
        return new Tuning(operation, rise, changeover, temperatureFactor * factor);
    }

    public Tuning widened(double factor) {
        return new Tuning(operation * factor, rise, changeover * factor, temperatureFactor);
    }
}
