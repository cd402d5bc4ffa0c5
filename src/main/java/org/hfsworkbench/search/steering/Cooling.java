package org.hfsworkbench.search.steering;

/** A value that falls geometrically as the progress goes from 0 to 1. */
record Cooling(double from, double to) {
    double at(double progress) {
        return from * StrictMath.pow(to / from, progress);
    }
}
