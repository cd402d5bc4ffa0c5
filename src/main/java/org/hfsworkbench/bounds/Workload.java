package org.hfsworkbench.bounds;

/**
 * The least that an operation takes of some machines or of a resource, in units times ticks.
 *
 * @param ofSetup the part of the work that is its setup's
 * @param tail the least time from the end of that work to the end of its job
 * @param units the most that it takes at once
 */
record Workload(int operation, long work, long ofSetup, long tail, int units) {}
