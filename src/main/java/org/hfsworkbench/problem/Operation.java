package org.hfsworkbench.problem;

/**
 * One job's processing at one stage, without its setup. {@link Schedule#steps} says which step of a route it is.
 *
 * @param job the job, from 0
 * @param stage the stage, from 0
 * @param machine the machine within its stage, from 0 (files count from 1)
 * @param start when processing begins, in ticks
 * @param end when it ends, in ticks
 */
public record Operation(int job, int stage, int machine, long start, long end) {}
