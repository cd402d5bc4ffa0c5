package org.hfsworkbench.search.steering;

import org.hfsworkbench.problem.Internal;

/** What selection needs to know. Members are never changed once made. */
@Internal
public interface Member {
    /** Lower is better. */
    double cost();
}
