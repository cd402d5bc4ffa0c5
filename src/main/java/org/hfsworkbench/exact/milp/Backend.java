package org.hfsworkbench.exact.milp;

import java.util.Locale;
import org.hfsworkbench.problem.Internal;

/** The MILP solvers inside OR-Tools that work from Java. */
@Internal
public enum Backend {
    SAT,
    SCIP,
    CBC;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
