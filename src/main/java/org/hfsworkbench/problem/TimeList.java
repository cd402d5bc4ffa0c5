package org.hfsworkbench.problem;

import java.util.Arrays;

/**
 * A growing list of times at four bytes each, so that a large setup matrix is never held as doubles or objects.
 *
 * @hidden
 */
@Internal
public final class TimeList {
    private int[] ticks = new int[8];
    private int size;
    private TimeScale scale = new TimeScale(0);

    /** A list of the given times, in the user's unit. */
    public static TimeList of(double... times) {
        TimeList list = new TimeList();
        for (double time : times) {
            list.add(time);
        }
        return list;
    }

    /** Appends a time in the user's unit. */
    public void add(double time) {
        if (size == ticks.length) {
            ticks = Arrays.copyOf(ticks, size + size / 2);
        }
        int whole = (int) time;
        if (scale.decimals() == 0 && whole == time && whole >= 0 && whole <= Limits.TIME) {
            ticks[size++] = whole;
            return;
        }
        long thousandths = TimeScale.thousandths(time);
        TimeScale finer = scale.refinedFor(thousandths);
        if (!finer.equals(scale)) {
            for (int i = 0; i < size; i++) {
                ticks[i] = ticks(i, finer);
            }
            scale = finer;
        }
        ticks[size++] = scale.toTicks(thousandths);
    }

    /** The same for a setup, which is infinite if it is forbidden. */
    public void addSetup(double time) {
        add(time == StageBuilder.FORBIDDEN ? 0 : time);
        ticks[size - 1] = time == StageBuilder.FORBIDDEN ? SetupTable.FORBIDDEN : ticks[size - 1];
    }

    static TimeList ofSetups(double... times) {
        TimeList list = new TimeList();
        Arrays.stream(times).forEach(list::addSetup);
        return list;
    }

    public int size() {
        return size;
    }

    /** The time at an index, in the user's unit. */
    public double get(int index) {
        return ticks[index] == SetupTable.FORBIDDEN
                ? StageBuilder.FORBIDDEN
                : (double) ticks[index] / (double) scale.ticksPerUnit();
    }

    TimeScale scale() {
        return scale;
    }

    int ticks(int index, TimeScale finer) {
        return finer.decimals() == scale.decimals() || ticks[index] == SetupTable.FORBIDDEN
                ? ticks[index]
                : finer.toTicks(ticks[index] * (1000 / scale.ticksPerUnit()));
    }
}
