package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/** Several rows of a job at one stage are the machines that may run one operation. This refuses those that are a second operation. */
final class RepeatedVisits {
    private final Table table;
    private final OperationColumns columns;
    private final Findings findings;
    private final int[] stepNames;
    private final int[] otherColumns;

    RepeatedVisits(Table table, OperationColumns columns, Findings findings) {
        this.table = table;
        this.columns = columns;
        this.findings = findings;
        stepNames = carried(OperationColumns.STEP_NAME);
        otherColumns = carried(".+");
    }

    private int[] carried(String header) {
        return Arrays.stream(table.columnsLike(header))
                .filter(column -> !columns.has(column))
                .toArray();
    }

    static String refusal(String stage, Sheet.Row earlier) {
        return "the job is at " + stage + " in row " + earlier.number()
                + " already; a job visits a stage once, so add the times up or make it two stages";
    }

    /** Each route has one job's rows by stage. */
    void check(Collection<Map<String, List<Sheet.Row>>> routes) {
        for (Map<String, List<Sheet.Row>> route : routes) {
            List<Integer> numbers = route.values().stream()
                    .flatMap(List::stream)
                    .map(Sheet.Row::number)
                    .sorted()
                    .toList();
            // Some systems number every row of an order alike.
            boolean numbered = columns.sequence() != Table.ABSENT
                    && route.values().stream()
                                    .map(rows -> number(rows.get(0)))
                                    .distinct()
                                    .count()
                            == route.size();
            route.forEach((stage, rows) -> IntStream.range(1, rows.size())
                    .forEach(index -> check(stage, rows.get(index - 1), rows.get(index), numbered, numbers)));
        }
    }

    private double number(Sheet.Row row) {
        return table.peek(row, columns.sequence());
    }

    private void check(String stage, Sheet.Row earlier, Sheet.Row row, boolean numbered, List<Integer> rowsOfJob) {
        boolean neighbours = rowsOfJob.indexOf(row.number()) == rowsOfJob.indexOf(earlier.number()) + 1;
        if (number(row) != number(earlier)) {
            table.error(row, columns.stageOrMachine(), refusal(stage, earlier));
        } else if (!numbered
                && (!neighbours || differing(stepNames, earlier, row).findAny().isPresent())) {
            table.error(
                    row,
                    columns.stageOrMachine(),
                    refusal(stage, earlier)
                            + ". If the rows are two machines for one operation, give them one number in a column Sequence, which no other operation has");
        } else {
            differing(otherColumns, earlier, row)
                    .forEach(
                            column -> findings.warnOnce(
                                    table.placeOf(row, column),
                                    "a job's rows at one stage differ in '" + table.headerOf(column)
                                            + "', and are still read as machines to choose from for one operation; if each has to be done, make them stages of their own"));
        }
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
