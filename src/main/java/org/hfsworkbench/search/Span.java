package org.hfsworkbench.search;

/** The part of a whole cooling, from 0 to 1, that one generation covers. */
record Span(double from, double to) {
    double at(double progress) {
        return from + (to - from) * progress;
    }
}
