package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Spelling;

/** Gives the columns that the user has mapped our names, in whatever table they stand. */
final class ColumnMapping {
    /** The other tables have these columns too. */
    private static final Set<String> SHARED = Set.of("product", "family", "stage", "machine", "tool", "needs");

    /** Some programs write line 10 as 10.0 on days when a cell of the column is empty. */
    private static final Pattern WHOLE = Pattern.compile("^(\\d+)\\.0$");

    private static final Set<String> MOMENTS = Set.of("due", "release", "deadline", "from", "to", "ready");

    /** A slip for one of these is an error. The shorter names are too close to those of stages. */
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
            "Sequence",
            "Time each",
            "Time left",
            "Quantity done");

    /** The headers that were joined to another. */
    final Set<String> parts = new LinkedHashSet<>();

    /** Our name for the column of tools, once the user has mapped one. */
    Optional<String> toolColumn = Optional.empty();

    private final PlantSheets sheets;
    private final Findings findings;

    /** The tables with the user's own headers. */
    private final Map<String, Sheet> original;

    /** The table and the column of each that has our name by now. */
    private final Set<List<Object>> renamed = new HashSet<>();

    ColumnMapping(PlantSheets sheets, Findings findings) {
        this.sheets = sheets;
        this.findings = findings;
        original = new TreeMap<>(sheets.tables);
    }

    /** In the jobs table, and in the others if that has no such header or they share the column. A name such as {@code products.Product} is for that table alone. */
    void map(Settings.Row row) {
        String prefix = Cell.key(row.name().replaceFirst("\\..*", ""));
        boolean isOfOneTable = row.name().contains(".") && PlantSheets.TABLES.contains(prefix);
        String header = isOfOneTable ? row.name().replaceFirst(".*?\\.", "") : row.name();
        String theirs = row.value();
        boolean isName = KnownMachines.of(sheets.table("machines")).has(header);
        String ours = isName || HeaderUnits.bare(Cell.key(header)).equals(Cell.key(header))
                ? header
                : header.replaceFirst("\\h*[(\\[][^(\\[]*$", "");
        Spelling.nearest(ours, OURS)
                .filter(meant -> !meant.equalsIgnoreCase(ours) && !isName)
                .ifPresent(meant -> findings.error(
                        row.place(), "there is no column '" + ours + "' to map to; did you mean '" + meant + "'?"));
        String first = isOfOneTable ? prefix : PlantSheets.JOBS;
        if (theirs.isEmpty()) {
            leaveOut(first, ours);
            return;
        } else if (Cell.key(ours).matches(ResourcesTable.TOOL) && !isName) {
            toolColumn = Optional.of(ours);
        }
        String named = header + HeaderUnits.suffixOf(header, theirs);
        if (header.equals(ours) && HeaderUnits.namesLongerUnit(ours, theirs)) {
            findings.error(
                    row.place(),
                    "'" + theirs
                            + "' counts weeks, months or shifts, which have no fixed length; give the column in days or hours");
        }
        boolean inFirst = mapIn(first, ours, named, theirs);
        boolean anywhere = inFirst;
        for (String table : isOfOneTable ? Set.<String>of() : original.keySet()) {
            anywhere |= !table.equals(PlantSheets.JOBS)
                    && (!table.equals(ResourcesTable.NAME) || !anywhere)
                    && (!inFirst || SHARED.contains(Cell.key(ours)))
                    && mapIn(table, ours, named, theirs);
        }
        if (anywhere) {
            findings.note(row.name() + " is '" + theirs + "'");
        } else {
            findings.error(
                    row.place(),
                    "no table has the column '" + theirs + "' to take as " + ours + "; "
                            + Spelling.advice(
                                    theirs,
                                    Optional.ofNullable(original.get(first)).flatMap(Headers::likeliest).stream()
                                            .flatMap(names -> names.cells().stream())
                                            .map(Cell::text)
                                            .toList()));
        }
    }

    /** The column of our name only travels along then. */
    private void leaveOut(String table, String ours) {
        sheets.tables.computeIfPresent(
                table, (name, sheet) -> sheet.under(sheet.conventions().withMapped(ours, "")));
    }

    /** {@code named} is our name with the column's unit. */
    private boolean mapIn(String table, String ours, String named, String theirs) {
        Sheet sheet = original.get(table);
        if (sheet == null
                || sheets.tables
                        .getOrDefault(table, sheet)
                        .conventions()
                        .mapped()
                        .containsKey(Cell.key(ours))) {
            return sheet != null && header(sheet, theirs).isPresent();
        }
        String[] names = header(sheet, theirs).isPresent() ? new String[] {theirs} : theirs.split("\\h*\\+\\h*", -1);
        Optional<Sheet.Row> header = header(sheet, names);
        header.ifPresent(row -> {
            Arrays.stream(names).skip(1).forEach(parts::add);
            List<String> keys =
                    row.cells().stream().map(cell -> Cell.key(cell.text())).toList();
            int[] columns =
                    Arrays.stream(names).map(Cell::key).mapToInt(keys::indexOf).toArray();
            // A column that has one of our names already is copied.
            int target = renamed.add(List.of(table, columns[0]))
                    ? columns[0]
                    : width(sheets.tables.getOrDefault(table, sheet));
            sheets.tables.computeIfPresent(table, (name, current) -> {
                Sheet filled = target == columns[0] && columns.length == 1
                        ? current
                        : joined(current, sheet, row, columns, target, MOMENTS.contains(Cell.key(ours)));
                return Headers.renamed(filled, row.number(), target, named)
                        .under(current.conventions().withMapped(ours, theirs));
            });
        });
        return header.isPresent();
    }

    private static Optional<Sheet.Row> header(Sheet sheet, String... names) {
        List<String> keys = Arrays.stream(names).map(Cell::key).toList();
        return Table.headerOf(sheet, names)
                .or(() -> sheet.rows().stream().limit(1).findFirst())
                .filter(row -> !keys.contains("")
                        && row.cells().stream()
                                .map(cell -> Cell.key(cell.text()))
                                .toList()
                                .containsAll(keys));
    }

    private static int width(Sheet sheet) {
        return sheet.rows().stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** With the cells of some columns of its {@code source} joined in one: a date and its time, or the parts of a key. */
    private Sheet joined(Sheet sheet, Sheet source, Sheet.Row header, int[] columns, int target, boolean isMoment) {
        Map<String, List<String>> textsOf = new HashMap<>();
        List<Sheet.Row> rows = new ArrayList<>();
        for (int index = 0; index < sheet.rows().size(); index++) {
            Sheet.Row own = source.rows().get(index);
            List<String> texts = Arrays.stream(columns)
                    .mapToObj(column -> WHOLE.matcher(own.at(column).text()).replaceFirst("$1"))
                    .toList();
            Cell cell = columns.length == 1
                            || texts.get(0).isEmpty()
                            || own.at(columns[0]).kind() == Cell.Kind.BROKEN
                    ? own.at(columns[0])
                    : Cell.of(
                            isMoment
                                    ? String.join(" ", texts)
                                            .replace("T00:00 ", " ")
                                            .strip()
                                    : String.join("/", texts).replaceFirst("/+$", ""));
            if (!isMoment
                    && !cell.isEmpty()
                    && !textsOf.computeIfAbsent(cell.text(), key -> texts).equals(texts)) {
                findings.error(
                        sheet.placeOf(own, columns[0]),
                        "other parts give the key '" + cell.text()
                                + "' too; put the columns in another order, or add one");
            }
            rows.add(
                    own.number() < header.number()
                            ? sheet.rows().get(index)
                            : sheet.rows().get(index).with(target, cell));
        }
        return sheet.with(rows);
    }
}
