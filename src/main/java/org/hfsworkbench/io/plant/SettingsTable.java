package org.hfsworkbench.io.plant;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Unit;

/** Reads a planner's settings: rows of a name and its value, with or without a header. */
@Internal
public final class SettingsTable {
    public static final String NAME = "settings";
    public static final String OBJECTIVE = "Objective";

    public static final String BEGIN = "Begin";
    public static final String UNIT = "Unit";
    private static final String DATES = "Dates";
    private static final List<String> KNOWN = List.of(BEGIN, UNIT, OBJECTIVE, DATES);
    private static final Pattern COLUMN = Pattern.compile("(?i)(.+)[\\h_]column|column[\\h_](.+)");

    private final InstanceBuilder shop;
    private final Findings findings;
    private final Map<String, String> columns = new LinkedHashMap<>();

    /** As it is written, with its place. It can be read only once the order of dates is known. */
    private Optional<Map.Entry<String, String>> begin = Optional.empty();

    private Optional<Dates.Order> dates = Optional.empty();
    private Optional<Unit> unit = Optional.empty();

    SettingsTable(InstanceBuilder shop, Findings findings) {
        this.shop = shop;
        this.findings = findings;
    }

    /** A beginning that is given beside the tables comes first. */
    Optional<LocalDateTime> begin(Optional<LocalDateTime> given, Optional<Dates.Order> order) {
        List<LocalDateTime> own = new ArrayList<>();
        begin.ifPresent(cell -> findings.attempt(cell.getValue(), () -> own.add(Dates.parse(cell.getKey(), order))));
        if (given.isPresent() && !own.isEmpty() && !own.contains(given.get())) {
            findings.warn(
                    begin.orElseThrow().getValue(),
                    "time counts from " + given.get() + ", as --begin or the plan says, and not from this");
        }
        return given.or(() -> own.stream().findFirst());
    }

    Optional<Dates.Order> dates() {
        return dates;
    }

    /** By our name for a column: its header. */
    Map<String, String> columns() {
        return columns;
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
            if (Cell.key(name).equals("column") || COLUMN.matcher(name).matches()) {
                mapColumn(name, row.at(second).text(), sheet.placeOf(row, first));
            } else if (setting.isEmpty()) {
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
                                        : row.at(second).text(),
                                sheet.placeOf(row, second)));
            }
        }
    }

    /** {@code Job column} beside a header, or {@code Column} beside {@code Job=header}, as on the command line. */
    private void mapColumn(String name, String value, String place) {
        Matcher named = COLUMN.matcher(name);
        String[] pair = named.matches()
                ? new String[] {Objects.requireNonNullElse(named.group(1), named.group(2)), value}
                : value.split("=", 2);
        if (!value.isEmpty() && (pair.length < 2 || columns.putIfAbsent(pair[0].strip(), pair[1].strip()) != null)) {
            findings.error(place, "name each column once, as in 'Job column' with its header in the next cell");
        }
    }

    private void set(String setting, String value, String place) {
        switch (setting) {
            case BEGIN -> begin = Optional.of(Map.entry(value, place));
            case DATES -> dates = Optional.of(Dates.Order.parse(value));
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
                            + " and '<name> column', each with its value in the next cell");
        }
    }
}
