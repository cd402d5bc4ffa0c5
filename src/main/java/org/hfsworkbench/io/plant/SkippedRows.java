package org.hfsworkbench.io.plant;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.problem.Spelling;

/** Leaves out the rows that an export has between its orders every day, such as totals and rules. */
final class SkippedRows {
    private SkippedRows() {}

    private static String label(Sheet.Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty())
                .findFirst()
                .map(Cell::text)
                .orElse("");
    }

    /** {@code labels} is a list, in which a {@code *} stands for anything. */
    static Sheet from(Sheet sheet, String labels, Findings findings) {
        Pattern skipped = Pattern.compile(Cell.of(labels).listed(key -> false).stream()
                .map(PlantSheets::wildcard)
                .collect(Collectors.joining("|")));
        List<Sheet.Row> kept = sheet.rows().stream()
                .filter(row -> !skipped.matcher(Cell.key(label(row))).matches())
                .toList();
        findings.note(Spelling.count(sheet.rows().size() - kept.size(), "row") + " skipped");
        return sheet.with(kept);
    }

    static String cureFor(Sheet.Row row) {
        return "To leave out every such row, list its first cell, '" + label(row) + "', in the setting "
                + Settings.SKIP;
    }
}
