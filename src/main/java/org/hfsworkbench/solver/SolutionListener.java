package org.hfsworkbench.solver;

import java.util.function.Supplier;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.timing.Sequences;

/**
 * Hears of the schedules that a run meets on its way, better or not. It is called from many threads.
 *
 * @hidden
 */
@Internal
@FunctionalInterface
public interface SolutionListener {
    SolutionListener NONE = (value, sequences) -> {};

    /** Both are scratch, and valid only during the call. */
    void see(long[] value, Supplier<Sequences> sequences);
}
