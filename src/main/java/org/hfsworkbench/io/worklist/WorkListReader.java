package org.hfsworkbench.io.worklist;

import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.io.plant.PlantFiles;
import org.hfsworkbench.io.stored.ActualTimes;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StartWindow;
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

    /** {@code ofShop} is asked for only if the list has clock times and no beginning of its own. */
    public static StoredResult read(
            Path file, Optional<Dates.Order> dates, Supplier<Optional<WallClock>> ofShop, Consumer<String> warnings) {
        List<Sheet> sheets = PlantFiles.load(
                file, Capacity.ofWorkLists(), Optional.of(WorkListWriter.WORK_LISTS), Optional.empty(), warnings);
        if (sheets.size() == 1 && Table.headerOf(sheets.get(0), COLUMNS).isEmpty()) {
            Optional<StoredResult> sequences = SequenceTable.read(sheets.get(0).uncommented(), warnings);
            if (sequences.isPresent()) {
                return sequences.get();
            }
        }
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
        return findings.collect(() -> Table.find(
                        sheet.under(Sheet.Conventions.UNKNOWN
                                .with(dateOrder(sheet).or(() -> dates))
                                .withNames(header -> true)),
                        findings,
                        COLUMNS)
                .map(table -> new WorkListReader(table, findings).readRows(ofShop))
                .orElseGet(() -> new StoredResult(new StoredResult.Draft())));
    }

    /** A spreadsheet rewrites the plan's own times, and may leave the orders' other columns as they came. */
    private static Optional<Dates.Order> dateOrder(Sheet sheet) {
        return Table.headerOf(sheet, COLUMNS).flatMap(header -> {
            int own = (int) header.cells().stream()
                    .takeWhile(cell -> !Cell.key(cell.text()).equals("pin"))
                    .count();
            return sheet.with(sheet.rows().stream()
                            .map(row -> new Sheet.Row(
                                    row.number(),
                                    row.cells()
                                            .subList(
                                                    0, Math.min(own, row.cells().size()))))
                            .toList())
                    .shownDateOrder();
        });
    }

    private StoredResult readRows(Supplier<Optional<WallClock>> ofShop) {
        readContext(
                table.column("Variant"),
                (row, column) -> result.variant = Variant.of(
                        row.at(column).text().matches("\\d")
                                ? Integer.parseInt(row.at(column).text())
                                : 0));
        readClock(ofShop);
        readContext(
                table.optionalColumn("Now"),
                (row, column) -> result.now = OptionalLong.of(Math.max(0, moment(row, column))));
        int[] columns = Arrays.stream(COLUMNS).mapToInt(table::column).toArray();
        int[] pins = table.columnsLike("pin(ned)?");
        int fixed = result.now.isPresent() ? table.optionalColumn("Fixed") : Table.ABSENT;
        int actualStart = table.column("Actual start");
        int actualEnd = table.column("Actual end");
        int family = table.column("Family");
        int running = result.now.isPresent() ? table.optionalColumn(WorkListWriter.RUNNING) : Table.ABSENT;
        int notBefore = table.optionalColumn(WorkListWriter.NOT_BEFORE);
        int notAfter = table.optionalColumn(WorkListWriter.NOT_AFTER);
        int setupStart = table.column("Setup start");
        long[] setupStarts = setupStarts(setupStart);
        StepColumns steps = new StepColumns(table);
        for (Sheet.Row row : table.rows()) {
            ActualTimes actual = new ActualTimes(actual(row, actualStart), actual(row, actualEnd));
            boolean reported = actual.start().isPresent() || actual.end().isPresent();
            if (reported) {
                result.actualTimes.put(result.operations.size(), actual);
            }
            result.operations.add(new NamedOperation(
                    table.name(row, columns[0]),
                    steps.of(row),
                    table.name(row, columns[1]),
                    table.name(row, columns[2]),
                    Optional.empty(),
                    setupStarts[result.operations.size()],
                    moment(row, columns[3]),
                    moment(row, columns[4]),
                    NamedOperation.marks(
                            isMarked(row, fixed),
                            Arrays.stream(pins).anyMatch(pin -> isMarked(row, pin)),
                            reported,
                            isMarked(row, fixed) && row.at(running).answer().orElse(false)),
                    Optional.of(row.at(row.at(family).isEmpty() ? columns[0] : family)
                                    .text())
                            .filter(name -> family != Table.ABSENT),
                    new StartWindow(
                            row.at(notBefore).isEmpty() ? 0 : moment(row, notBefore),
                            row.at(notAfter).isEmpty() ? StartWindow.ANY.latest() : moment(row, notAfter))));
        }
        result.history.addAll(HistoryColumn.read(table));
        result.hasOwnNames = setupStart != Table.ABSENT;
        table.column("Lag after");
        Stream.of("Due", "Late by", "Changed", "Setup end").forEach(table::optionalColumn);
        // From the pins on stand the orders' own columns.
        Arrays.stream(table.columnsLike("order's .*|(?!" + WorkListWriter.LIKE_ACTUAL + "$).+"))
                .filter(column -> pins.length > 0 && column >= pins[0])
                .forEach(table::take);
        table.reportUnusedColumns();
        return new StoredResult(result);
    }

    /** They are read apart from the rest, as a fault in them is none for a shop without resources. */
    private long[] setupStarts(int column) {
        Findings apart = new Findings(warning -> {});
        WorkListReader reader = new WorkListReader(new Table(table.sheet(), table.header(), apart), apart);
        reader.result.clock = result.clock;
        reader.result.unit = result.unit;
        try {
            return apart.collect(() -> table.rows().stream()
                    .mapToLong(row -> row.at(column).isNothing() ? Schedule.JUST_IN_TIME : reader.moment(row, column))
                    .toArray());
        } catch (InputException e) {
            result.setupFault = e;
            return table.rows().stream().mapToLong(row -> Schedule.JUST_IN_TIME).toArray();
        }
    }

    private boolean isMarked(Sheet.Row row, int column) {
        return !row.at(column).isNothing()
                && (row.at(column).text().equalsIgnoreCase("x")
                        || table.flag(row, column).orElse(false));
    }

    private void readClock(Supplier<Optional<WallClock>> ofShop) {
        readContext(
                table.optionalColumn(WorkListWriter.ZONE),
                (row, column) ->
                        result.zone = Optional.of(Dates.zone(row.at(column).text())));
        readContext(
                table.column("Begin"),
                (row, column) -> result.begin = table.date(row, column).local(result.zone));
        readContext(
                table.column("Unit"),
                (row, column) -> result.unit = Unit.parse(row.at(column).text()));
        findings.stopIfAny();
        int start = table.column("Start");
        if (result.begin != null && result.unit != null) {
            result.clock = new WallClock(result.begin, result.unit, result.zone);
        } else if (table.rows().stream()
                .anyMatch(row -> Dates.isDate(row.at(start).text()))) {
            result.clock = ofShop.get().orElse(null);
            if (result.clock == null) {
                table.error(
                        table.header(),
                        start,
                        "clock times need the columns Begin and Unit; put them back, or give --begin");
            }
        }
        result.begin = null;
        findings.stopIfAny();
    }

    /** Passes on the first cell of a column that has one value in all its filled rows. */
    private void readContext(int column, BiConsumer<Sheet.Row, Integer> use) {
        List<Sheet.Row> filled =
                table.rows().stream().filter(row -> !row.at(column).isEmpty()).toList();
        if (!filled.isEmpty()) {
            String value = filled.get(0).at(column).text();
            filled.stream()
                    .filter(row -> !row.at(column).text().equalsIgnoreCase(value))
                    .findFirst()
                    .ifPresent(row -> table.error(
                            row, column, "this differs from the first row's; give all rows the same value"));
            findings.attempt(table.placeOf(filled.get(0), column), () -> use.accept(filled.get(0), column));
        }
    }

    private Optional<ActualTimes.Moment> actual(Sheet.Row row, int column) {
        if (row.at(column).isNothing()) {
            return Optional.empty();
        }
        WallClock wall = result.clock;
        Optional<Duration> time = Dates.timeOfDay(row.at(column).text())
                .filter(known -> !row.at(column).text().matches("\\d+"));
        return Optional.of(
                wall == null || time.isEmpty()
                        ? new ActualTimes.Moment(moment(row, column), 0)
                        : new ActualTimes.Moment(
                                wall.thousandthsUntil(
                                        dayOf(row, wall).atStartOfDay().plus(time.get())),
                                Math.round(1000.0
                                        * (double) Unit.DAYS.seconds()
                                        / (double) wall.unit().seconds())));
    }

    /** The planned one, as the clocks may have changed since the plan's beginning. */
    private LocalDate dayOf(Sheet.Row row, WallClock wall) {
        return wall.at(new TimeScale(3), moment(row, table.column("Start"))).toLocalDate();
    }

    private long moment(Sheet.Row row, int column) {
        String text = table.name(row, column);
        WallClock wall = result.clock;
        if (wall == null) {
            // The table gives h:mm in minutes.
            double minutesInUnit = text.contains(":") && result.unit != null ? (double) result.unit.seconds() / 60 : 1;
            return (long) table.number(row, column, value ->
                    (double) TimeScale.momentThousandths(TimeScale.withoutNoise(value / minutesInUnit)));
        }
        try {
            return text.isEmpty() ? 0 : table.date(row, column).on(wall);
        } catch (InputException e) {
            table.error(row, column, String.valueOf(e.getMessage()));
            return 0;
        }
    }
}
