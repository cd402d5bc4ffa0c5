package org.hfsworkbench.io.plant;

import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/** Reads a planner's settings: rows of a name and its value, with or without a header. */
final class SettingsTable {
    static final String NAME = "settings";
    static final String OBJECTIVE = "Objective";

    static final String BEGIN = "Begin";
    static final String UNIT = "Unit";
    private static final List<String> KNOWN = List.of(OBJECTIVE, BEGIN, UNIT);

    private final InstanceBuilder shop;
    private final Findings findings;
    private Optional<LocalDateTime> begin = Optional.empty();
    private Optional<Unit> unit = Optional.empty();

    SettingsTable(InstanceBuilder shop, Findings findings) {
        this.shop = shop;
        this.findings = findings;
    }

    Optional<LocalDateTime> begin() {
        return begin;
    }

    Optional<Unit> unit() {
        return unit;
    }

    void read(Sheet sheet) {
        Set<String> seen = new HashSet<>();
        Optional<Sheet.Row> header = Table.headerOf(sheet, "Setting", "Value");
        Optional<Table> table = header.map(row -> new Table(sheet, row, findings));
        for (Sheet.Row row : table.map(Table::rows).orElse(sheet.rows())) {
            int first = table.map(known -> known.column("Setting"))
                    .orElse((int) row.cells().stream().takeWhile(Cell::isEmpty).count());
            int second = table.map(known -> known.column("Value")).orElse(first + 1);
            String name = row.at(first).text();
            // An unquoted comma between ranks splits them into cells of their own.
            String value = IntStream.range(second, second + (sheet.delimiter() == ',' ? Limits.RANKS + 1 : 1))
                    .takeWhile(column -> !row.at(column).isEmpty()
                            && (column == second
                                    || header.map(names -> names.at(column).isEmpty())
                                            .orElse(true)))
                    .mapToObj(column -> row.at(column).text())
                    .collect(Collectors.joining(","));

            Optional<String> setting = KNOWN.stream()
                    .filter(known -> Cell.key(known).equals(Cell.key(name)))
                    .findFirst();
            if (setting.isEmpty()) {
                reportUnknown(name, value, sheet.placeOf(row, first));
            } else if (!seen.add(setting.get())) {
                findings.error(sheet.placeOf(row, first), setting.get() + " is set twice; keep one");
            } else if (!value.isEmpty()) {
                findings.attempt(
                        sheet.placeOf(row, second),
                        () -> set(
                                setting.get(),
                                setting.get().equals(OBJECTIVE)
                                        ? value
                                        : row.at(second).text()));
            }
        }
    }

    private void set(String setting, String value) {
        switch (setting) {
            case BEGIN -> begin = Optional.of(WallClock.parse(value));
            case UNIT -> unit = Optional.of(Unit.parse(value));
            default -> shop.objective(value);
        }
    }

    private void reportUnknown(String name, String value, String place) {
        Optional<String> meant = Spelling.nearest(name, KNOWN);
        if (meant.isPresent()) {
            findings.error(place, "there is no setting '" + name + "'; did you mean '" + meant.get() + "'?");
        } else if (!Cell.key(value).equals("value")) {
            findings.warn(
                    place,
                    "ignored '" + name + "'; the settings are " + String.join(", ", KNOWN)
                            + ", each with its value in the next cell");
        }
    }
}
