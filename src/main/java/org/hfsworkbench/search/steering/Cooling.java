package org.hfsworkbench.search.steering;

import org.hfsworkbench.problem.Internal;

/** A value that falls geometrically as the progress goes from 0 to 1. */
@Internal
public record Cooling(double from, double to) {
    public double at(double progress) {
        return from * StrictMath.pow(to / from, progress);
    }
}
