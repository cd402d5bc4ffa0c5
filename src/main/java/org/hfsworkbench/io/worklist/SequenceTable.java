package org.hfsworkbench.io.worklist;

import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.io.stored.PartialSolution;
import org.hfsworkbench.io.stored.StoredResult;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.TimeScale;

/** Reads a table of machine sequences: a row for each operation, in each machine's order, with at most one of its times. */
final class SequenceTable {
    private SequenceTable() {}

    /** Empty if the sheet is no such table. */
    static Optional<StoredResult> read(Sheet sheet, Consumer<String> warnings) {
        Findings findings = new Findings(warnings);
        return Table.headerOf(sheet, "Job", "Stage", "Machine")
                .map(header -> new Table(sheet, header, findings))
                // A planner's list that has lost a column is no partial solution.
                .filter(table -> table.columnsLike("variant|begin|setup start|pin").length == 0)
                .map(table -> findings.collect(() -> read(table)));
    }

    private static StoredResult read(Table table) {
        StoredResult.Draft result = new StoredResult.Draft();
        int[] columns = Stream.of("Job", "Stage", "Machine", "Start", "End")
                .mapToInt(table::column)
                .toArray();
        StepColumns steps = new StepColumns(table);
        for (Sheet.Row row : table.rows()) {
            result.operations.add(new NamedOperation(
                    table.name(row, columns[0]),
                    steps.of(row),
                    table.name(row, columns[1]),
                    table.name(row, columns[2]),
                    Optional.empty(),
                    Schedule.JUST_IN_TIME,
                    moment(table, row, columns[3]),
                    moment(table, row, columns[4]),
                    Set.of(),
                    Optional.empty()));
        }
        table.reportUnusedColumns();
        return new StoredResult(result);
    }

    private static long moment(Table table, Sheet.Row row, int column) {
        return row.at(column).isEmpty()
                ? PartialSolution.UNTIMED
                : (long) table.number(
                        row, column, time -> (double) TimeScale.momentThousandths(TimeScale.withoutNoise(time)));
    }
}
