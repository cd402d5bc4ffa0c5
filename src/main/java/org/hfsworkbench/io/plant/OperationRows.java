package org.hfsworkbench.io.plant;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Spelling;

/** Rearranges an order list that has a row for each operation into one with a row for each job. Several rows for one operation name the machines that may run it. */
final class OperationRows {
    /** What a job has only one of. Its other columns may differ from row to row, and are then joined. */
    private static final String OF_THE_JOB = "family|release|due|deadline|weight|product|.*lag";

    /** A cell of the new table, with where it came from. */
    private record Moved(Cell cell, Sheet.Place from) {}

    private final Table table;
    private final OperationColumns columns;
    private final KnownMachines known;
    private final Map<String, String> spellings = new HashMap<>();

    /** By job and stage. */
    private final Map<String, Map<String, List<Sheet.Row>>> routes = new LinkedHashMap<>();

    /** In their order: the machines that the rows name. */
    final Map<String, List<String>> stages = new LinkedHashMap<>();

    /** Whether machines are numbered afresh at each stage, so that their names need the stage's. */
    private final boolean countsByStage;

    OperationRows(Table table, OperationColumns columns, KnownMachines known, Findings findings) {
        this.table = table;
        this.columns = columns;
        this.known = known;
        List<Sheet.Row> rows = table.rows();
        rows.forEach(row -> routes.computeIfAbsent(table.name(row, columns.job()), job -> new LinkedHashMap<>()));
        Map<String, String> jobs = new HashMap<>();
        rows.stream()
                .filter(row -> !jobs.computeIfAbsent(
                                Cell.key(row.at(columns.job()).text()),
                                key -> row.at(columns.job()).text())
                        .equals(row.at(columns.job()).text()))
                .forEach(
                        row -> table.error(
                                row,
                                columns.job(),
                                "this differs from an earlier job only in letter case; spell a job in one way, or give each a name of its own"));
        rows.stream()
                .sorted(Comparator.comparingDouble(row -> table.peek(row, columns.sequence())))
                .forEachOrdered(
                        row -> requireNonNull(routes.get(row.at(columns.job()).text()))
                                .computeIfAbsent(stageOf(row), stage -> new ArrayList<>())
                                .add(row));
        countsByStage = known.stages().isEmpty()
                && Cell.key(table.headerOf(columns.stage())).startsWith("stage")
                && rows.stream()
                        .allMatch(row -> row.at(columns.machine()).text().matches("(?i)((m|machine) ?)?\\d*"));
        table.reportWhatHasNoHeader();
        new RepeatedVisits(table, columns, findings).check(routes.values());
        orderStages();
        rows.forEach(this::addMachine);
        rows.stream()
                .filter(row -> Cell.key(machineOf(row)).equals(Cell.key(stageOf(row)))
                        && stages.getOrDefault(stageOf(row), List.of()).size() > 1)
                .findFirst()
                .ifPresent(row -> table.error(
                        row,
                        columns.machine(),
                        "this may be the stage or only one of its machines; give the machine a name of its own"));
    }

    private String stageOf(Sheet.Row row) {
        String name = table.name(row, columns.stageOrMachine());
        if (!known.stages().isEmpty() && !known.has(name) && !name.isEmpty()) {
            table.error(
                    row,
                    columns.stageOrMachine(),
                    "the machines table has no '" + name + "'; " + Spelling.advice(name, known.stages()));
        }
        return known.stageOf().getOrDefault(Cell.key(name), spellings.computeIfAbsent(Cell.key(name), key -> name));
    }

    /** Empty if the row leaves the machine open. */
    private String machineOf(Sheet.Row row) {
        String name = row.at(columns.machine() == Table.ABSENT ? columns.stageOrMachine() : columns.machine())
                .text();
        boolean isMachine = known.stages().isEmpty()
                ? columns.machine() != Table.ABSENT && columns.stage() != Table.ABSENT
                : !Cell.key(name).equals(Cell.key(stageOf(row)))
                        || (columns.machine() != Table.ABSENT
                                && known.machinesOf(stageOf(row)).stream().anyMatch(name::equalsIgnoreCase));
        if (!isMachine || Cell.of(name).isNothing()) {
            return "";
        }
        return countsByStage
                ? stageOf(row) + " " + (name.matches("\\d+") ? "M" : "") + name
                : spellings.computeIfAbsent(Cell.key(name), key -> name);
    }

    private void orderStages() {
        StageOrder order = new StageOrder(table, columns.stageOrMachine());
        routes.values().forEach(route -> {
            Map<String, Sheet.Row> firstRows = new LinkedHashMap<>();
            route.forEach((stage, rows) -> firstRows.put(stage, rows.get(0)));
            order.addRoute(firstRows);
        });
        if (!known.stages().isEmpty() && columns.sequence() != Table.ABSENT) {
            order.checkAgainst(known.stages());
        }
        (known.stages().isEmpty() ? order.find(columns.sequence() != Table.ABSENT) : known.stages())
                .forEach(stage -> stages.put(stage, new ArrayList<>(known.machinesOf(stage))));
    }

    private void addMachine(Sheet.Row row) {
        String machine = machineOf(row);
        List<String> own = stages.getOrDefault(stageOf(row), List.of(machine));
        if (machine.isEmpty() || own.stream().anyMatch(name -> Cell.key(name).equals(Cell.key(machine)))) {
            return;
        }
        if (!known.stages().isEmpty()) {
            table.error(
                    row,
                    columns.machine(),
                    stageOf(row) + " has no machine '" + machine + "'; " + Spelling.advice(machine, own));
        } else if (machine.matches("(?s).*[,;|].*")) {
            table.error(
                    row,
                    columns.machine(),
                    "this looks like a list; give the operation a row for each machine that may run it");
        } else if (stages.values().stream().anyMatch(others -> others.contains(machine))) {
            table.error(
                    row,
                    columns.machine(),
                    "'" + machine
                            + "' also works at another stage; in a flow shop each machine belongs to one, so give it a name for each");
        } else {
            own.add(machine);
        }
    }

    boolean namesMachines() {
        return table.rows().stream().anyMatch(row -> !machineOf(row).isEmpty());
    }

    Sheet byJob() {
        int[] others = IntStream.range(0, table.header().cells().size())
                .filter(column ->
                        !columns.has(column) && !table.headerOf(column).isEmpty())
                .toArray();
        boolean withMachines = namesMachines();
        List<Sheet.Row> rows = new ArrayList<>();
        Map<Integer, List<Sheet.Place>> origins = new HashMap<>();
        BiConsumer<Integer, List<Moved>> add = (number, cells) -> {
            rows.add(new Sheet.Row(number, cells.stream().map(Moved::cell).toList()));
            origins.put(number, cells.stream().map(Moved::from).toList());
        };
        List<Moved> header = new ArrayList<>(List.of(moved(table.header(), columns.job())));
        Arrays.stream(others).forEach(column -> header.add(moved(table.header(), column)));
        stages.keySet()
                .forEach(stage -> headersOf(stage, withMachines)
                        .forEach(name -> header.add(new Moved(
                                Cell.of(name), new Sheet.Place(table.header().number(), columns.stageOrMachine())))));
        add.accept(table.header().number(), header);
        routes.values().forEach(route -> {
            List<Sheet.Row> own = route.values().stream()
                    .flatMap(List::stream)
                    .sorted(Comparator.comparingInt(Sheet.Row::number))
                    .toList();
            List<Moved> cells = new ArrayList<>(List.of(moved(own.get(0), columns.job())));
            Arrays.stream(others).forEach(column -> cells.add(ofJob(own, column)));
            stages.keySet()
                    .forEach(stage -> cells.addAll(
                            cellsOf(stage, route.getOrDefault(stage, List.of()), own.get(0), withMachines)));
            add.accept(own.get(0).number(), cells);
        });
        return table.sheet().rearranged(rows, origins);
    }

    private static Moved moved(Sheet.Row row, int column) {
        return new Moved(row.at(column), new Sheet.Place(row.number(), Math.max(0, column)));
    }

    private Moved ofJob(List<Sheet.Row> rows, int column) {
        List<Sheet.Row> filled =
                rows.stream().filter(row -> !row.at(column).isEmpty()).toList();
        Moved first = moved(filled.isEmpty() ? rows.get(0) : filled.get(0), column);
        String key = Cell.key(table.headerOf(column));
        Optional<Sheet.Row> other = filled.stream()
                .filter(row -> !row.at(column).equals(first.cell()))
                .findFirst();
        if (other.isPresent()
                && key.matches(OF_THE_JOB + (columns.each() == Table.ABSENT ? "" : "|" + ProductsTable.QUANTITY))) {
            table.error(
                    other.get(),
                    column,
                    "this differs from row " + first.from().row() + " of the same job; give a job one value");
        }
        return other.isEmpty()
                ? first
                : new Moved(
                        Cell.of(filled.stream()
                                .map(row -> row.at(column).text())
                                .distinct()
                                .collect(Collectors.joining(key.equals("machines") ? ", " : " / "))),
                        first.from());
    }

    private List<String> machinesOf(String stage, boolean withMachines) {
        List<String> machines = stages.getOrDefault(stage, List.of());
        return withMachines && machines.size() > 1 ? machines : List.of();
    }

    private List<String> headersOf(String stage, boolean withMachines) {
        return Stream.concat(
                        Stream.of(stage + " lag", stage + " max lag"),
                        Stream.concat(Stream.of(stage), machinesOf(stage, withMachines).stream())
                                .flatMap(name ->
                                        Stream.of(name, name + " each").limit(columns.each() == Table.ABSENT ? 1 : 2)))
                .toList();
    }

    /** In the order of {@link #headersOf}. */
    private List<Moved> cellsOf(String stage, List<Sheet.Row> rows, Sheet.Row ofJob, boolean withMachines) {
        Moved empty = new Moved(Cell.EMPTY, new Sheet.Place(ofJob.number(), columns.job()));
        if (rows.isEmpty()) {
            return Collections.nCopies(headersOf(stage, withMachines).size(), empty);
        }
        Map<String, Sheet.Row> byMachine = byMachine(stage, rows);
        Sheet.Row usual = byMachine.getOrDefault("", rows.get(0));
        List<Moved> cells = new ArrayList<>(List.of(
                ofOperation(rows, columns.lag()), ofOperation(rows, columns.maxLag()), moved(usual, columns.time())));
        Consumer<Moved> each = cell -> cells.addAll(columns.each() == Table.ABSENT ? List.of() : List.of(cell));
        each.accept(moved(usual, columns.each()));
        for (String machine : machinesOf(stage, withMachines)) {
            Sheet.Row own = byMachine.get(Cell.key(machine));
            cells.add(
                    own != null
                            ? orZero(own, columns.time())
                            : byMachine.containsKey("") ? empty : new Moved(Cell.of("no"), empty.from()));
            each.accept(own != null ? orZero(own, columns.each()) : empty);
        }
        return cells;
    }

    private Moved ofOperation(List<Sheet.Row> rows, int column) {
        return column == Table.ABSENT ? moved(rows.get(0), column) : ofJob(rows, column);
    }

    /** In a machine's column an empty cell would mean the stage's time. */
    private Moved orZero(Sheet.Row row, int column) {
        Moved cell = moved(row, column);
        return cell.cell().isEmpty() && columns.each() != Table.ABSENT ? new Moved(Cell.of(0), cell.from()) : cell;
    }

    private Map<String, Sheet.Row> byMachine(String stage, List<Sheet.Row> rows) {
        Map<String, Sheet.Row> byMachine = new HashMap<>();
        for (Sheet.Row row : rows) {
            // At a stage of one machine, a row that leaves the machine open names that one.
            String machine = stages.getOrDefault(stage, List.of()).size() > 1 ? machineOf(row) : "";
            Sheet.Row earlier = byMachine.putIfAbsent(Cell.key(machine), row);
            if (earlier != null) {
                table.error(row, columns.stageOrMachine(), RepeatedVisits.refusal(stage, earlier));
            } else if (row.at(columns.time()).isEmpty()
                    && row.at(columns.each()).isEmpty()) {
                table.error(
                        row,
                        Math.max(columns.time(), columns.each()),
                        "the operation has no time; fill it in, or remove the row");
            }
        }
        return byMachine;
    }
}
