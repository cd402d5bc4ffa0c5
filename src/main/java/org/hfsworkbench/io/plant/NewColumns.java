package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InputException;

/**
 * Finds the columns that earlier releases carried along unread. One whose cells cannot all be read is still carried along, with a
 * warning, unless the user has mapped it.
 */
record NewColumns(Table table, Findings findings) {
    private static final Pattern COUNT = Pattern.compile("[.,]?\\d[\\d.,\\h'\u2019]*([eE][+-]?\\d+)?");

    /** Throws an {@link InputException} for a cell that cannot be read. */
    interface Reader {
        void read(Sheet.Row row, int column);
    }

    /** The one with our name, or else the only one whose header matches. It is not taken yet. */
    int find(String ours, String others) {
        Set<Integer> used = table.usedColumns();
        return Stream.of(Cell.key(ours), others)
                .filter(kind -> !table.sheet().conventions().lacks(ours))
                .map(kind -> Arrays.stream(table.columnsLike(kind))
                        .filter(column -> !used.contains(column))
                        .toArray())
                .filter(found -> found.length > 0)
                .limit(1)
                .filter(found -> found.length == 1)
                .mapToInt(found -> found[0])
                .findFirst()
                .orElse(Table.ABSENT);
    }

    /** Returns the column, or {@link Table#ABSENT} if it is left out. */
    int take(int column, Reader reader) {
        return take(column, table.isMapped(column), reader);
    }

    int take(int column, boolean isNeeded, Reader reader) {
        Set<String> faults = new HashSet<>();
        for (Sheet.Row row : column == Table.ABSENT ? List.<Sheet.Row>of() : table.rows()) {
            try {
                if (!row.at(column).isNothing()) {
                    reader.read(row, column);
                }
            } catch (InputException e) {
                if (!isNeeded) {
                    findings.warn(
                            table.placeOf(row, column),
                            "ignored the column '" + table.headerOf(column) + "', because " + e.getMessage());
                    return Table.ABSENT;
                } else if (faults.add(String.valueOf(e.getMessage()))) {
                    table.error(row, column, String.valueOf(e.getMessage()));
                }
            }
        }
        return column == Table.ABSENT || !faults.isEmpty() ? Table.ABSENT : table.take(column);
    }

    /** A number of pieces, which is 0 or more. */
    double count(Sheet.Row row, int column, String noun) {
        String text = row.at(column).text();
        if (!COUNT.matcher(text).matches()) {
            throw new InputException("'" + text + "' is no " + noun + "; write a number from 0, with no unit");
        }
        return table.count(row, column);
    }
}
