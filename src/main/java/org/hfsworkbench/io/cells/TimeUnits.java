package org.hfsworkbench.io.cells;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Unit;
import org.jspecify.annotations.Nullable;

/** The units that a table gives its times: in their headers, or row by row in columns of units. */
final class TimeUnits {
    private static final String HEADER =
            ".*\\b(units?|uom|um|u\\.m\\.?|einheit|unit\u00e9|unidade?|unit\u00e0)\\b.*|.*einheit|.*\u5355\u4f4d";

    /** The columns of units that hold for some time. */
    final Set<Integer> columns = new TreeSet<>();

    private final Table table;
    private final ColumnNames names;
    private final Findings findings;

    /** By a column of times: its column of units. */
    private final Map<Integer, Integer> byRow = new HashMap<>();

    private final Map<Cell, Optional<Unit>> ofCells = new HashMap<>();
    private final Set<List<Object>> noted = new HashSet<>();
    private final Set<Integer> ofTimes = new HashSet<>();
    private final Set<Integer> unnamed = new TreeSet<>();
    private boolean converts;
    private int @Nullable [] candidates;

    TimeUnits(Table table, ColumnNames names, Findings findings) {
        this.table = table;
        this.names = names;
        this.findings = findings;
    }

    private Optional<Unit> of(Cell cell) {
        return ofCells.computeIfAbsent(cell, key -> HeaderUnits.ofCell(cell.text()));
    }

    /** By its header and half its cells, or by all its cells. Single letters may as well be sizes or grades. */
    private boolean holdsUnits(int column) {
        if (Cell.key(table.headerOf(column)).matches(HEADER)) {
            List<Cell> cells = table.filledCells(column);
            return !cells.isEmpty()
                    && 2 * cells.stream().filter(cell -> of(cell).isPresent()).count() >= cells.size();
        }
        return table.rows().stream()
                        .map(row -> row.at(column))
                        .allMatch(cell -> cell.isNothing() || of(cell).isPresent())
                && table.filledCells(column).stream()
                        .anyMatch(cell -> cell.text().length() > 1);
    }

    private int[] candidates() {
        if (candidates == null) {
            candidates = IntStream.range(0, table.header().cells().size())
                    .filter(this::holdsUnits)
                    .toArray();
        }
        return candidates;
    }

    /** Gives a column of times, whose header names no unit, the column of units beside it, or else the only one. */
    void findColumnFor(int column) {
        ofTimes.add(column);
        if (column != Table.ABSENT && names.unit(column).isEmpty()) {
            int[] all = candidates();
            Arrays.stream(all)
                    .filter(other -> other == column + 1 || all.length == 1)
                    .findFirst()
                    .ifPresent(other -> {
                        byRow.put(column, other);
                        columns.add(table.take(other));
                        findings.note("'" + table.ownHeaderOf(column) + "' is in the unit under '"
                                + table.headerOf(other) + "'");
                    });
        }
    }

    /** How many of the shop's units make the one of a cell. */
    double factor(Sheet.Row row, int column) {
        Unit named = (byRow.containsKey(column) ? of(row.at(byRow.get(column))) : names.unit(column)).orElse(null);
        if (named == null) {
            if (byRow.containsKey(column) && table.peek(row, column) != 0) {
                table.error(
                        row,
                        byRow.get(column),
                        "'" + row.at(byRow.get(column)).text() + "' is no unit of time; write s, min, h or d");
            } else if (!byRow.containsKey(column) && ofTimes.contains(column) && unnamed.add(column)) {
                warnOfUnnamed();
            }
            return 1;
        }
        Optional<Unit> ours = table.sheet().conventions().countsIn();
        if (noted.add(List.of(column, named))) {
            note(column, named, ours);
        }
        return (double) named.seconds() / (double) ours.orElse(named).seconds();
    }

    /** Beside a column in hours, one with no unit may be in hours too. */
    private void warnOfUnnamed() {
        if (converts && table.sheet().unit().isEmpty()) {
            unnamed.forEach(
                    column -> findings.warnOnce(
                            table.placeOf(table.header(), column),
                            "'" + table.ownHeaderOf(column)
                                    + "' names no unit, so it counts in minutes, unlike another column; set Unit, or --unit, to say what it is in"));
        }
    }

    private void note(int column, Unit named, Optional<Unit> ours) {
        if (ours.isEmpty()) {
            findings.meet(named);
        } else if (named != ours.get()) {
            findings.note("'" + table.ownHeaderOf(column) + "' converted from " + named);
            converts |= ofTimes.contains(column);
            warnOfUnnamed();
            if (named == Unit.DAYS && !Cell.key(table.headerOf(column)).matches(".*\\b(lag|due|release)\\b.*")) {
                findings.warn(
                        table.placeOf(table.header(), column),
                        "a day counts as 24 hours of work; if a working day is shorter, give this column in hours");
            }
        }
    }
}
