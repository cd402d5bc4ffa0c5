package org.hfsworkbench.problem;

import java.math.BigDecimal;
import java.util.Locale;

/**
 * How a user's times map to ticks, the whole numbers that everything computes with. A shop whose times are all whole
 * has no decimals, and a tick is then the user's own unit.
 *
 * @param decimals 0 to 3; a tick is 10<sup>-decimals</sup> of the user's unit
 */
public record TimeScale(int decimals) {
    private static final long[] POWERS_OF_TEN = {1, 10, 100, 1000};
    private static final int FINEST = 3;

    /** A little over a tenth of the finest tick. */
    private static final double NOISE = 1.1e-4;

    /** Checks the number of decimals. */
    public TimeScale {
        if (decimals < 0 || decimals > FINEST) {
            throw new IllegalArgumentException("decimals must be 0 to 3, not " + decimals);
        }
    }

    /** Returns ticks in the user's unit, exactly. */
    public BigDecimal toUnits(long ticks) {
        BigDecimal units = BigDecimal.valueOf(ticks, decimals).stripTrailingZeros();
        return units.scale() < 0 ? units.setScale(0) : units;
    }

    /** Returns ticks as text in the user's unit, such as {@code 12.5}. */
    public String format(long ticks) {
        return decimals == 0 ? Long.toString(ticks) : toUnits(ticks).toPlainString();
    }

    /** How many ticks make one of the user's units. */
    public long ticksPerUnit() {
        return POWERS_OF_TEN[decimals];
    }

    /**
     * How many of these ticks make one of a coarser scale.
     *
     * @hidden
     */
    @Internal
    public long ticksPer(TimeScale coarser) {
        return ticksPerUnit() / coarser.ticksPerUnit();
    }

    /**
     * Thousandths of a unit as ticks, rounded towards zero.
     *
     * @hidden
     */
    @Internal
    public long fromThousandths(long thousandths) {
        return thousandths / POWERS_OF_TEN[FINEST - decimals];
    }

    /**
     * The coarsest scale that is at least as fine as this one and holds the value exactly.
     *
     * @hidden
     */
    @Internal
    public TimeScale refinedFor(long thousandths) {
        int needed = decimals;
        while (thousandths % POWERS_OF_TEN[FINEST - needed] != 0) {
            needed++;
        }
        return needed == decimals ? this : new TimeScale(needed);
    }

    /**
     * A duration of the input in thousandths; refuses what is negative, too large or too fine.
     *
     * @hidden
     */
    @Internal
    public static long thousandths(double time) {
        if (time < 0) {
            throw new InputException("the time " + plain(time) + " is negative; use 0 or more");
        }
        return signedThousandths(time, Limits.TIME);
    }

    /**
     * A moment of a schedule in thousandths. It may be negative: that is for the checker to report.
     *
     * @hidden
     */
    @Internal
    public static long momentThousandths(double time) {
        return signedThousandths(time, Limits.HORIZON);
    }

    /**
     * A computed time without its floating-point noise: 14.999999 is 15.
     *
     * @hidden
     */
    @Internal
    public static double withoutNoise(double time) {
        double rounded = Math.rint(time * 1000) / 1000;
        return Math.abs(time - rounded) <= NOISE ? rounded : time;
    }

    private static long signedThousandths(double time, long limit) {
        if (!(Math.abs(time) <= (double) limit)) {
            throw new InputException(String.format(
                    Locale.ROOT, "the time %s is past the limit of %,d; use a coarser unit", plain(time), limit));
        }
        double scaled = time * 1000;
        long rounded = Math.round(scaled);
        // Binary noise, as in 0.1 + 0.2, is no fourth decimal.
        if (Math.abs(scaled - (double) rounded) > Math.max(1e-7, 4 * Math.ulp(scaled))) {
            throw new InputException(
                    "the time " + plain(time) + " has more than three decimals; round it or use a finer unit");
        }
        return rounded;
    }

    private static String plain(double time) {
        return Math.abs(time) < 1e18 && Math.abs(time) > 1e-9
                ? BigDecimal.valueOf(time).stripTrailingZeros().toPlainString()
                : Double.toString(time);
    }

    int toTicks(long thousandths) {
        long ticks = fromThousandths(thousandths);
        if (ticks > Limits.TIME) {
            throw new InputException("the time " + format(ticks) + " is past the limit of " + format(Limits.TIME)
                    + " for a shop with " + decimals + " decimals; use a coarser unit or fewer decimals");
        }
        return (int) ticks;
    }
}
