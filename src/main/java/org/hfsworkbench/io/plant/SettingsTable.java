package org.hfsworkbench.io.plant;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;

/** Reads a planner's settings: rows of a name and its value, with or without a header. */
@Internal
public final class SettingsTable {
    public static final String NAME = "settings";

    private final Sheet sheet;
    private final Path folder;
    private final Settings settings;
    private final Findings findings;
    private final Set<String> seen = new HashSet<>();

    /** {@code folder} is the one that the sheet's file lies in. */
    SettingsTable(Sheet sheet, Path folder, Settings settings, Findings findings) {
        this.sheet = sheet;
        this.folder = folder;
        this.settings = settings;
        this.findings = findings;
    }

    void read() {
        Optional<Sheet.Row> header = Table.headerOf(sheet, "Setting", "Value");
        Optional<Table> table = header.map(row -> new Table(sheet, row, findings));
        for (Sheet.Row row : table.map(Table::rows).orElse(sheet.rows())) {
            int first = table.map(known -> known.column("Setting"))
                    .orElse((int) row.cells().stream().takeWhile(Cell::isEmpty).count());
            int second = table.map(known -> known.column("Value")).orElse(first + 1);
            String name = Settings.spelling(row.at(first).text());
            String value = name.matches("Objective|Machines|Per|Skip rows|.* status")
                    ? list(row, second, header)
                    : row.at(second).text();
            if (Cell.key(name).matches("column|sheet") && !value.isEmpty()) {
                addPair(name, value, sheet.placeOf(row, first));
            } else if (Settings.isKnown(name) && !isNote(name, value)) {
                add(name, value, sheet.placeOf(row, first), sheet.placeOf(row, second));
            } else if (!Cell.key(name).matches("column|sheet")) {
                reportUnknown(name, value, sheet.placeOf(row, first));
            }
        }
    }

    /** Earlier releases ignored rows of these names, so they may say anything. */
    private static boolean isNote(String name, String value) {
        return (name.equals(Settings.MACHINES) && !value.matches("|" + Settings.COUNTS))
                || (name.equals(Settings.VARIANT) && !value.matches("[1-4]?"));
    }

    /** An unquoted comma splits a list into cells of their own. */
    private String list(Sheet.Row row, int first, Optional<Sheet.Row> header) {
        return IntStream.range(first, sheet.delimiter() == ',' ? row.cells().size() : first + 1)
                .takeWhile(column -> !row.at(column).isEmpty()
                        && (column == first
                                || header.map(names -> names.at(column).isEmpty())
                                        .orElse(true)))
                .mapToObj(column -> row.at(column).text())
                .collect(Collectors.joining(","));
    }

    /** {@code Column} beside {@code Job=header}, as on the command line. */
    private void addPair(String kind, String value, String place) {
        String[] pair = value.split("=", 2);
        if (pair.length < 2) {
            findings.error(
                    place,
                    "write 'Job column' with its header in the next cell, or 'jobs sheet' with the sheet's name");
        } else {
            add(pair[0].strip() + " " + Cell.key(kind), pair[1].strip().replaceFirst("^\"(.*)\"$", "$1"), place, place);
        }
    }

    private void add(String name, String value, String placeOfName, String place) {
        if (value.isEmpty()) {
            return;
        } else if (!seen.add(Cell.key(name))) {
            findings.error(placeOfName, name + " is set twice; keep one");
        }
        settings.add(new Settings.Row(name, value, place, folder));
    }

    private void reportUnknown(String name, String value, String place) {
        Optional<String> meant = Spelling.nearest(name, Settings.FIRST);
        if (meant.isPresent()) {
            findings.error(place, "there is no setting '" + name + "'; did you mean '" + meant.get() + "'?");
        } else if (!Cell.key(value).equals("value")) {
            findings.warn(
                    place,
                    "ignored '" + name + "'; the settings are " + String.join(", ", Settings.KNOWN)
                            + ", '<name> column' and '<table> sheet', each with its value in the next cell");
        }
    }
}
