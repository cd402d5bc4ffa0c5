package org.hfsworkbench.io.cells;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Unit;

/**
 * A grid of cells: one sheet of a workbook, or one CSV file.
 *
 * @param place how messages name it
 * @param delimiter the CSV file's, or {@link #WORKBOOK}
 *
 */
@Internal
public record Sheet(String name, String place, char delimiter, List<Row> rows, Layout layout, Conventions conventions) {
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
     * @param origins for a sheet that was rearranged, by row number: where each of its cells stands in the file
     */
    public record Layout(List<Merge> merges, List<String> hidden, Map<Integer, List<Place>> origins) {
        static final Layout PLAIN = new Layout(List.of(), List.of(), Map.of());
    }

    /** A row's number, and a column from 0. */
    public record Place(int row, int column) {}

    /** What the sheet's numbers are in, and how its dates are written, as far as that is known. */
    public record Conventions(Optional<Unit> unit, Optional<Dates.Order> dates) {
        public static final Conventions UNKNOWN = new Conventions(Optional.empty(), Optional.empty());
    }

    public Sheet under(Conventions others) {
        return new Sheet(name, place, delimiter, rows, layout, others);
    }

    /** With other cells in the same places. */
    public Sheet with(List<Row> others) {
        return new Sheet(name, place, delimiter, others, layout, conventions);
    }

    /** With its cells in other places. Messages go on naming the old ones. */
    public Sheet rearranged(List<Row> others, Map<Integer, List<Place>> origins) {
        return new Sheet(name, place, delimiter, others, new Layout(List.of(), List.of(), origins), conventions);
    }

    public boolean isRearranged() {
        return !layout.origins().isEmpty();
    }

    public Optional<Unit> unit() {
        return conventions.unit();
    }

    public boolean isInWorkbook() {
        return delimiter == WORKBOOK;
    }

    /** By the first of its dates that can be read in only one way. */
    public Optional<Dates.Order> shownDateOrder() {
        return texts().map(Dates::shownBy).flatMap(Optional::stream).findFirst();
    }

    public Stream<String> texts() {
        return rows.stream()
                .flatMap(row -> row.cells().stream())
                .filter(cell -> cell.kind() == Cell.Kind.TEXT && cell.text().length() > 5)
                .map(Cell::text);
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
                Conventions.UNKNOWN);
    }

    /** Such as {@code jobs.csv, row 3, column D}. */
    public String placeOf(Row row, int column) {
        List<Place> origins = layout.origins().getOrDefault(row.number(), List.of());
        Place origin = column >= 0 && column < origins.size() ? origins.get(column) : new Place(row.number(), column);
        return place + ", row " + origin.row() + ", column " + letters(origin.column());
    }

    static String letters(int column) {
        StringBuilder letters = new StringBuilder();
        for (int rest = column + 1; rest > 0; rest = (rest - 1) / 26) {
            letters.insert(0, (char) ('A' + (rest - 1) % 26));
        }
        return letters.toString();
    }

    /** Without the mark that NumPy puts before a header. */
    public Sheet uncommented() {
        if (rows.isEmpty() || !rows.get(0).at(0).text().startsWith("# ")) {
            return this;
        }
        List<Cell> header = new ArrayList<>(rows.get(0).cells());
        header.set(0, Cell.of(header.get(0).text().substring(1).strip()));
        return with(Stream.concat(
                        Stream.of(new Row(rows.get(0).number(), header)),
                        rows.stream().skip(1))
                .toList());
    }
}
