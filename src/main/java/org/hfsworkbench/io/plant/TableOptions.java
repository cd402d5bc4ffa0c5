package org.hfsworkbench.io.plant;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Unit;

/**
 * What a user says about tables beside them. The unit and the beginning override their settings.
 *
 * @param machines each stage's machine count for a lone jobs table, and otherwise empty
 * @param unit what the numbers are in; {@code h:mm} is converted to it, or else to minutes
 */
@Internal
public record TableOptions(List<Integer> machines, Optional<Unit> unit, Optional<LocalDateTime> begin) {
    public static final TableOptions NONE = new TableOptions(List.of(), Optional.empty(), Optional.empty());
}
