package org.hfsworkbench.solver;

/**
 * A moment at which a solve found a better schedule or a better bound.
 *
 * @param seconds the time since the solve began
 * @param makespan the makespan of the best schedule so far, in ticks
 * @param lowerBound the best bound on the makespan so far, in ticks
 */
public record Improvement(double seconds, long makespan, long lowerBound) {}
