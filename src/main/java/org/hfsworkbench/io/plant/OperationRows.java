package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/** A table that has a row for each operation: the routes of its jobs or products, and a table with one row for each of those. */
final class OperationRows {
    /** What a job has only one of. Its other columns may differ from row to row, and are then joined. */
    private static final String OF_THE_JOB = "release|due|deadline|weight|product|.*lag";

    /** A cell of the new table, with where it came from. */
    private record Moved(Cell cell, Sheet.Place from) {}

    final Table table;
    final OperationColumns columns;
    final RowMachines machines;
    final boolean isNumbered;

    /** In their order: the machines that the rows name. */
    final Map<String, List<String>> stages = new LinkedHashMap<>();

    /** A row for each job or product, with what is not its steps'. It has the number of its first row in {@link #table}. */
    final Table merged;

    /** By the number of its first row: a route's steps, each with its rows. */
    private final Map<Integer, List<List<Sheet.Row>>> routes = new LinkedHashMap<>();

    private final Findings findings;

    OperationRows(Table table, OperationColumns columns, KnownMachines known, Findings findings) {
        this.table = table;
        this.columns = columns;
        this.findings = findings;
        Collection<List<Sheet.Row>> byJob = rowsByJob();
        machines = new RowMachines(table, columns, known, findings);
        table.reportWhatHasNoHeader();
        if (byJob.isEmpty()) {
            table.error(table.header(), columns.job(), "there are no jobs; add a row for each operation");
        }
        findings.stopIfAny();
        StepRows steps = new StepRows(table, columns, machines, byJob, findings);
        isNumbered = steps.isNumbered;
        byJob.forEach(rows -> routes.put(rows.get(0).number(), steps.steps(rows)));
        orderStages(known);
        Sheet sheet = merge(byJob);
        merged = new Table(sheet, sheet.rows().get(0), findings);
        findings.stopIfAny();
    }

    /** The steps of a row of {@link #merged}. */
    List<List<Sheet.Row>> steps(Sheet.Row row) {
        return routes.getOrDefault(row.number(), List.of());
    }

    /** Marks columns of {@link #table} as read by the steps. */
    void take(int... ofSteps) {
        Arrays.stream(ofSteps)
                .filter(column -> column != Table.ABSENT)
                .mapToObj(table::headerOf)
                .forEach(merged::column);
    }

    /** Marks the column of the steps' names as read. */
    void takeNames() {
        if (columns.name() != Table.ABSENT) {
            merged.column(table.headerOf(columns.name()));
        }
    }

    /** The same if it has our header. Under another, released work lists show the names as a detail of the job. */
    void takeOurNames() {
        merged.optionalColumn("Step name");
    }

    private Collection<List<Sheet.Row>> rowsByJob() {
        Map<String, List<Sheet.Row>> byJob = new LinkedHashMap<>();
        for (Sheet.Row row : table.rows()) {
            List<Sheet.Row> rows =
                    byJob.computeIfAbsent(Cell.key(table.name(row, columns.job())), job -> new ArrayList<>());
            rows.add(row);
            if (!rows.get(0)
                    .at(columns.job())
                    .text()
                    .equals(row.at(columns.job()).text())) {
                table.error(
                        row,
                        columns.job(),
                        "this differs from row " + rows.get(0).number()
                                + " only in letter case; spell it in one way, or give each a name of its own");
            }
        }
        return byJob.values();
    }

    String stageOf(List<Sheet.Row> step) {
        return machines.of(step.get(0)).get(0).stage();
    }

    private void orderStages(KnownMachines known) {
        StageOrder order = new StageOrder(table, columns.stageOrMachine());
        routes.values()
                .forEach(route -> order.addRoute(route.stream()
                        .map(step -> Map.entry(stageOf(step), step.get(0)))
                        .toList()));
        table.rows()
                .forEach(row ->
                        machines.of(row).forEach(place -> order.addRoute(List.of(Map.entry(place.stage(), row)))));
        List<String> names = known.stages().isEmpty() ? order.find() : List.copyOf(known.stages());
        names.forEach(stage -> stages.put(stage, machines.at(stage)));
        if (isNumbered) {
            return;
        }
        Optional<String> against = order.against(names).map(row -> table.placeOf(row, columns.stageOrMachine()));
        if (against.isEmpty() && known.stages().isEmpty()) {
            order.checkNumbers();
        } else if (against.isPresent()
                && !known.stages().isEmpty()
                && known.fitFlowShop()
                && columns.isOfOrders(table)
                && !anyReturns()) {
            // Released tables rely on this, as their rows may be sorted by anything.
            routes.values().forEach(route -> route.sort(Comparator.comparingInt(step -> names.indexOf(stageOf(step)))));
            findings.warn(
                    against.get(),
                    "the rows go against the order of the stages in the machines table, which counts here; if the rows are the route, number them in a column Sequence");
        } else if (against.isPresent()) {
            findings.warn(
                    against.get(),
                    "the route goes back to an earlier stage here, as a job's rows count from the top; a column Sequence would leave no doubt");
        }
    }

    private boolean anyReturns() {
        return routes.values().stream()
                .anyMatch(route -> route.stream().map(this::stageOf).distinct().count() < route.size());
    }

    private Sheet merge(Collection<List<Sheet.Row>> byJob) {
        int[] kept = IntStream.concat(
                        IntStream.of(columns.job()),
                        Arrays.stream(table.columnsLike("(?s).+")).filter(column -> !columns.has(column)))
                .toArray();
        List<Sheet.Row> rows = new ArrayList<>();
        Map<Integer, List<Sheet.Place>> origins = new HashMap<>();
        Stream.concat(Stream.of(List.of(table.header())), byJob.stream()).forEach(own -> {
            List<Moved> cells =
                    Arrays.stream(kept).mapToObj(column -> ofJob(own, column)).toList();
            rows.add(new Sheet.Row(
                    own.get(0).number(), cells.stream().map(Moved::cell).toList()));
            origins.put(own.get(0).number(), cells.stream().map(Moved::from).toList());
        });
        return table.sheet().rearranged(rows, origins);
    }

    /** The first of the rows that has something in a column, or else the first of all. */
    static Sheet.Row filled(List<Sheet.Row> rows, int column) {
        return rows.stream()
                .filter(row -> !row.at(column).isEmpty())
                .findFirst()
                .orElse(rows.get(0));
    }

    /** The same, where the others must agree with it. {@code whole} is what they are the rows of. */
    Sheet.Row agreed(List<Sheet.Row> rows, int column, String whole) {
        Sheet.Row first = filled(rows, column);
        rows.stream()
                .filter(row -> !row.at(column).isEmpty() && !row.at(column).equals(first.at(column)))
                .findFirst()
                .ifPresent(row -> table.error(
                        row,
                        column,
                        "this differs from row " + first.number() + " of the same " + whole + "; give each " + whole
                                + " one value"));
        return first;
    }

    private Moved ofJob(List<Sheet.Row> rows, int column) {
        Sheet.Row first = filled(rows, column);
        Sheet.Place from = new Sheet.Place(first.number(), column);
        List<Cell> cells = rows.stream()
                .map(row -> row.at(column))
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .toList();
        String key = cells.size() < 2 ? "" : Cell.key(table.headerOf(column));
        // A family that differs from the first is its step's own.
        if (cells.size() < 2 || key.equals("family")) {
            return new Moved(first.at(column), from);
        } else if (key.matches(OF_THE_JOB)) {
            agreed(rows, column, "job");
        }
        return new Moved(
                Cell.of(cells.stream()
                        .map(Cell::text)
                        .collect(Collectors.joining(key.matches("machines|after") ? ", " : " / "))),
                from);
    }
}
