package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Spelling;

/** The column {@code After} of a jobs table: the orders that must have ended before one begins. */
final class AfterColumn {
    private static final int MOST_NAMED = 8;

    private final Table table;
    private final int column;
    private final Set<String> orders = new HashSet<>();
    private final Map<String, String> byKey = new HashMap<>();
    private final Set<String> unknown = new LinkedHashSet<>();

    /** The table's other columns must have been asked for. Released tables may use the name for something else, so it must name an order. */
    AfterColumn(Table table) {
        this.table = table;
        int[] found = table.columnsLike("after");
        if (found.length > 0) {
            for (Cell job : table.filledCells(table.column("Job"))) {
                orders.add(job.text());
                byKey.putIfAbsent(Cell.key(job.text()), job.text());
            }
        }
        boolean namesOrders = Arrays.stream(found)
                .mapToObj(table::filledCells)
                .allMatch(cells -> cells.isEmpty()
                        || cells.stream()
                                .flatMap(cell -> cell.listed(byKey::containsKey).stream())
                                .map(Cell::key)
                                .anyMatch(byKey::containsKey));
        column = namesOrders ? table.optionalColumn("After") : Table.ABSENT;
    }

    void addTo(JobBuilder job, Sheet.Row row) {
        for (String name : row.at(column).listed(byKey::containsKey)) {
            String order = orders.contains(name) ? name : byKey.get(Cell.key(name));
            if (order == null) {
                unknown.add("'" + name + "' in row " + row.number());
            } else {
                job.after(order);
            }
        }
    }

    /** A part that is finished leaves an export before its assembly does. */
    void report(Findings findings) {
        if (!unknown.isEmpty()) {
            findings.warn(
                    table.placeOf(table.header(), column),
                    "these are no orders of the table, so they count as finished and nothing waits for them; mend any that is misspelt: "
                            + Spelling.some(List.copyOf(unknown), MOST_NAMED));
        }
    }
}
