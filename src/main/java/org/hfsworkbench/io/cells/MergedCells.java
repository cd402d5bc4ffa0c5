package org.hfsworkbench.io.cells;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Cells that are merged across columns. A time or a mark counts for each that has a header. Merged words and names are titles. */
final class MergedCells {
    private final Table table;
    private final Findings findings;
    private final Map<Integer, List<Sheet.Merge>> byRow;

    MergedCells(Table table, Findings findings) {
        this.table = table;
        this.findings = findings;
        byRow = table.sheet().layout().merges().stream().collect(Collectors.groupingBy(Sheet.Merge::row));
    }

    Sheet.Row spread(Sheet.Row row) {
        Sheet.Row spread = row;
        for (Sheet.Merge merge : byRow.getOrDefault(row.number(), List.of())) {
            Cell value = row.at(merge.first());
            for (int column = merge.first() + 1;
                    column <= merge.last() && column < table.header().cells().size();
                    column++) {
                if (!table.header().at(column).isEmpty()
                        && !value.isEmpty()
                        && !value.isWords()
                        && !table.holdsNames(merge.first())) {
                    spread = spread.with(column, value);
                    findings.warnOnce(
                            table.placeOf(row, column),
                            "a cell that is merged across columns counts in full for each of them");
                }
            }
        }
        return spread;
    }
}
