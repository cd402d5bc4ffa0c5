package org.hfsworkbench.io.cells;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;

/** A sheet with its header found: columns by name, and cells as names, times and flags, with every error placed. */
@Internal
public final class Table {
    public static final int ABSENT = -1;
    public static final String EMPTY =
            "the cell is empty; fill it in, or remove the row if it is a totals row or a note";

    private final Sheet sheet;
    private final Sheet.Row header;
    private final Findings findings;
    private final CellNumbers numbers;
    private final ColumnNames names;
    private final List<Sheet.Row> rows;
    private final Set<Integer> used = new HashSet<>();
    private final Map<Integer, Boolean> mixedDates = new HashMap<>();
    private final Set<Integer> withDoubtfulMarks = new HashSet<>();
    private final TimeUnits units;
    private final Set<String> askedInVain = new LinkedHashSet<>();

    public Table(Sheet sheet, Sheet.Row header, Findings findings) {
        this.sheet = sheet;
        this.header = header;
        this.findings = findings;
        names = new ColumnNames(header, sheet.conventions());
        units = new TimeUnits(this, names, findings);
        numbers = new CellNumbers(sheet, column -> !names.holdsNames(column));
        rows = sheet.rows().stream()
                .filter(row -> row.number() > header.number() && !row.cells().equals(header.cells()))
                .map(new MergedCells(this, findings)::spread)
                .toList();
    }

    boolean holdsNames(int column) {
        return names.holdsNames(column);
    }

    /** The header is the first row that names all these columns; a title may stand above it. */
    public static Optional<Table> find(Sheet sheet, Findings findings, String... required) {
        Optional<Sheet.Row> header = headerOf(sheet, required);
        if (header.isEmpty()) {
            findings.error(
                    sheet.place(),
                    "no row is a header with " + (required.length == 1 ? "the column " : "the columns ")
                            + String.join(", ", required) + "; add the header or mend its spelling");
        }
        return header.map(row -> new Table(sheet, row, findings));
    }

    public static Optional<Sheet.Row> headerOf(Sheet sheet, String... required) {
        List<String> keys = Arrays.stream(required).map(Cell::key).toList();
        Sheet.Row header = null;
        for (Sheet.Row row : sheet.rows().subList(0, Math.min(100, sheet.rows().size()))) {
            if (row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1
                    && row.cells().stream()
                            .map(cell -> Cell.key(cell.text()))
                            .flatMap(key -> Stream.of(key, HeaderUnits.bare(key)))
                            .toList()
                            .containsAll(keys)) {
                // Under a header of two tiers, whose first cells are merged downwards, the lower tier names the
                // columns.
                header = row;
            } else if (header != null) {
                break;
            }
        }
        return Optional.ofNullable(header);
    }

    /** The rows below the header. A repeat of the header, as printouts have, is passed over. */
    public List<Sheet.Row> rows() {
        return rows;
    }

    public Sheet.Row header() {
        return header;
    }

    /** The column of that name, or {@link #ABSENT}. */
    public int column(String name) {
        int column = names.find(name);
        if (column == ABSENT) {
            askedInVain.add(name);
            return ABSENT;
        }
        used.add(column);
        return column;
    }

    /**
     * The one column of that name, if nothing else has taken it. Unlike {@link #column}, this does not make a similar name
     * an error, so it suits a column that older tables may use for something else.
     */
    public int optionalColumn(String name) {
        int[] found = columnsLike(Pattern.quote(Cell.key(name)));
        return found.length == 1 && !sheet.conventions().lacks(name) && used.add(found[0]) ? found[0] : ABSENT;
    }

    /** The columns whose headers, as {@link Cell#key} gives them, match a regular expression. This takes none of them. */
    public int[] columnsLike(String regex) {
        return names.like(regex);
    }

    /** Whether the user has given the column its meaning, so that a cell which cannot be read is an error. */
    public boolean isMapped(int column) {
        return names.mappedFrom(column).isPresent();
    }

    /** As it stands in the file. */
    public String ownHeaderOf(int column) {
        return names.mappedFrom(column).orElse(headerOf(column));
    }

    /** Notes that a column is one of ours for lengths of time, whose header may name its unit in words. Returns the column. */
    public int ofTimes(int column) {
        names.setUnit(column, HeaderUnits.ofTime(headerOf(column)));
        return inUnitsByRow(column);
    }

    /** Notes that a column of units may hold for a column of times. Returns the latter. */
    public int inUnitsByRow(int column) {
        units.findColumnFor(column);
        return column;
    }

    /** Those that hold for some time so far. */
    public int[] columnsOfUnits() {
        return units.columns.stream().mapToInt(column -> column).toArray();
    }

    /** The same for pieces in a unit of time. */
    public int ofRates(int column) {
        names.setUnit(column, HeaderUnits.ofRate(headerOf(column)));
        return column;
    }

    /** How many of the shop's units make the one that the table names for a cell. */
    public double unitOf(Sheet.Row row, int column) {
        return units.factor(row, column);
    }

    public int take(int column) {
        used.add(column);
        return column;
    }

    public String headerOf(int column) {
        return header.at(column).text();
    }

    public Sheet sheet() {
        return sheet;
    }

    /** The cell's date and time, or an {@link InputException} that says why it has none. */
    public Dates.Stamp date(Sheet.Row row, int column) {
        String text = row.at(column).text();
        if (Dates.needsOrder(text)
                && mixedDates.computeIfAbsent(
                        column, key -> filledCells(column).stream().anyMatch(cell -> cell.kind() == Cell.Kind.DATE))) {
            findings.warnOnce(
                    placeOf(row, column),
                    "this date is text among date cells; a spreadsheet that could not read it may have swapped day and month in the others");
        }
        return Dates.stamp(text, sheet.conventions().dates());
    }

    /** The cell's time in the shop's unit, or an {@link InputException} that says why it has none. */
    public double parse(Sheet.Row row, int column) {
        return parse(row, column, false) * (row.at(column).text().contains(":") ? 1 : unitOf(row, column));
    }

    /** The same for a quantity or a weight. */
    public double count(Sheet.Row row, int column) {
        return parse(row, column, true);
    }

    private double parse(Sheet.Row row, int column, boolean isCount) {
        Cell cell = row.at(column);
        double value = numbers.parse(cell);
        if (numbers.mayHaveThousands(cell, isCount) && withDoubtfulMarks.add(column)) {
            findings.warn(
                    placeOf(row, column),
                    "'" + cell.text() + "' is read as "
                            + BigDecimal.valueOf(value).stripTrailingZeros().toPlainString()
                            + ", and so on in this column; if the mark separates thousands, write "
                            + cell.text().replaceAll("[.,]", ""));
        }
        return value;
    }

    public Set<Integer> usedColumns() {
        return Set.copyOf(used);
    }

    /** Accounts for every column that nobody asked for, so that no data is dropped in silence. */
    public void reportUnusedColumns() {
        new UnusedColumns(this, sheet, used, askedInVain, findings).report("");
    }

    /** The same, with a remark on what becomes of those that are ignored. */
    public void reportUnusedColumns(String remark) {
        new UnusedColumns(this, sheet, used, askedInVain, findings).report(remark);
    }

    /** The part of that report that does not depend on the columns asked for, for a table that is rearranged before it is read. */
    public void reportWhatHasNoHeader() {
        Set<Integer> named = Arrays.stream(columnsLike("(?s).+")).boxed().collect(Collectors.toSet());
        new UnusedColumns(this, sheet, named, Set.of(), findings).report("");
    }

    /** A title is passed over in silence, but not a row of data, such as one that was sorted above its header. */
    public void reportRowsAboveHeader() {
        new UnusedColumns(this, sheet, used, askedInVain, findings).reportRowsAboveHeader();
    }

    /** The column's cells that hold something. */
    public List<Cell> filledCells(int column) {
        return rows.stream()
                .map(row -> row.at(column))
                .filter(cell -> !cell.isNothing())
                .toList();
    }

    /** The cell's text, which must be there. */
    public String name(Sheet.Row row, int column) {
        if (row.at(column).isEmpty()) {
            error(row, column, EMPTY);
        }
        return text(row, column);
    }

    public String text(Sheet.Row row, int column) {
        if (row.at(column).kind() == Cell.Kind.BROKEN) {
            number(row, column, value -> value);
        }
        return row.at(column).text();
    }

    /** The cell's time to three decimals, or 0 if it is empty or faulty. */
    public double time(Sheet.Row row, int column) {
        return time(
                row,
                column,
                1,
                names.unit(column)
                        .or(sheet::unit)
                        .filter(unit -> unit == Unit.SECONDS)
                        .isPresent());
    }

    /** The same for so many pieces, where the cell has the time for one. */
    public double time(Sheet.Row row, int column, double pieces) {
        return time(row, column, pieces, true);
    }

    private double time(Sheet.Row row, int column, double pieces, boolean mayBeSeconds) {
        if (row.at(column).text().contains(":") && sheet.unit().isEmpty()) {
            findings.warnOnce(
                    placeOf(row, column),
                    "h:mm is read as minutes, so all other times must be in minutes too; if they are not, give --unit");
        }
        if (row.at(column).text().contains(":")
                && row.at(column).text().matches(mayBeSeconds ? "\\d+:\\d+" : "[3-9]\\d+:\\d+")) {
            findings.warnOnce(
                    placeOf(row, column),
                    "this is read as hours and minutes; write minutes and seconds as 0:mm:ss, so that 45 seconds are 0:00:45");
        }
        return number(row, column, value -> rounded(row, column, parse(row, column) * pieces));
    }

    /** A spreadsheet's quotients have many decimals, of which it shows only a few. */
    public double rounded(Sheet.Row row, int column, double value) {
        double rounded = value > 0 ? Math.floor(value * 1000 + 0.5) / 1000 : value;
        if (Math.abs(rounded - value) > Math.max(1e-10, 4 * Math.ulp(value))) {
            if (rounded == 0) {
                throw new InputException(
                        "the time " + row.at(column).text() + " would be rounded to 0; use a finer unit");
            }
            findings.warnOnce(
                    placeOf(row, column),
                    "times with more than three decimals are rounded to three, here and elsewhere");
        }
        return (double) TimeScale.thousandths(rounded) / 1000;
    }

    /** The same where a dash can only mean that there is none. */
    public double timeOrNone(Sheet.Row row, int column) {
        return row.at(column).isNothing() ? 0 : time(row, column);
    }

    /** A ready or release time, where h:mm is easily meant as a time of day. */
    public double moment(Sheet.Row row, int column) {
        if (row.at(column).text().contains(":")) {
            findings.warnOnce(placeOf(row, column), "h:mm here is the time after the plan begins, not a time of day");
        }
        return timeOrNone(row, column);
    }

    /** The cell's number, or 0, with no complaint. */
    public double peek(Sheet.Row row, int column) {
        try {
            return row.at(column).isEmpty() ? 0 : numbers.parse(row.at(column));
        } catch (InputException e) {
            return 0;
        }
    }

    /** The cell's number, passed through a check; 0 if it is empty or faulty. */
    public double number(Sheet.Row row, int column, DoubleUnaryOperator check) {
        try {
            return row.at(column).isEmpty() ? 0 : check.applyAsDouble(numbers.parse(row.at(column)));
        } catch (InputException e) {
            error(row, column, String.valueOf(e.getMessage()));
            return 0;
        }
    }

    public Optional<Boolean> flag(Sheet.Row row, int column) {
        Cell cell = row.at(column);
        Optional<Boolean> value =
                cell.text().matches("[01]") ? Optional.of(cell.text().equals("1")) : cell.answer();
        if (value.isEmpty() && !cell.isEmpty()) {
            error(row, column, "'" + row.at(column).text() + "' is neither yes nor no; write one of them");
        }
        return value;
    }

    /** Whether a CSV row ends before this column, as the last row of a cut-off file does. */
    public boolean endsBefore(Sheet.Row row, int column) {
        return sheet.delimiter() != Sheet.WORKBOOK && column >= row.cells().size();
    }

    public String placeOf(Sheet.Row row, int column) {
        String name = row.number() == header.number() ? "" : ownHeaderOf(column);
        return sheet.placeOf(row, column) + (name.isEmpty() ? "" : " (" + name + ")");
    }

    public void error(Sheet.Row row, int column, String message) {
        findings.error(placeOf(row, column), message);
    }
}
