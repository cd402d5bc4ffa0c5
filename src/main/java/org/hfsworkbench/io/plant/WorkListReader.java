package org.hfsworkbench.io.plant;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.io.stored.NamedOperation;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.problem.WallClock;

/** Reads work lists back, as {@link WorkListWriter} wrote them and a planner has edited them. */
@Internal
public final class WorkListReader {
    private static final String[] COLUMNS = {"Job", "Stage", "Machine", "Start", "End"};

    private final Table table;
    private final Findings findings;
    private final StoredResult.Draft result = new StoredResult.Draft();

    private WorkListReader(Table table, Findings findings) {
        this.table = table;
        this.findings = findings;
    }

    public static StoredResult read(Path file, Consumer<String> warnings) {
        List<Sheet> sheets =
                PlantSheets.load(file, Capacity.ofWorkLists(), Optional.of(WorkListWriter.WORK_LISTS), warnings);
        Sheet sheet = sheets.stream()
                .filter(other -> Cell.key(other.name()).equals(Cell.key(WorkListWriter.WORK_LISTS)))
                .findFirst()
                .or(() -> sheets.stream()
                        .filter(other -> Table.headerOf(other, COLUMNS).isPresent())
                        .findFirst())
                .orElseThrow(() -> new InputException(
                        file + ": this is no schedule; give a result in JSON, or a table with the columns "
                                + String.join(", ", COLUMNS)));
        Findings findings = new Findings(warnings);
        return findings.collect(() -> Table.find(sheet, findings, COLUMNS)
                .map(table -> new WorkListReader(table, findings).readRows())
                .orElseGet(() -> new StoredResult(new StoredResult.Draft())));
    }

    private StoredResult readRows() {
        readContext("Variant", text -> result.variant = Variant.of(text.matches("\\d") ? Integer.parseInt(text) : 0));
        List<LocalDateTime> begin = new ArrayList<>();
        readContext("Begin", text -> begin.add(WallClock.parse(text)));
        readContext("Unit", text -> {
            Unit unit = Unit.parse(text);
            result.unit = unit;
            begin.forEach(moment -> result.clock = new WallClock(moment, unit));
        });
        findings.stopIfAny();
        int start = table.column("Start");
        if (result.clock == null
                && table.rows().stream().anyMatch(row -> row.at(start).text().matches("\\d{4}-.*"))) {
            table.error(table.header(), start, "clock times need the columns Begin and Unit; put them back");
        }
        findings.stopIfAny();
        int[] columns = Arrays.stream(COLUMNS).mapToInt(table::column).toArray();
        for (Sheet.Row row : table.rows()) {
            result.operations.add(new NamedOperation(
                    table.name(row, columns[0]),
                    table.name(row, columns[1]),
                    table.name(row, columns[2]),
                    false,
                    moment(row, columns[3]),
                    moment(row, columns[4])));
        }
        Stream.of("Family", "Setup start", "Lag after", "Unit").forEach(table::column);
        Stream.of("Due", "Late by").forEach(table::optionalColumn);
        table.reportUnusedColumns();
        return new StoredResult(result);
    }

    /** Passes on the one value that a column has in all its filled rows. */
    private void readContext(String name, Consumer<String> use) {
        int column = table.column(name);
        List<Sheet.Row> filled =
                table.rows().stream().filter(row -> !row.at(column).isEmpty()).toList();
        if (!filled.isEmpty()) {
            String value = filled.get(0).at(column).text();
            filled.stream()
                    .filter(row -> !row.at(column).text().equalsIgnoreCase(value))
                    .findFirst()
                    .ifPresent(row -> table.error(
                            row, column, "this differs from the first row's; give all rows the same value"));
            findings.attempt(table.placeOf(filled.get(0), column), () -> use.accept(value));
        }
    }

    private long moment(Sheet.Row row, int column) {
        String text = table.name(row, column);
        WallClock wall = result.clock;
        if (wall == null) {
            // The table gives h:mm in minutes.
            double minutesInUnit = text.contains(":") && result.unit != null ? (double) result.unit.seconds() / 60 : 1;
            return (long)
                    table.number(row, column, value -> (double) TimeScale.momentThousandths(value / minutesInUnit));
        }
        try {
            return text.isEmpty() ? 0 : wall.thousandthsUntil(WallClock.parse(text));
        } catch (InputException e) {
            table.error(row, column, String.valueOf(e.getMessage()));
            return 0;
        }
    }
}
