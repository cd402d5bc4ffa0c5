package org.hfsworkbench.io.plant;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/** Gives the columns of an order list our names where a header can mean only one thing. */
final class Headers {
    /** What may follow a noun in a header, as in {@code Order no.} or {@code JobID}. */
    static final String NUMBERED = "( ?(no|nr|num|number|id|name|code|#)\\.?)?";

    static final String UNIT = "s|secs?|seconds|mins?|minutes|h|hrs?|hours|days";

    private static final String LINE = "(order )?(line|pos\\.?|position)" + NUMBERED;

    /** A column of an earlier kind names the job before one of a later kind does. */
    private static final List<String> JOB = Stream.of(
                    "jobs?",
                    "(work|production|shop|manufacturing|process) ?orders?|wo|mo",
                    "orders?",
                    "batch|lot|id|name|no\\.?|nr\\.?|#",
                    "part|item|sku|article|product")
            .map(nouns -> "(" + nouns + ")" + NUMBERED)
            .toList();

    private static final Map<String, List<String>> OTHERS = new TreeMap<>(Map.of(
            "Due", List.of("due ?date", "due (time|by)", "delivery date"),
            "Release", List.of("release ?date", "release ?time", "earliest start")));

    private static final int MOST_TITLE_ROWS = 100;

    private final PlantSheets sheets;
    private final Findings findings;

    private final ColumnMapping mapping;

    /** Whether the job's column might as well number the rows. */
    boolean jobMayBeAnIndex;

    Headers(PlantSheets sheets, ColumnMapping mapping, Findings findings) {
        this.sheets = sheets;
        this.mapping = mapping;
        this.findings = findings;
    }

    /** With another header over a column, also where the header is repeated. A column that has that name already gives way. */
    static Sheet renamed(Sheet sheet, int number, int column, String name) {
        Sheet.Row header = sheet.rows().stream()
                .filter(row -> row.number() == number)
                .findFirst()
                .orElseThrow();
        String key = HeaderUnits.bare(Cell.key(name));
        List<Cell> cells = IntStream.range(0, header.cells().size())
                .mapToObj(other -> other == column
                        ? Cell.of(name)
                        : HeaderUnits.bare(Cell.key(header.at(other).text())).equals(key)
                                ? Cell.of("Own " + header.at(other).text())
                                : header.at(other))
                .toList();
        return sheet.with(sheet.rows().stream()
                .map(row -> row.cells().equals(header.cells()) ? new Sheet.Row(row.number(), cells) : row)
                .toList());
    }

    private void rename(Sheet.Row header, int column, String ours) {
        sheets.tables.computeIfPresent(
                PlantSheets.JOBS, (name, sheet) -> renamed(sheet, header.number(), column, ours));
    }

    /** The row that is most likely a sheet's header. */
    static Optional<Sheet.Row> likeliest(Sheet sheet) {
        return widest(sheet, row -> true);
    }

    /** Finds the job's column and the others that have common names. A stage or a machine keeps its own column, whatever it is called. */
    void recognise(KnownMachines known) {
        Sheet sheet = sheets.table("jobs").orElseThrow();
        if (Table.headerOf(sheet, "Job").isEmpty()) {
            widest(sheet, row -> JOB.stream().anyMatch(kind -> like(row, kind, known).length > 0))
                    .ifPresentOrElse(header -> chooseJob(sheet, header, known), () -> takeUnnamed(sheet));
        } else {
            Table.headerOf(sheet, "Job")
                    .filter(header -> !sheet.conventions().mapped().containsKey("job"))
                    .ifPresent(header -> Arrays.stream(like(header, "job", known))
                            .limit(1)
                            .forEach(column -> takeWithLine(sheet, header, column, known)));
        }
        OTHERS.forEach((ours, kinds) -> Table.headerOf(sheets.table("jobs").orElseThrow(), "Job")
                .filter(header -> like(header, Cell.key(ours), known).length == 0
                        && !known.has(ours)
                        && !sheet.conventions().lacks(ours))
                .ifPresent(header -> kinds.stream()
                        .map(kind -> like(header, kind, known))
                        .filter(columns -> columns.length == 1)
                        .findFirst()
                        .ifPresent(columns -> take(header, columns[0], ours))));
    }

    private static int[] like(Sheet.Row row, String regex, KnownMachines known) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> Cell.key(row.at(column).text()).matches(regex)
                        && !known.has(row.at(column).text()))
                .toArray();
    }

    /** Of the top rows that could be the header, so that a title is not. */
    private static Optional<Sheet.Row> widest(Sheet sheet, Predicate<Sheet.Row> possible) {
        return sheet.rows().stream()
                .limit(MOST_TITLE_ROWS)
                .filter(row -> filled(row) > 1 && possible.test(row))
                .reduce((first, later) -> filled(later) > filled(first) ? later : first);
    }

    private static long filled(Sheet.Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    /** Two columns of one kind, such as a number and a name, give the same plan only if they tell the same rows apart. */
    private void chooseJob(Sheet sheet, Sheet.Row header, KnownMachines known) {
        int[] columns = JOB.stream()
                .map(kind -> like(header, kind, known))
                .filter(found -> found.length > 0)
                .findFirst()
                .orElseThrow();
        List<Sheet.Row> rows = sheet.rows().stream()
                .filter(row -> row.number() > header.number())
                .toList();
        long together = rows.stream()
                .map(row -> Arrays.stream(columns).mapToObj(row::at).toList())
                .distinct()
                .count();
        if (Arrays.stream(columns)
                .anyMatch(column ->
                        rows.stream().map(row -> row.at(column)).distinct().count() != together)) {
            findings.error(
                    sheet.placeOf(header, columns[0]),
                    "both '" + header.at(columns[0]).text() + "' and '"
                            + header.at(columns[1]).text() + "' could name the job; choose one, as in --column Job=\""
                            + header.at(columns[0]).text() + "\"");
        }
        jobMayBeAnIndex = Cell.key(header.at(columns[0]).text()).matches("id|no\\.?|nr\\.?|#");
        if (!takeWithLine(sheet, header, columns[0], known)) {
            take(header, columns[0], "Job");
        }
    }

    /** Where an order has several rows that are no operations, and their lines tell them apart, each is a job. Returns whether that is so. */
    private boolean takeWithLine(Sheet sheet, Sheet.Row header, int job, KnownMachines known) {
        int[] lines = like(header, LINE, known);
        if (lines.length != 1
                || header.cells().stream().anyMatch(cell -> OperationColumns.namesPlace(Cell.key(cell.text())))) {
            return false;
        }
        List<Sheet.Row> rows = sheet.rows().stream()
                .filter(row -> row.number() > header.number())
                .toList();
        if (rows.stream().map(row -> row.at(job)).distinct().count() == rows.size()
                || rows.stream()
                                .map(row -> List.of(row.at(job), row.at(lines[0])))
                                .distinct()
                                .count()
                        < rows.size()) {
            return false;
        }
        String key = header.at(job).text() + "+" + header.at(lines[0]).text();
        mapping.map(new Settings.Row("Job", key, sheet.place(), Path.of("")));
        findings.warn(
                sheet.place(),
                "each line of an order is a job; so that the names stay on a day when no order has two, give --column Job=\""
                        + key + "\"");
        return true;
    }

    /** The header of such a table begins one column to the right of its rows. */
    private void takeUnnamed(Sheet sheet) {
        for (int index = 0; index + 1 < Math.min(MOST_TITLE_ROWS, sheet.rows().size()); index++) {
            Sheet.Row header = sheet.rows().get(index);
            Sheet.Row below = sheet.rows().get(index + 1);
            int first = (int) below.cells().stream().takeWhile(Cell::isEmpty).count();
            if (Cell.key(header.at(first).text()).matches("|unnamed: 0")
                    && !header.at(first + 1).isEmpty()
                    && filled(below) > 1
                    && filled(header) >= filled(below) - 1) {
                rename(header, first, "Job");
                findings.note("Job is the unnamed first column");
                jobMayBeAnIndex = true;
                return;
            }
        }
    }

    private void take(Sheet.Row header, int column, String ours) {
        rename(header, column, ours);
        findings.note(ours + " is '" + header.at(column).text() + "'");
    }
}
