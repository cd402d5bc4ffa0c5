package org.hfsworkbench.search.classical;

import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Run;

/** A search for one classical problem, on which it beats the general one. The general search knows nothing of these. */
@Internal
public interface Specialist {
    boolean suits(Run run);

    void improve(Run run);

    /** The one for a run on a single rank, if there is one. */
    static Optional<Specialist> of(Run run) {
        return Stream.of(new LineSearch(), new BlockingLineSearch())
                .filter(each -> each.suits(run))
                .findFirst();
    }
}
