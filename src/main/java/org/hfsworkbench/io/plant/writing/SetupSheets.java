package org.hfsworkbench.io.plant.writing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.SetupTable;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.TimeScale;

/** Writes an instance's setups as a planner's tables: a matrix for a stage where that is possible, and otherwise rows. */
final class SetupSheets {
    static final int COLUMNS = 5;

    /** What both a sheet's name and a file's name can hold. */
    private static final Pattern SAFE_NAME = Pattern.compile("[A-Za-z0-9][A-Za-z0-9 _-]{0,23}");

    private final Instance instance;
    private final List<List<Cell>> rows = new ArrayList<>();

    SetupSheets(Instance instance) {
        this.instance = instance;
    }

    List<Sheet> all() {
        List<Sheet> sheets = new ArrayList<>();
        rows.add(Cell.texts(List.of("Stage", "From", "To", "Time", "Machine")));
        for (Stage stage : instance.stages()) {
            stage.changeovers()
                    .forEach(row -> add(
                            stage,
                            row.machine(),
                            Cell.of(row.from()),
                            Cell.of(row.to()),
                            Double.isInfinite(row.time())
                                    ? Cell.of("no")
                                    : Cell.of(new TimeScale(3), TimeScale.thousandths(row.time()))));
            if (!PlantWriter.hasJobMatrix(stage)) {
                continue;
            }
            if (stage.setupsVaryByMachine()) {
                IntStream.range(0, stage.machineCount())
                        .forEach(machine -> addAll(stage, machine, matrix(stage, machine)));
            } else if (SAFE_NAME.matcher(stage.name()).matches()) {
                sheets.add(Sheet.of("setups " + stage.name(), matrix(stage, 0)));
            } else {
                addAll(stage, Changeover.ALL_MACHINES, matrix(stage, 0));
            }
        }
        int width = rows.stream().skip(1).allMatch(row -> row.get(COLUMNS - 1).isEmpty()) ? COLUMNS - 1 : COLUMNS;
        if (rows.size() > 1) {
            sheets.add(
                    0,
                    Sheet.of(
                            "setups",
                            rows.stream().map(row -> row.subList(0, width)).toList()));
        }
        return sheets;
    }

    private void add(Stage stage, int machine, Cell from, Cell to, Cell time) {
        rows.add(List.of(
                Cell.of(stage.name()),
                from,
                to,
                time,
                machine == Changeover.ALL_MACHINES ? Cell.EMPTY : Cell.of(stage.machineName(machine))));
    }

    private void addAll(Stage stage, int machine, List<List<Cell>> matrix) {
        matrix.stream()
                .skip(1)
                .forEach(from -> IntStream.range(1, from.size())
                        .forEach(to ->
                                add(stage, machine, from.get(0), matrix.get(0).get(to), from.get(to))));
    }

    private List<List<Cell>> matrix(Stage stage, int machine) {
        List<List<Cell>> matrix = new ArrayList<>();
        matrix.add(labelled("From \\ To", job -> Cell.of(instance.jobName(job))));
        matrix.add(labelled(Changeover.START, job -> setup(stage, machine, instance.jobCount(), job)));
        IntStream.range(0, instance.jobCount())
                .forEach(from -> matrix.add(labelled(instance.jobName(from), job -> setup(stage, machine, from, job))));
        return matrix;
    }

    /** In a job matrix the classes are the jobs, and the one after them is a machine's first state. */
    private Cell setup(Stage stage, int machine, int from, int job) {
        SetupTable table = stage.on(machine).setupTable();
        return table.forbids(from, job) ? Cell.of("no") : Cell.of(instance.scale(), table.betweenClasses(from, job));
    }

    private List<Cell> labelled(String label, IntFunction<Cell> byJob) {
        return Stream.concat(
                        Stream.of(Cell.of(label)),
                        IntStream.range(0, instance.jobCount()).mapToObj(byJob))
                .toList();
    }
}
