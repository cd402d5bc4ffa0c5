package org.hfsworkbench.search;

/** A value that falls geometrically as the progress goes from 0 to 1. */
record Cooling(double from, double to) {
    double at(double progress) {
        return from * StrictMath.pow(to / from, progress);
    }

    Cooling heated(double factor) {
        return new Cooling(from * factor, to);
    }

    Cooling times(double factor) {
        return new Cooling(from * factor, to * factor);
    }
}
