package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/** Sorts the rows of each route into its steps. Several rows of one step name the machines that may run it. */
final class StepRows {
    private final Table table;
    private final OperationColumns columns;
    private final RowMachines machines;
    private final Findings findings;
    private final int[] stepNames;
    private final int[] otherColumns;

    /** Whether a column of numbers gives the steps, and not only the order of the rows. */
    final boolean isNumbered;

    StepRows(
            Table table,
            OperationColumns columns,
            RowMachines machines,
            Collection<List<Sheet.Row>> routes,
            Findings findings) {
        this.table = table;
        this.columns = columns;
        this.machines = machines;
        this.findings = findings;
        stepNames = table.columnsLike(OperationColumns.STEP_NAME);
        otherColumns = Arrays.stream(table.columnsLike(".+"))
                .filter(column -> !columns.has(column)
                        && column != columns.rate()
                        && !Cell.key(table.headerOf(column))
                                .matches("per|cycle|status|" + ProgressColumns.DONE + "|(" + ProgressColumns.TIME_LEFT
                                        + ").*"))
                .toArray();
        isNumbered = columns.sequence() != Table.ABSENT && !numbersOnlyOrders(routes);
    }

    /** Some systems number every row of an order alike, even at different stages. */
    private boolean numbersOnlyOrders(Collection<List<Sheet.Row>> routes) {
        boolean says = routes.stream()
                        .allMatch(rows -> rows.stream()
                                        .mapToDouble(this::number)
                                        .distinct()
                                        .count()
                                == 1)
                && routes.stream()
                        .anyMatch(rows ->
                                rows.stream().map(this::stages).distinct().count() > 1)
                && table.rows().stream()
                        .noneMatch(row -> row.at(columns.stageOrMachine()).isEmpty());
        if (says) {
            findings.warn(
                    table.placeOf(table.header(), columns.sequence()),
                    "each order has one number in all its rows, so the numbers are passed over and each stage is a step; for machines to choose from, put them in one stage");
        }
        return says;
    }

    private double number(Sheet.Row row) {
        return table.peek(row, columns.sequence());
    }

    private Set<String> stages(Sheet.Row row) {
        return machines.of(row).stream().map(RowMachines.Place::stage).collect(Collectors.toSet());
    }

    List<List<Sheet.Row>> steps(List<Sheet.Row> route) {
        List<List<Sheet.Row>> steps = new ArrayList<>();
        Sheet.Row earlier = null;
        for (Sheet.Row row :
                route.stream().sorted(Comparator.comparingDouble(this::number)).toList()) {
            if (earlier == null || isNextStep(earlier, row)) {
                steps.add(new ArrayList<>());
            } else {
                warnOfDifferences(earlier, row);
            }
            steps.get(steps.size() - 1).add(row);
            earlier = row;
        }
        return steps;
    }

    private boolean isNextStep(Sheet.Row earlier, Sheet.Row row) {
        return isNumbered
                ? number(row) != number(earlier)
                : !stages(row).equals(stages(earlier))
                        || differing(stepNames, earlier, row).anyMatch(column -> column != columns.stage());
    }

    private void warnOfDifferences(Sheet.Row earlier, Sheet.Row row) {
        if (differing(new int[] {columns.stage()}, earlier, row).findAny().isPresent()
                && !stages(row).equals(stages(earlier))) {
            findings.warnOnce(
                    table.placeOf(row, columns.sequence()),
                    "rows with one number are one operation, which runs at either of their stages; if each has to be done, give each its own number");
        }
        differing(otherColumns, earlier, row)
                .forEach(
                        column -> findings.warnOnce(
                                table.placeOf(row, column),
                                "two rows differ in '" + table.headerOf(column)
                                        + "', and are still read as machines to choose from for one operation; if each has to be done, give each its own number in a column Sequence"));
    }

    /** An empty cell may stand for the one above it. */
    private static IntStream differing(int[] among, Sheet.Row earlier, Sheet.Row row) {
        return Arrays.stream(among)
                .filter(column -> !row.at(column).isEmpty()
                        && !earlier.at(column).isEmpty()
                        && !Cell.key(row.at(column).text())
                                .equals(Cell.key(earlier.at(column).text())));
    }
}
