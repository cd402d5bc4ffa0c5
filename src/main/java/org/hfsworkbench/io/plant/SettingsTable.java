package org.hfsworkbench.io.plant;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Objective;
import org.hfsworkbench.problem.Spelling;

/** Reads a planner's settings: rows of a name and its value, with or without a header. */
final class SettingsTable {
    static final String NAME = "settings";
    static final String OBJECTIVE = "Objective";

    private SettingsTable() {}

    static void read(Sheet sheet, InstanceBuilder shop, Findings findings) {
        boolean seen = false;
        Optional<Sheet.Row> header = Table.headerOf(sheet, "Setting", "Value");
        Optional<Table> table = header.map(row -> new Table(sheet, row, findings));
        for (Sheet.Row row : table.map(Table::rows).orElse(sheet.rows())) {
            int first = table.map(known -> known.column("Setting"))
                    .orElse((int) row.cells().stream().takeWhile(Cell::isEmpty).count());
            int second = table.map(known -> known.column("Value")).orElse(first + 1);
            String name = row.at(first).text();
            // An unquoted comma between ranks splits them into cells of their own.
            String value = IntStream.range(second, second + (sheet.delimiter() == ',' ? Limits.RANKS + 1 : 1))
                    .takeWhile(column -> !row.at(column).isEmpty()
                            && (column == second
                                    || header.map(names -> names.at(column).isEmpty())
                                            .orElse(true)))
                    .mapToObj(column -> row.at(column).text())
                    .collect(Collectors.joining(","));
            if (!Cell.key(name).equals(Cell.key(OBJECTIVE))) {
                reportUnknown(name, value, sheet.placeOf(row, first), findings);
            } else if (seen) {
                findings.error(sheet.placeOf(row, first), "the objective is set twice; keep one");
            } else {
                seen = true;
                findings.attempt(
                        sheet.placeOf(row, second),
                        () -> shop.objective(value.isEmpty() ? Objective.MAKESPAN.toString() : value));
            }
        }
    }

    private static void reportUnknown(String name, String value, String place, Findings findings) {
        if (Spelling.nearest(name, List.of(OBJECTIVE)).isPresent()) {
            findings.error(place, "there is no setting '" + name + "'; did you mean '" + OBJECTIVE + "'?");
        } else if (!Cell.key(value).equals("value")) {
            findings.warn(
                    place,
                    "ignored '" + name + "'; the only setting is " + OBJECTIVE + ", with its value in the next cell");
        }
    }
}
