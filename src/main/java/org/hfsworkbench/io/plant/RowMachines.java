package org.hfsworkbench.io.plant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Spelling;

/** Where each row of a list of operations may run: at which stages, and on which of their machines. */
final class RowMachines {
    /** {@code machine} is empty if the row leaves it open. */
    record Place(String stage, String machine) {}

    private final Table table;
    private final OperationColumns columns;
    private final KnownMachines known;
    private final Findings findings;
    private final Map<String, String> spellings = new HashMap<>();

    /** The {@link Cell#key} of each cell that names a machine. */
    private final Set<String> ofCells;

    /** Whether machines are numbered afresh at each stage, so that their names need the stage's. */
    private final boolean countsByStage;

    /** By the row's number. Empty after an error. */
    private final Map<Integer, List<Place>> places = new HashMap<>();

    /** By stage: the machines that the machines table lists, or else those that the rows name. */
    private final Map<String, Set<String>> machines = new LinkedHashMap<>();

    RowMachines(Table table, OperationColumns columns, KnownMachines known, Findings findings) {
        this.table = table;
        this.columns = columns;
        this.known = known;
        this.findings = findings;
        known.machines()
                .forEach((stage, listed) -> machines.put(
                        stage,
                        new LinkedHashSet<>(listed.stream().map(this::spelling).toList())));
        ofCells = table.filledCells(columns.machine()).stream()
                .distinct()
                .map(cell -> Cell.key(cell.text()))
                .collect(Collectors.toSet());
        countsByStage = known.stages().isEmpty()
                && Cell.key(table.headerOf(columns.stage())).startsWith("stage")
                && ofCells.stream().allMatch(name -> name.matches("((m|machine) ?)?\\d*|unlimited"));
        table.rows().forEach(row -> places.put(row.number(), read(row)));
        table.rows()
                .forEach(
                        row -> of(row).stream()
                                .filter(place -> place.machine().equalsIgnoreCase(place.stage())
                                        && at(place.stage()).size() > 1)
                                .forEach(
                                        place -> table.error(
                                                row,
                                                columns.machine(),
                                                "this may be the stage or only one of its machines; give the machine a name of its own")));
    }

    List<Place> of(Sheet.Row row) {
        return places.getOrDefault(row.number(), List.of());
    }

    List<String> at(String stage) {
        return List.copyOf(machines.getOrDefault(stage, Set.of()));
    }

    boolean anyNamed() {
        return places.values().stream()
                .flatMap(List::stream)
                .anyMatch(place -> !place.machine().isEmpty());
    }

    private String spelling(String name) {
        return spellings.computeIfAbsent(Cell.key(name), key -> name);
    }

    private List<Place> read(Sheet.Row row) {
        if (row.at(columns.stageOrMachine()).isEmpty()
                && columns.stage() == Table.ABSENT
                && known.stages().size() == 1) {
            return List.of(new Place(known.stages().iterator().next(), ""));
        } else if (!row.at(columns.stage()).isEmpty()) {
            Optional<Place> given = place(row, columns.stage(), table.text(row, columns.stage()));
            List<String> listed = row.at(columns.machine()).listed(known::has);
            return given.stream()
                    .flatMap(place -> listed.isEmpty()
                            ? Stream.of(place)
                            : listed.stream().map(name -> onMachine(row, place.stage(), name)))
                    .toList();
        } else if (row.at(columns.machine()).isNothing()
                || (columns.stage() != Table.ABSENT && known.stages().isEmpty())) {
            table.error(row, columns.stageOrMachine(), Table.EMPTY + ". " + SkippedRows.cureFor(row));
            return List.of();
        }
        return withoutStage(row).stream()
                .flatMap(name -> place(row, columns.machine(), name).stream())
                .toList();
    }

    /** With no machines table, a name may as well have a comma in it. */
    private List<String> withoutStage(Sheet.Row row) {
        String text = table.text(row, columns.machine());
        List<String> listed = row.at(columns.machine()).listed(known::has);
        if (known.stages().isEmpty() && !listed.stream().map(Cell::key).allMatch(ofCells::contains)) {
            findings.warnOnce(
                    table.placeOf(row, columns.machine()),
                    "this is read as the name of one machine; if it is a list to choose from, add a machines table");
            return List.of(text);
        }
        return listed;
    }

    /** What a name stands for that may be a stage's or a known machine's. */
    private Optional<Place> place(Sheet.Row row, int column, String name) {
        if (known.stages().isEmpty()) {
            return Optional.of(new Place(spelling(name), ""));
        }
        String stage = known.stageOf().get(Cell.key(name));
        if (stage == null) {
            table.error(
                    row, column, "the machines table has no '" + name + "'; " + Spelling.advice(name, known.stages()));
            return Optional.empty();
        }
        boolean isMachine =
                !Cell.key(name).equals(Cell.key(stage)) || (column == columns.machine() && lists(stage, name));
        return Optional.of(new Place(stage, isMachine ? spelling(name) : ""));
    }

    private boolean lists(String stage, String machine) {
        return machines.getOrDefault(stage, Set.of()).contains(spelling(machine));
    }

    private Place onMachine(Sheet.Row row, String stage, String name) {
        boolean isUnlimited = KnownMachines.isUnlimited(name);
        String machine =
                countsByStage && !isUnlimited ? stage + " " + (name.matches("\\d+") ? "M" : "") + name : spelling(name);
        if (known.stages().isEmpty()) {
            if (machines.computeIfAbsent(stage, key -> new LinkedHashSet<>()).add(machine)
                    && !isUnlimited
                    && machines.values().stream()
                                    .filter(own -> own.contains(machine))
                                    .count()
                            == 2) {
                findings.warn(
                        table.placeOf(row, columns.machine()),
                        "'" + machine
                                + "' also works at another stage, and counts as one machine; if there are two, give each a name of its own");
            }
        } else if (!lists(stage, name)) {
            if (!Cell.key(name).equals(Cell.key(stage))) {
                table.error(
                        row,
                        columns.machine(),
                        stage + " has no machine '" + name + "'; " + Spelling.advice(name, at(stage)));
            }
            return new Place(stage, "");
        }
        return new Place(stage, isUnlimited ? "" : machine);
    }
}
