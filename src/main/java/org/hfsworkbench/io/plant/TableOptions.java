package org.hfsworkbench.io.plant;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Unit;

/**
 * What a user says about tables beside them. It overrides their settings.
 *
 * @param machines each stage's machine count for a lone jobs table, and otherwise empty
 * @param unit what the numbers are in; {@code h:mm} is converted to it, or else to minutes
 * @param columns by our name for a column: its header in the user's table
 */
@Internal
public record TableOptions(
        List<Integer> machines,
        Optional<Unit> unit,
        Optional<LocalDateTime> begin,
        Optional<Dates.Order> dates,
        Map<String, String> columns) {
    public static final TableOptions NONE =
            new TableOptions(List.of(), Optional.empty(), Optional.empty(), Optional.empty(), Map.of());

    /** With this unit and beginning, unless it has its own. */
    public TableOptions or(Optional<Unit> otherUnit, Optional<LocalDateTime> otherBegin) {
        return new TableOptions(machines, unit.or(() -> otherUnit), begin.or(() -> otherBegin), dates, columns);
    }
}
