package org.hfsworkbench.solver;

import java.math.BigDecimal;
import org.hfsworkbench.problem.Internal;

/**
 * An {@link Improvement} with the value of the objective's first rank and its bound, in the user's unit.
 *
 * @hidden
 */
@Internal
public record Milestone(Improvement improvement, BigDecimal value, BigDecimal valueBound) {}
