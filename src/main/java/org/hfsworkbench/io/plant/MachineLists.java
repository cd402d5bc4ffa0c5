package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Spelling;

/** A table's column {@code Machines}: at a stage that has any of those that a row lists, only they may be used. */
final class MachineLists {
    private final Table table;
    /** The machines' names by their {@link Cell#key}. */
    private final Map<String, String> known = new LinkedHashMap<>();

    private final int column;

    /** With {@code takesSingular}, a column {@code Machine} is such a list too, if it names nothing but machines. */
    MachineLists(Table table, List<WorkCentre> stages, boolean takesSingular) {
        this.table = table;
        stages.forEach(stage -> stage.namedMachines().forEach(machine -> known.put(Cell.key(machine), machine)));
        // The first release ignored the column, so one that holds something else, such as a count, still is.
        boolean listsMachines = Arrays.stream(table.columnsLike("machines"))
                .allMatch(found -> table.filledCells(found).isEmpty()
                        || table.filledCells(found).stream()
                                .flatMap(cell -> names(cell).stream())
                                .anyMatch(name -> known.containsKey(Cell.key(name))
                                        || (name.length() > 2
                                                && Spelling.nearest(name, known.values())
                                                        .isPresent())));
        int plural = listsMachines ? table.optionalColumn("Machines") : Table.ABSENT;
        boolean isSingular = plural == Table.ABSENT
                && takesSingular
                && Arrays.stream(table.columnsLike("machine"))
                        .allMatch(found -> table.isMapped(found)
                                || table.filledCells(found).stream()
                                        .flatMap(cell -> names(cell).stream())
                                        .allMatch(name -> known.containsKey(Cell.key(name))));
        column = isSingular ? table.optionalColumn("Machine") : plural;
    }

    private List<String> names(Cell cell) {
        return cell.listed(known::containsKey);
    }

    /** The machines that a row lists, as the shop spells them. */
    Set<String> listed(Sheet.Row row) {
        Set<String> listed = new HashSet<>();
        for (String name : names(row.at(column))) {
            Optional.ofNullable(known.get(Cell.key(name)))
                    .ifPresentOrElse(
                            listed::add,
                            () -> table.error(
                                    row,
                                    column,
                                    "there is no machine '" + name + "'; " + Spelling.advice(name, known.values())));
        }
        return listed;
    }

    /** Whether the column lists machines, and is not merely carried along. */
    boolean isRead() {
        return column != Table.ABSENT;
    }
}
