package org.hfsworkbench.io.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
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

        public Row with(int column, Cell cell) {
            List<Cell> others = new ArrayList<>(cells);
            others.addAll(Collections.nCopies(Math.max(0, column + 1 - cells.size()), Cell.EMPTY));
            others.set(column, cell);
            return new Row(number, others);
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

    /**
     * What is known of how to read the sheet.
     *
     * @param unit what its numbers are in, if the user has said so
     * @param countsIn what a column is converted to whose header names a unit; if empty, its numbers are only counted
     * @param isName whether a header is a stage's or a machine's name, and so has no other meaning
     * @param mapped by the {@link Cell#key} of our name for a column: the user's header for it, which is empty if there is to be none
     */
    public record Conventions(
            Optional<Unit> unit,
            Optional<Dates.Order> dates,
            Optional<Boolean> decimalComma,
            Optional<Unit> countsIn,
            Predicate<String> isName,
            Map<String, String> mapped) {
        public static final Conventions UNKNOWN = new Conventions(
                Optional.empty(), Optional.empty(), Optional.empty(), Optional.empty(), header -> false, Map.of());

        public Conventions with(Optional<Dates.Order> order) {
            return new Conventions(unit, order, decimalComma, countsIn, isName, mapped);
        }

        public Conventions withNames(Predicate<String> names) {
            return new Conventions(unit, dates, decimalComma, countsIn, names, mapped);
        }

        public Conventions withMapped(String ours, String theirs) {
            Map<String, String> more = new HashMap<>(mapped);
            more.put(Cell.key(ours), theirs);
            return new Conventions(unit, dates, decimalComma, countsIn, isName, more);
        }

        /** Whether the user has said that no column has this meaning. */
        public boolean lacks(String ours) {
            return "".equals(mapped.get(Cell.key(ours)));
        }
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
