package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/**
 * A first look at the machines table, for making sense of the orders before it is read.
 *
 * @param machines by stage, in the table's order
 * @param stageOf by the {@link Cell#key} of each machine and each stage: the stage's name. A machine that is listed twice has its first
 */
record KnownMachines(Map<String, List<String>> machines, Map<String, String> stageOf) {
    private static final String UNLIMITED = "unlimited";

    static KnownMachines of(Optional<Sheet> sheet) {
        Map<String, String> stages = new HashMap<>();
        Map<String, List<String>> machines = new LinkedHashMap<>();
        Map<String, String> stageOf = new HashMap<>();
        sheet.flatMap(found -> Table.headerOf(found, "Stage", "Machine")
                        .map(header -> new Table(found, header, new Findings(warning -> {}))))
                .ifPresent(table -> {
                    for (Sheet.Row row : table.rows()) {
                        String given = row.at(table.column("Stage")).text();
                        String stage = stages.computeIfAbsent(Cell.key(given), key -> given);
                        String machine = row.at(table.column("Machine")).text();
                        machines.computeIfAbsent(stage, key -> new ArrayList<>())
                                .add(machine);
                        stageOf.putIfAbsent(Cell.key(machine), stage);
                    }
                });
        stageOf.remove(UNLIMITED);
        stageOf.putAll(stages);
        stageOf.remove("");
        return new KnownMachines(machines, stageOf);
    }

    /** Whether a machine's name lifts its stage's limit instead. */
    static boolean isUnlimited(String machine) {
        return machine.equalsIgnoreCase(UNLIMITED);
    }

    Set<String> stages() {
        return machines.keySet();
    }

    boolean has(String name) {
        return stageOf.containsKey(Cell.key(name));
    }

    /** Whether each stage has machines of its own, and a limit. */
    boolean fitFlowShop() {
        Set<String> seen = new HashSet<>(Set.of(UNLIMITED));
        return machines.values().stream().flatMap(List::stream).map(Cell::key).allMatch(seen::add);
    }
}
