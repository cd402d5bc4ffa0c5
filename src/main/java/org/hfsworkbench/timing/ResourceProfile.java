package org.hfsworkbench.timing;

import java.util.Arrays;
import org.hfsworkbench.problem.Availability;
import org.hfsworkbench.problem.Calendar;
import org.jspecify.annotations.Nullable;

/**
 * How many units of one resource are in use over time, as steps. A timing asks near where it asked last, so each search
 * walks from there. For one thread.
 */
final class ResourceProfile {
    /** In place of a moment: the units are there throughout. */
    static final long FITS = -1;

    private static final int FIRST_ROOM = 16;

    /** Of the last shortage that was found: its first moment within the span. */
    long shortFrom;

    /** Null if the units are {@link #constant}. */
    private final @Nullable Availability varying;

    private final int constant;

    /** By step: when it begins, and the units in use. The first begins at 0, and one more holds an end that never comes. */
    private long[] begins = new long[FIRST_ROOM];

    private int[] used = new int[FIRST_ROOM];
    private int size;
    private int step;

    ResourceProfile(Availability availability) {
        varying = availability.least() == availability.most() ? null : availability;
        constant = availability.most();
        clear();
    }

    ResourceProfile(int units) {
        varying = null;
        constant = units;
        clear();
    }

    void clear() {
        size = 1;
        step = 0;
        used[0] = 0;
        begins[1] = Long.MAX_VALUE;
    }

    private int stepAt(long moment) {
        int at = step;
        while (begins[at] > moment) {
            at--;
        }
        while (begins[at + 1] <= moment) {
            at++;
        }
        step = at;
        return at;
    }

    /** If so many more units are missing in some open time of a span: a moment up to which they are. Else {@link #FITS}. */
    long shortUntil(int units, TabulatedCalendar open, long from, long to) {
        int at = stepAt(from);
        for (long moment = from; moment < to; ) {
            long until = varying == null ? begins[at + 1] : Math.min(begins[at + 1], varying.nextChange(moment));
            if (used[at] + units > (varying == null ? constant : varying.at(moment))
                    && (open.isAlwaysOpen || open.upTo(Math.min(until, to)) > open.upTo(moment))) {
                shortFrom = moment;
                while (varying == null && at + 1 < size && used[at + 1] + units > constant) {
                    until = begins[++at + 1];
                }
                step = at;
                return Math.min(until, Calendar.NEVER);
            }
            at += until == begins[at + 1] ? 1 : 0;
            moment = until;
        }
        return FITS;
    }

    /** Negative units are given back. */
    void add(int units, long from, long to) {
        int first = split(from);
        int end = split(to);
        for (int at = first; at < end; at++) {
            used[at] += units;
        }
        join(end);
        join(first);
    }

    /** Returns the step that now begins at the moment. */
    private int split(long moment) {
        int at = stepAt(moment);
        if (begins[at] == moment) {
            return at;
        }
        if (size + 1 == begins.length) {
            begins = Arrays.copyOf(begins, 2 * begins.length);
            used = Arrays.copyOf(used, begins.length);
        }
        for (int later = size++; later > at; later--) {
            begins[later + 1] = begins[later];
            used[later + 1] = used[later];
        }
        begins[at + 1] = moment;
        used[at + 1] = used[at];
        return at + 1;
    }

    /** A resource that is in use without a break so stays a single step. */
    private void join(int at) {
        if (at > 0 && used[at] == used[at - 1]) {
            for (int later = at; later < size; later++) {
                begins[later] = begins[later + 1];
                used[later] = used[later + 1];
            }
            size--;
            step = at - 1;
        }
    }
}
