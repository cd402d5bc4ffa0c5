package org.hfsworkbench.search.steering;

import org.hfsworkbench.problem.Internal;

/** The part of a whole cooling, from 0 to 1, that one generation covers. */
@Internal
public record Span(double from, double to) {
    public double at(double progress) {
        return from + (to - from) * progress;
    }
}
