package org.hfsworkbench.io.plant;

import java.util.Arrays;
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
    private final List<PlantStages.Entry> stages;
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> keys;
    private final int column;

    MachineLists(Table table, List<PlantStages.Entry> stages) {
        this.table = table;
        this.stages = stages;
        stages.forEach(stage -> known.addAll(stage.machines()));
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
        return cell.isNothing()
                ? List.of()
                : keys.contains(Cell.key(cell.text()))
                        ? List.of(cell.text())
                        : Arrays.stream(cell.text().split("[,;|\\n]"))
                                .map(Spelling::clean)
                                .filter(name -> !name.isEmpty())
                                .toList();
    }

    Set<String> barred(Sheet.Row row) {
        List<String> listed = names(row.at(column));
        listed.stream()
                .filter(name -> !keys.contains(Cell.key(name)))
                .forEach(name -> table.error(
                        row, column, "there is no machine '" + name + "'; " + Spelling.advice(name, known)));
        Set<String> allowed = listed.stream().map(Cell::key).collect(Collectors.toSet());
        return stages.stream()
                .filter(stage -> !allowed.isEmpty()
                        && stage.machines().stream().map(Cell::key).anyMatch(allowed::contains))
                .flatMap(stage -> stage.machines().stream())
                .filter(machine -> !allowed.contains(Cell.key(machine)))
                .collect(Collectors.toSet());
    }
}
