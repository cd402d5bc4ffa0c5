package org.hfsworkbench.io.cells;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Spelling;

/**
 * Judges the columns that a reader did not use: a slip for one that it looked for is an error, and the rest get a warning.
 *
 * @param askedInVain the names that the reader looked for and did not find
 */
record UnusedColumns(Table table, Sheet sheet, Set<Integer> used, Set<String> askedInVain, Findings findings) {
    /** The optional columns that hold words; all others hold times, dates or marks. */
    private static final Set<String> OF_WORDS = Set.of("Family");

    private static final int MOST_NAMED = 8;

    void reportRowsAboveHeader() {
        List<Integer> numbers = sheet.rows().stream()
                .takeWhile(row -> row.number() < table.header().number())
                .filter(this::isLikeData)
                .map(Sheet.Row::number)
                .toList();
        if (!numbers.isEmpty()) {
            findings.warn(
                    sheet.place(),
                    "ignored row" + (numbers.size() > 1 ? "s " : " ") + Spelling.some(numbers, MOST_NAMED)
                            + ", above the header; to read it all, move the header to the top");
        }
    }

    /** It fills every column, or has a number beside another cell. */
    private boolean isLikeData(Sheet.Row row) {
        Sheet.Row header = table.header();
        int[] filled = IntStream.range(0, header.cells().size())
                .filter(column ->
                        !row.at(column).isEmpty() && !header.at(column).isEmpty())
                .toArray();
        return filled.length > 1
                && !row.at(filled[0]).equals(header.at(filled[0]))
                && (Arrays.stream(filled).anyMatch(column -> CellNumbers.looksLikeTime(row.at(column)))
                        || filled.length == table.columnsLike("(?s).+").length);
    }

    void report(String remark) {
        reportRowsAboveHeader();
        List<String> ignored = new ArrayList<>();
        int width =
                sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
        IntStream.range(0, width).filter(column -> !used.contains(column)).forEach(column -> {
            String name = table.header().at(column).text();
            if (name.isEmpty()) {
                table.rows().stream()
                        .filter(row -> !row.at(column).isEmpty())
                        .findFirst()
                        .ifPresent(row -> reportHeadless(row, column));
            } else {
                mistakeIn(name, table.filledCells(column))
                        .ifPresentOrElse(
                                mistake -> table.error(table.header(), column, mistake),
                                () -> ignored.add("'" + table.ownHeaderOf(column) + "'"));
            }
        });
        if (!ignored.isEmpty()) {
            findings.warn(
                    sheet.place(),
                    "ignored the column" + (ignored.size() > 1 ? "s " : " ") + String.join(", ", ignored) + remark);
        }
    }

    private void reportHeadless(Sheet.Row row, int column) {
        if (sheet.delimiter() != Sheet.WORKBOOK
                && used.stream().allMatch(other -> other < column)
                && table.rows().stream()
                        .anyMatch(other ->
                                other.cells().size() != table.header().cells().size())) {
            table.error(
                    row,
                    column,
                    "the row has more cells than the header; put quotes around a value that holds a '"
                            + sheet.delimiter() + "'");
        } else {
            findings.warn(sheet.placeOf(row, column), "ignored a column that has no header");
        }
    }

    private Optional<String> mistakeIn(String name, List<Cell> cells) {
        String key = Cell.key(name);
        if (used.stream()
                .anyMatch(column -> Cell.key(table.header().at(column).text()).equals(key))) {
            return Optional.of("the column '" + name + "' is a duplicate; keep one");
        }
        boolean onlyWords = cells.stream().allMatch(Cell::isWords);
        boolean bars = cells.stream().anyMatch(cell -> cell.text().equalsIgnoreCase("no"));
        List<String> possible = askedInVain.stream()
                .filter(known -> !sheet.conventions().lacks(known))
                .filter(known -> !onlyWords || (!cells.isEmpty() && OF_WORDS.contains(known)))
                .toList();
        return Spelling.nearest(name, possible)
                .or(() -> possible.stream()
                        .filter(known -> key.startsWith(Cell.key(known) + " ")
                                || (bars && Cell.key(known).contains(key)))
                        .findFirst())
                .map(meant ->
                        "unknown column '" + name + "'; did you mean '" + meant + "'? If not, rename or remove it")
                .or(() -> Optional.of("the column '" + name + "' belongs to no stage; call it '<stage> lag'")
                        .filter(mistake -> !onlyWords && key.matches("(.*\\W)?lags?(\\W.*)?")));
    }
}
