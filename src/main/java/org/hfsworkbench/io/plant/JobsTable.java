package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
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
    private final List<PlantStages.Entry> stages;
    private final int[] processing;
    private final int[] lags;
    private final int job;
    private final int family;
    private final int release;
    private final Map<String, Integer> machineColumns = new HashMap<>();

    JobsTable(Table table, List<PlantStages.Entry> stages) {
        this.table = table;
        this.stages = stages;
        job = table.column("Job");
        family = table.column("Family");
        release = table.column("Release");
        processing = stages.stream().mapToInt(this::stageColumn).toArray();
        lags = stages.stream()
                .mapToInt(stage -> table.column(stage.name() + " lag"))
                .toArray();
        // A machine may share its stage's name; the column is then the stage's.
        Set<Integer> taken = IntStream.range(0, table.header().cells().size())
                .filter(table::isUsed)
                .boxed()
                .collect(Collectors.toSet());
        stages.stream().flatMap(stage -> stage.machines().stream()).forEach(machine -> {
            int column = table.column(machine);
            machineColumns.put(machine, taken.contains(column) ? Table.ABSENT : column);
        });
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

    void addTo(InstanceBuilder shop, Families families, Findings findings) {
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
                .mapToDouble(column -> table.time(row, column))
                .toArray();
    }

    private void addJob(JobBuilder added, Sheet.Row row, Families families) {
        added.lag(times(row, lags)).release(table.moment(row, release));
        if (!row.at(family).isEmpty()) {
            added.family(families.spelling(table.text(row, family)));
        }
        for (int index = 0; index < stages.size(); index++) {
            boolean skips = row.at(processing[index]).text().matches("[0.,:]*");
            int barred = 0;
            for (String machine : stages.get(index).machines()) {
                barred += readMachineTime(added, row, machine, skips && processing[index] != Table.ABSENT) ? 0 : 1;
            }
            if (!skips && barred > 0 && barred == stages.get(index).machines().size()) {
                table.error(
                        row,
                        processing[index],
                        "the job may use no machine of this stage; allow one, or empty this cell to skip the stage");
            }
        }
    }

    /** Returns whether the job may use the machine. */
    private boolean readMachineTime(JobBuilder added, Sheet.Row row, String machine, boolean skipsStage) {
        int column = machineColumns.getOrDefault(machine, Table.ABSENT);
        String text = Cell.key(row.at(column).text());
        if (text.equals("no") || text.equals("false")) {
            added.notOn(machine);
            return false;
        }
        if (text.matches("[0.,:]+")) {
            table.error(
                    row,
                    column,
                    "0 is ambiguous here; write 'no' to bar the machine, or leave the cell empty for the stage's time");
        } else if (!text.isEmpty() && skipsStage) {
            table.error(
                    row,
                    column,
                    "the job has a time on this machine but skips its stage; give the stage's time too, or empty this cell");
        } else if (!text.isEmpty() && !text.equals("yes")) {
            double time = table.time(row, column);
            if (time > 0) {
                added.timeOn(machine, time);
            }
        }
        return true;
    }
}
