package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/**
 * A first look at the machines table, for making sense of the orders before it is read.
 *
 * @param stageOf by the {@link Cell#key} of each machine and each stage: the stage's name
 */
record KnownMachines(List<String> stages, List<String> machines, Map<String, String> stageOf) {
    static KnownMachines of(Optional<Sheet> machines) {
        Map<String, String> stages = new LinkedHashMap<>();
        Map<String, String> stageOf = new HashMap<>();
        List<String> names = new ArrayList<>();
        machines.flatMap(sheet -> Table.headerOf(sheet, "Stage", "Machine")
                        .map(header -> new Table(sheet, header, new Findings(warning -> {}))))
                .ifPresent(table -> {
                    for (Sheet.Row row : table.rows()) {
                        String stage = row.at(table.column("Stage")).text();
                        names.add(row.at(table.column("Machine")).text());
                        stageOf.put(
                                Cell.key(row.at(table.column("Machine")).text()),
                                stages.computeIfAbsent(Cell.key(stage), key -> stage));
                    }
                });
        stageOf.putAll(stages);
        stageOf.remove("");
        return new KnownMachines(List.copyOf(stages.values()), names, stageOf);
    }

    List<String> machinesOf(String stage) {
        return machines.stream()
                .filter(machine -> stage.equals(stageOf.get(Cell.key(machine))))
                .toList();
    }

    boolean has(String name) {
        return stageOf.containsKey(Cell.key(name));
    }
}
