package org.hfsworkbench.io.plant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.JobBuilder;

/** The columns of a jobs table that are named as machines: a job's own time there, or whether it may run there. */
final class MachineColumns {
    private static final Pattern ZERO = Pattern.compile("[0.,:]+");

    private final Table table;
    private final Findings findings;
    private final Map<String, Integer> columns = new HashMap<>();

    /** The table's other columns must have been asked for: a machine may share its stage's name, and the column is then the stage's. */
    MachineColumns(Table table, List<PlantStages.Entry> stages, Findings findings) {
        this.table = table;
        this.findings = findings;
        Set<Integer> taken = IntStream.range(0, table.header().cells().size())
                .filter(table::isUsed)
                .boxed()
                .collect(Collectors.toSet());
        stages.stream().flatMap(stage -> stage.machines().stream()).forEach(machine -> {
            int column = table.column(machine);
            columns.put(machine, taken.contains(column) ? Table.ABSENT : column);
        });
    }

    void read(JobBuilder job, Sheet.Row row, PlantStages.Entry stage, int stageColumn) {
        Cell usual = row.at(stageColumn);
        boolean skips = stageColumn != Table.ABSENT
                && (usual.isNothing() || ZERO.matcher(usual.text()).matches());
        List<String> allowed = stage.machines().stream()
                .filter(machine -> readMachine(job, row, machine, skips))
                .toList();
        if (!skips
                && stageColumn != Table.ABSENT
                && allowed.isEmpty()
                && !stage.machines().isEmpty()) {
            table.error(
                    row,
                    stageColumn,
                    "the job may use no machine of this stage; allow one, or empty this cell to skip the stage");
        }
        if (allowed.stream().anyMatch(machine -> row.at(columnOf(machine)).isEmpty())) {
            allowed.stream()
                    .map(this::columnOf)
                    .filter(column -> row.at(column).answer().isPresent())
                    .findFirst()
                    .ifPresent(column -> findings.warnOnce(
                            table.placeOf(row, column),
                            "'yes' does not bar the other machines of " + stage.name()
                                    + "; to keep a job off them, write 'no' in a column for each"));
        }
    }

    private int columnOf(String machine) {
        return columns.getOrDefault(machine, Table.ABSENT);
    }

    /** Returns whether the job may use the machine. */
    private boolean readMachine(JobBuilder job, Sheet.Row row, String machine, boolean skipsStage) {
        int column = columnOf(machine);
        Cell cell = row.at(column);
        if (cell.answer().equals(Optional.of(false))) {
            job.notOn(machine);
            return false;
        }
        boolean none = cell.isNothing() || ZERO.matcher(cell.text()).matches();
        if (cell.isEmpty() || (none && skipsStage)) {
            return true;
        }
        if (none) {
            table.error(
                    row,
                    column,
                    cell.text()
                            + " is ambiguous here; write 'no' to bar the machine, or leave the cell empty for the stage's time");
        } else if (skipsStage) {
            table.error(
                    row,
                    column,
                    "the job has a time on this machine but skips its stage; give the stage's time too, or empty this cell");
        } else if (cell.answer().isEmpty()) {
            double time = table.time(row, column);
            if (time > 0) {
                job.timeOn(machine, time);
            }
        }
        return true;
    }
}
