package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;

/** Reads the rows of a planner's jobs table into a shop. */
final class JobsTable {
    private static final Pattern TOTALS = Pattern.compile("((grand|sub) ?)?(totals?|sum|summe|gesamt|average)\\W*");

    private final Table table;
    private final Findings findings;
    private final List<PlantStages.Entry> stages;
    private final int[] processing;
    private final int[] lags;
    private final int[] maxLags;
    private final Moments moments;
    private final int job;
    private final int family;
    private final int release;
    private final MachineColumns machineColumns;
    private final DueColumns dueColumns;

    JobsTable(Table table, List<PlantStages.Entry> stages, Moments moments, Findings findings) {
        this.moments = moments;
        this.findings = findings;
        this.table = table;
        this.stages = stages;
        job = table.column("Job");
        family = table.column("Family");
        release = table.column("Release");
        processing = stages.stream().mapToInt(this::stageColumn).toArray();
        lags = stages.stream()
                .mapToInt(stage -> table.column(stage.name() + " lag"))
                .toArray();
        maxLags = stages.stream()
                .mapToInt(stage -> table.column(stage.name() + " max lag"))
                .toArray();
        machineColumns = new MachineColumns(table, stages, findings);
        dueColumns = new DueColumns(table, moments, findings);
        table.reportUnusedColumns();
    }

    private int stageColumn(PlantStages.Entry stage) {
        int column = table.column(stage.name());
        if (column == Table.ABSENT || column == job || column == family || column == release) {
            table.error(
                    table.header(),
                    job,
                    "the stage '" + stage.name()
                            + "' has no column of its own; add one, or mend the name here or in the machines table");
            return Table.ABSENT;
        }
        return column;
    }

    void addTo(InstanceBuilder shop, Families families) {
        dueColumns.addTo(shop);
        Map<String, Integer> rowOf = new HashMap<>();
        int lastStageColumn = Arrays.stream(processing).max().orElse(0);
        List<Sheet.Row> rows = table.rows();
        for (Sheet.Row row : rows) {
            String name = table.name(row, job);
            Integer earlier = rowOf.putIfAbsent(name, row.number());
            if (isTotalsRow(row, rows, Cell.key(name))) {
                table.error(
                        row,
                        job,
                        "'" + name
                                + "' looks like a totals row; remove it, or, if it is a job, rename it and move it up");
            } else if (earlier != null && !name.isEmpty()) {
                table.error(
                        row,
                        job,
                        "the job '" + name + "' is a duplicate of row " + earlier + "; give each job its own name");
            } else if (table.endsBefore(row, lastStageColumn)) {
                table.error(
                        row,
                        lastStageColumn,
                        "the row ends before this column; the file may be cut off, or the row may be a note. Write 0 to skip a stage");
            } else if (!name.isEmpty()) {
                findings.attempt(
                        table.placeOf(row, job), () -> addJob(shop.job(name, times(row, processing)), row, families));
            }
        }
        if (rowOf.isEmpty()) {
            table.error(table.header(), job, "there are no jobs; add a row for each");
        }
    }

    /** By its name alone, or as a last row that sums the others: in all stages, or in any if its name hints at it. */
    private boolean isTotalsRow(Sheet.Row row, List<Sheet.Row> rows, String name) {
        if (TOTALS.matcher(name).matches()) {
            return true;
        }
        if (row.number() != rows.get(rows.size() - 1).number() || rows.size() < 3) {
            return false;
        }
        long summed = Arrays.stream(processing)
                .filter(column -> table.peek(row, column) > 0
                        && Math.abs(rows.stream()
                                                .mapToDouble(other -> table.peek(other, column))
                                                .sum()
                                        - 2 * table.peek(row, column))
                                < 1e-6)
                .count();
        return TOTALS.matcher(name).find() ? summed > 0 : rows.size() > 3 && summed > 1 && summed == processing.length;
    }

    private double[] times(Sheet.Row row, int[] columns) {
        return Arrays.stream(columns)
                .mapToDouble(column -> table.timeOrNone(row, column))
                .toArray();
    }

    private void addJob(JobBuilder added, Sheet.Row row, Families families) {
        added.lag(times(row, lags))
                .release(moments.fromNowOn(table, row, release))
                .maxLag(Arrays.stream(maxLags)
                        .mapToDouble(column ->
                                row.at(column).isNothing() ? Double.POSITIVE_INFINITY : table.time(row, column))
                        .toArray());
        dueColumns.addTo(added, row);
        if (!row.at(family).isEmpty()) {
            added.family(families.spelling(table.text(row, family)));
        }
        for (int index = 0; index < stages.size(); index++) {
            machineColumns.read(added, row, stages.get(index), processing[index]);
        }
    }
}
