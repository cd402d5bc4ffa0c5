package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.StageBuilder;

/** The stages and machines of a planner's shop: from the machines table, or from a lone jobs table's time columns. */
final class PlantStages {
    /** A stage being built, with the names of its machines. */
    record Entry(String name, List<String> machines, StageBuilder builder) {}

    /** What a {@code Machine} cell can name: one machine, a whole stage, or with no stage the whole shop. */
    record Target(Optional<Entry> stage, int machine) {
        static final Target SHOP = new Target(Optional.empty(), Changeover.ALL_MACHINES);
    }

    /** A family as one cell mentions it. */
    record Mention(String family, String place) {}

    private final Map<String, Entry> byKey = new LinkedHashMap<>();
    private final List<Mention> machineFamilies = new ArrayList<>();
    private final InstanceBuilder shop;
    private final Findings findings;
    private final Families families;
    private final Moments moments;

    PlantStages(InstanceBuilder shop, Families families, Moments moments, Findings findings) {
        this.moments = moments;
        this.shop = shop;
        this.families = families;
        this.findings = findings;
    }

    void readMachines(Table table) {
        int stage = table.column("Stage");
        int machine = table.column("Machine");
        Map<String, List<Sheet.Row>> rowsByStage = new LinkedHashMap<>();
        Set<String> machines = new HashSet<>();
        for (Sheet.Row row : table.rows()) {
            String stageName = table.name(row, stage);
            String machineName = table.name(row, machine);
            if (!machineName.isEmpty() && !machines.add(Cell.key(machineName))) {
                table.error(
                        row,
                        machine,
                        "the machine '" + machineName + "' is a duplicate; give each machine in the shop its own name");
            } else if (!stageName.isEmpty() && !machineName.isEmpty()) {
                rowsByStage
                        .computeIfAbsent(Cell.key(stageName), key -> new ArrayList<>())
                        .add(row);
            }
        }
        rowsByStage.forEach((key, rows) -> findings.attempt(table.placeOf(rows.get(0), stage), () -> {
            String name = rows.get(0).at(stage).text();
            StageBuilder builder = shop.stage(name, rows.size());
            byKey.put(
                    key,
                    new Entry(
                            name,
                            rows.stream().map(row -> row.at(machine).text()).toList(),
                            builder));
            for (int index = 0; index < rows.size(); index++) {
                readMachine(table, rows.get(index), builder, index);
            }
            stageFlag(table, rows, "Anticipatory").ifPresent(builder::anticipatory);
            stageFlag(table, rows, "Simultaneous").ifPresent(builder::simultaneous);
            stageFlag(table, rows, "Blocking").ifPresent(builder::blocking);
            stageFlag(table, rows, "Pausable").ifPresent(builder::pausable);
        }));
        if (table.rows().isEmpty()) {
            table.error(table.header(), stage, "there are no machines; add a row for each");
        }
        table.reportUnusedColumns();
    }

    private void readMachine(Table table, Sheet.Row row, StageBuilder builder, int index) {
        builder.machineName(index, row.at(table.column("Machine")).text())
                .machineReady(index, moments.fromNowOn(table, row, table.column("Ready")));
        String family = table.text(row, table.column("Family"));
        if (!family.isEmpty()) {
            builder.machineFamily(index, families.spelling(family));
            machineFamilies.add(new Mention(families.spelling(family), table.placeOf(row, table.column("Family"))));
        }
    }

    private static Optional<Boolean> stageFlag(Table table, List<Sheet.Row> rows, String name) {
        int column = table.column(name);
        Optional<Boolean> value = Optional.empty();
        for (Sheet.Row row : rows) {
            Optional<Boolean> here = table.flag(row, column);
            if (value.isEmpty()) {
                value = here;
            } else if (here.isPresent() && !here.equals(value)) {
                table.error(
                        row,
                        column,
                        "this disagrees with an earlier machine of the stage; give all its machines the same value");
            }
        }
        return value;
    }

    void inferFromJobs(Table jobs, List<Integer> machineCounts) {
        List<String> names = StageColumns.find(jobs, machineCounts.size(), findings);
        for (int index = 0; index < names.size(); index++) {
            String name = names.get(index);
            byKey.put(Cell.key(name), new Entry(name, List.of(), shop.stage(name, machineCounts.get(index))));
        }
    }

    /** The stages that a list of operations names, with their machines. A stage that has none has one, unless there are counts. */
    void takeFromOperations(Map<String, List<String>> stages, List<Integer> machineCounts, String place) {
        boolean named = stages.values().stream().anyMatch(machines -> !machines.isEmpty());
        if (!machineCounts.isEmpty() && (named || machineCounts.size() != stages.size())) {
            findings.error(
                    place,
                    named
                            ? "the rows name the machines; leave --machines out"
                            : "--machines has " + machineCounts.size() + " counts, and the stages are "
                                    + stages.keySet() + "; give one count for each");
            return;
        }
        if (!named && machineCounts.isEmpty()) {
            findings.warn(place, "each stage has one machine; if there are more, give --machines or a machines table");
        }
        stages.forEach((name, machines) -> {
            StageBuilder builder = shop.stage(
                    name, machineCounts.isEmpty() ? Math.max(1, machines.size()) : machineCounts.get(byKey.size()));
            IntStream.range(0, machines.size()).forEach(machine -> builder.machineName(machine, machines.get(machine)));
            byKey.put(Cell.key(name), new Entry(name, machines, builder));
        });
    }

    List<Entry> all() {
        return List.copyOf(byKey.values());
    }

    List<Mention> machineFamilies() {
        return machineFamilies;
    }

    Optional<Entry> find(String name, String place) {
        Entry entry = byKey.get(Cell.key(name));
        if (entry == null && !name.isEmpty()) {
            findings.error(
                    place,
                    "unknown stage '" + name + "'; "
                            + Spelling.advice(
                                    name,
                                    byKey.values().stream().map(Entry::name).toList()));
        }
        return Optional.ofNullable(entry);
    }

    /** A machine that shares its stage's name is the machine. */
    Optional<Target> target(String name, String place) {
        if (name.equals(Changeover.ANY)) {
            return Optional.of(Target.SHOP);
        }
        Optional<Target> target = byKey.values().stream()
                .flatMap(stage -> IntStream.range(0, stage.machines().size())
                        .filter(machine ->
                                Cell.key(stage.machines().get(machine)).equals(Cell.key(name)))
                        .mapToObj(machine -> new Target(Optional.of(stage), machine)))
                .findFirst()
                .or(() -> Optional.ofNullable(byKey.get(Cell.key(name)))
                        .map(stage -> new Target(Optional.of(stage), Changeover.ALL_MACHINES)));
        if (target.isEmpty() && !name.isEmpty()) {
            findings.error(
                    place,
                    "there is no machine or stage '" + name + "'; "
                            + Spelling.advice(
                                    name,
                                    byKey.values().stream()
                                            .flatMap(stage ->
                                                    Stream.concat(Stream.of(stage.name()), stage.machines().stream()))
                                            .toList()));
        }
        return target;
    }
}
