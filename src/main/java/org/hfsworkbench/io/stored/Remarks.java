package org.hfsworkbench.io.stored;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Milestone;

/**
 * What a comparison notes of a run beside its result.
 *
 * @param error why it gave no schedule
 * @param platform the machine that it ran on here
 * @param stated what another program's file said of it
 */
@Internal
public record Remarks(Optional<String> error, Optional<String> platform, Optional<Stated> stated) {
    public static final Remarks NONE = new Remarks(Optional.empty(), Optional.empty(), Optional.empty());

    /**
     * None of this is checked. Values are those of the first rank.
     *
     * @param status optimal or infeasible, if it claims either
     * @param value of a run that came with no schedule
     */
    public record Stated(
            Optional<String> status, Optional<BigDecimal> bound, Optional<BigDecimal> value, List<Milestone> trace) {
        public static final Stated NOTHING =
                new Stated(Optional.empty(), Optional.empty(), Optional.empty(), List.of());
    }
}
