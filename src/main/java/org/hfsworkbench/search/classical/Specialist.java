package org.hfsworkbench.search.classical;

import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/** A search for one classical problem, on which it beats the general one. The general search knows nothing of these. */
@Internal
public interface Specialist {
    boolean suits(Run run);

    /** {@code general} solves any other shop, such as a simpler one that this one turns into. */
    void improve(Run run, Algorithm general);

    /** The one for a run on a single rank, if there is one. */
    static Optional<Specialist> of(Run run) {
        return Stream.of(
                        new NoWaitTour(NoWaitTour.SHARE_BEFORE_A_SEARCH),
                        new ParallelMachineSearch(),
                        new LineSearch(),
                        new BlockingLineSearch())
                .filter(each -> each.suits(run))
                .findFirst();
    }
}
