package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Spelling;

/** A table's column {@code Machines}: at a stage that has any of those that a row lists, only they may be used. */
final class MachineLists {
    private final Table table;
    private final List<WorkCentre> stages;
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> keys;
    private final int column;

    MachineLists(Table table, List<WorkCentre> stages) {
        this.table = table;
        this.stages = stages;
        stages.forEach(stage -> known.addAll(stage.namedMachines()));
        keys = known.stream().map(Cell::key).collect(Collectors.toSet());
        // The first release ignored the column, so one that holds something else, such as a count, still is.
        boolean listsMachines = Arrays.stream(table.columnsLike("machines"))
                .allMatch(found -> table.filledCells(found).isEmpty()
                        || table.filledCells(found).stream()
                                .flatMap(cell -> names(cell).stream())
                                .anyMatch(name -> keys.contains(Cell.key(name))
                                        || (name.length() > 2
                                                && Spelling.nearest(name, known).isPresent())));
        column = listsMachines ? table.optionalColumn("Machines") : Table.ABSENT;
    }

    private List<String> names(Cell cell) {
        return cell.listed(keys::contains);
    }

    /** The machines that the rows' lists leave out between them. */
    Set<String> barred(List<Sheet.Row> rows) {
        Set<String> allowed = new HashSet<>();
        for (Sheet.Row row : rows) {
            for (String name : names(row.at(column))) {
                allowed.add(Cell.key(name));
                if (!keys.contains(Cell.key(name))) {
                    table.error(row, column, "there is no machine '" + name + "'; " + Spelling.advice(name, known));
                }
            }
        }
        if (allowed.isEmpty()) {
            return Set.of();
        }
        Set<String> listed = known.stream()
                .filter(machine -> allowed.contains(Cell.key(machine)))
                .collect(Collectors.toSet());
        return stages.stream()
                .map(WorkCentre::namedMachines)
                .filter(machines -> machines.stream().anyMatch(listed::contains))
                .flatMap(List::stream)
                .filter(machine -> !listed.contains(machine))
                .collect(Collectors.toSet());
    }

    /** Whether the column lists machines, and is not merely carried along. */
    boolean isRead() {
        return column != Table.ABSENT;
    }
}
