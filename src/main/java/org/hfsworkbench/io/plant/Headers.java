package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Unit;

/** Gives the columns of an order list our names: as the user maps them, or where a header can mean only one thing. */
@Internal
public final class Headers {
    /** What may follow a noun in a header, as in {@code Order no.} or {@code JobID}. */
    static final String NUMBERED = "( ?(no|nr|num|number|id|name|code|#)\\.?)?";

    static final String UNIT = "s|secs?|seconds|mins?|minutes|h|hrs?|hours|days";

    private static final Pattern NAMED_UNIT =
            Pattern.compile("(?:[(\\[](?:in )?(" + UNIT + ")[)\\]]|\\b(?=\\w{3})(" + UNIT + "))$");
    private static final List<String> OURS = List.of(
            "Job",
            "Family",
            "Release",
            "Due",
            "Deadline",
            "Weight",
            "Product",
            "Quantity",
            "Machines",
            "Stage",
            "Machine",
            "Time",
            "Sequence");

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

    /** The other tables have these columns too. */
    private static final Set<String> SHARED = Set.of("product", "family", "stage", "machine", "tool", "needs");

    private static final int MOST_TITLE_ROWS = 100;

    private final PlantSheets sheets;
    private final Findings findings;

    /** Such as {@code Job is 'Order no'}. */
    final List<String> taken = new ArrayList<>();

    /** Whether the job's column might as well number the rows. */
    boolean jobMayBeAnIndex;

    /** Our name for the column of tools, once the user has mapped one. */
    Optional<String> toolColumn = Optional.empty();

    /** The user's own headers for what may be times. */
    final List<String> mapped = new ArrayList<>();

    /** Such as that of {@code Cut (h)} or {@code Std hours}. */
    static Optional<Unit> unitOf(String header) {
        Matcher unit = NAMED_UNIT.matcher(Cell.key(header));
        return unit.find()
                ? Arrays.stream(Unit.values())
                        .filter(known -> known.toString().charAt(0)
                                == Objects.requireNonNullElse(unit.group(1), unit.group(2))
                                        .charAt(0))
                        .findFirst()
                : Optional.empty();
    }

    Headers(PlantSheets sheets, Findings findings) {
        this.sheets = sheets;
        this.findings = findings;
    }

    /** In the jobs table, and in the others if that has no such header or they share the column. */
    void map(String ours, String theirs, String place) {
        Spelling.nearest(ours, OURS)
                .filter(meant -> !meant.equalsIgnoreCase(ours)
                        && !KnownMachines.of(sheets.table("machines")).has(ours))
                .ifPresent(meant -> findings.error(
                        place, "there is no column '" + ours + "' to map to; did you mean '" + meant + "'?"));
        mapped.add(theirs);
        if (Cell.key(ours).matches(ResourcesTable.TOOL)
                && !KnownMachines.of(sheets.table("machines")).has(ours)) {
            toolColumn = Optional.of(ours);
        }
        boolean inJobs = mapIn("jobs", ours, theirs);
        boolean anywhere = inJobs;
        for (String name : List.copyOf(sheets.tables.keySet())) {
            anywhere |= !name.matches("jobs|settings")
                    && (!name.equals(ResourcesTable.NAME) || !anywhere)
                    && (!inJobs || SHARED.contains(Cell.key(ours)))
                    && mapIn(name, ours, theirs);
        }
        if (anywhere) {
            taken.add(ours + " is '" + theirs + "'");
        } else {
            findings.error(
                    place,
                    "no table has the column '" + theirs + "' to take as " + ours + "; "
                            + Spelling.advice(
                                    theirs,
                                    sheets.table("jobs").flatMap(jobs -> widest(jobs, row -> true)).stream()
                                            .flatMap(row -> row.cells().stream())
                                            .map(Cell::text)
                                            .toList()));
        }
    }

    private boolean mapIn(String table, String ours, String theirs) {
        Optional<Sheet.Row> header = sheets.table(table).flatMap(sheet -> Table.headerOf(sheet, theirs));
        header.ifPresent(row -> rename(
                table,
                row,
                row.cells().stream().map(cell -> Cell.key(cell.text())).toList().indexOf(Cell.key(theirs)),
                ours));
        return header.isPresent();
    }

    /** A column that has our name already gives way. */
    private void rename(String table, Sheet.Row header, int column, String ours) {
        List<Cell> cells = IntStream.range(0, header.cells().size())
                .mapToObj(other -> other == column
                        ? Cell.of(ours)
                        : Cell.key(header.at(other).text()).equals(Cell.key(ours))
                                ? Cell.of("Own " + header.at(other).text())
                                : header.at(other))
                .toList();
        sheets.tables.computeIfPresent(
                table,
                (name, sheet) -> sheet.with(sheet.rows().stream()
                        .map(row -> row.cells().equals(header.cells()) ? new Sheet.Row(row.number(), cells) : row)
                        .toList()));
    }

    /** Finds the job's column and the others that have common names. A stage or a machine keeps its own column, whatever it is called. */
    void recognise(KnownMachines known) {
        Sheet sheet = sheets.table("jobs").orElseThrow();
        if (Table.headerOf(sheet, "Job").isEmpty()) {
            widest(sheet, row -> JOB.stream().anyMatch(kind -> like(row, kind, known).length > 0))
                    .ifPresentOrElse(header -> chooseJob(sheet, header, known), () -> takeUnnamed(sheet));
        }
        OTHERS.forEach((ours, kinds) -> Table.headerOf(sheets.table("jobs").orElseThrow(), "Job")
                .filter(header -> like(header, Cell.key(ours), known).length == 0 && !known.has(ours))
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
        take(header, columns[0], "Job");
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
                rename("jobs", header, first, "Job");
                taken.add("Job is the unnamed first column");
                jobMayBeAnIndex = true;
                return;
            }
        }
    }

    private void take(Sheet.Row header, int column, String ours) {
        rename("jobs", header, column, ours);
        taken.add(ours + " is '" + header.at(column).text() + "'");
    }
}
