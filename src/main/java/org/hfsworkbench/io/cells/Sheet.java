package org.hfsworkbench.io.cells;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Unit;

/**
 * A grid of cells: one sheet of a workbook, or one CSV file.
 *
 * @param place how messages name it
 * @param delimiter the CSV file's, or {@link #WORKBOOK}
 * @param unit what its numbers are in, if the user has said so
 */
@Internal
public record Sheet(String name, String place, char delimiter, List<Row> rows, Layout layout, Optional<Unit> unit) {
    static final char WORKBOOK = 0;

    /** A row that is not empty, with its number as the spreadsheet shows it. */
    public record Row(int number, List<Cell> cells) {
        public Cell at(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : Cell.EMPTY;
        }
    }

    /** Cells of one row that are merged, from column {@code first} to {@code last}. Only the first holds the value. */
    record Merge(int row, int first, int last) {}

    /**
     * What a workbook shows differently from its plain cells.
     *
     * @param hidden the parts that hold data but cannot be seen, such as {@code rows 3, 7}
     */
    public record Layout(List<Merge> merges, List<String> hidden) {
        static final Layout PLAIN = new Layout(List.of(), List.of());
    }

    public Sheet in(Optional<Unit> newUnit) {
        return new Sheet(name, place, delimiter, rows, layout, newUnit);
    }

    /** A sheet to be written. */
    public static Sheet of(String name, List<List<Cell>> rows) {
        return new Sheet(
                name,
                "sheet '" + name + "'",
                WORKBOOK,
                IntStream.range(0, rows.size())
                        .mapToObj(i -> new Row(i + 1, rows.get(i)))
                        .toList(),
                Layout.PLAIN,
                Optional.empty());
    }

    /** Such as {@code jobs.csv, row 3, column D}. */
    public String placeOf(Row row, int column) {
        return place + ", row " + row.number() + ", column " + letters(column);
    }

    static String letters(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString();
    }
}
