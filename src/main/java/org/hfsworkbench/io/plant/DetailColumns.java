package org.hfsworkbench.io.plant;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.JobBuilder;

/** The columns of a jobs table that only travel with its orders, such as the customer. */
final class DetailColumns {
    private final Map<String, Integer> columns = new LinkedHashMap<>();

    DetailColumns(Table table, IntPredicate travels) {
        for (int column : table.columnsLike("(?s).+")) {
            String name = table.headerOf(column);
            for (int copy = 2; columns.containsKey(name); copy++) {
                name = table.headerOf(column) + " (" + copy + ")";
            }
            if (travels.test(column) && !table.filledCells(column).isEmpty()) {
                columns.put(name, column);
            }
        }
    }

    /** Empty cells too, so that every job has the columns in their order. */
    void addTo(JobBuilder job, Sheet.Row row) {
        columns.forEach((name, column) -> {
            Cell cell = row.at(column);
            job.detail(
                    name,
                    cell.kind() == Cell.Kind.DATE
                            ? cell.text().replace("T00:00", "").replace('T', ' ')
                            : cell.text());
        });
    }
}
