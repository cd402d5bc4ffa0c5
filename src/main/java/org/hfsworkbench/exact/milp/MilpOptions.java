package org.hfsworkbench.exact.milp;

import org.hfsworkbench.problem.Internal;

/**
 * Which form of the paper's model to solve or export.
 *
 * @param allMachines the printed equality in (2): every machine that can have a job has one
 * @param strengthen adds valid rows and smaller big-M values
 */
@Internal
public record MilpOptions(boolean allMachines, boolean strengthen) {}
