package org.hfsworkbench.io.plant;

import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;

/** Reads a planner's downtime: a machine, a stage, the shop or a resource is closed from one moment to another. */
@Internal
public final class DowntimeTable {
    public static final String NAME = "downtime";

    private DowntimeTable() {}

    static void read(Table table, InstanceBuilder shop, PlantStages stages, Moments moments, Findings findings) {
        table.column("Machine");
        int from = table.column("From");
        int to = table.column("To");
        int every = table.column("Every");
        for (Sheet.Row row : table.rows()) {
            ClosedRow closed = ClosedRow.of(table, row, stages, findings);
            IntStream.of(from, to)
                    .filter(column ->
                            moments.clock().isPresent() && row.at(column).text().matches("\\d\\d?(:\\d\\d){1,2}"))
                    .forEach(column -> table.error(
                            row,
                            column,
                            "a time of day needs its date; write both, as in 2027-01-04 "
                                    + row.at(column).text()));
            double[] span = {Double.NaN, Double.NaN};
            if (!table.name(row, from).isEmpty()) {
                findings.attempt(table.placeOf(row, from), () -> span[0] = moments.beginning(table, row, from));
            }
            if (!table.name(row, to).isEmpty()) {
                findings.attempt(table.placeOf(row, to), () -> span[1] = moments.end(table, row, to));
            }
            double period = table.timeOrNone(row, every);
            if (period > 0
                    && moments.clock()
                            .filter(clock -> !clock.changes().isEmpty())
                            .isPresent()) {
                findings.warnOnce(
                        table.placeOf(row, every),
                        "this repeats in real time, so it moves by an hour when the clocks change; to keep its time of day, leave it out of the shifts instead");
            }
            if (!Double.isNaN(span[0] + span[1])) {
                findings.attempt(
                        table.placeOf(row, to),
                        () -> closed.close(
                                shop,
                                Closed.of(
                                        span[0],
                                        span[1],
                                        period > 0 ? OptionalDouble.of(period) : OptionalDouble.empty())));
            }
        }
        Stream.of("Reason", "Note").forEach(table::optionalColumn);
        table.reportUnusedColumns();
    }
}
