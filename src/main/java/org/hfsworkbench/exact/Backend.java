package org.hfsworkbench.exact;

import org.hfsworkbench.problem.Internal;
import java.util.Locale;
/** The MILP solvers inside OR-Tools that work from Java. */
@Internal
public enum Backend {
    SAT, SCIP, CBC;

    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
