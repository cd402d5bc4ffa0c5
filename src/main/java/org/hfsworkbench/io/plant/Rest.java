package org.hfsworkbench.io.plant;

import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.hfsworkbench.problem.Progress;

/**
 * What is left of an order or of one step.
 *
 * @param pieces is asked for only where a time is for each piece
 * @param share of the quantity, for a time that is for all of it
 * @param time replaces all others, where the row gives it
 */
record Rest(Progress.State state, DoubleSupplier pieces, double share, OptionalDouble time) {}
