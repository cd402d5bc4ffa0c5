package org.hfsworkbench.io.plant;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.JobBuilder;

/** The columns that give a route, in the jobs table or the products table: each stage's times, its lags, and its machines. */
final class RouteColumns {
    final Table table;
    private final List<PlantStages.Entry> stages;
    private final List<TimeColumns> times;
    private final int[] lags;
    private final int[] maxLags;
    private final MachineColumns machineColumns;
    private final MachineLists machineLists;

    /** The table's other columns must have been asked for. With {@code required}, every stage must have one. */
    RouteColumns(Table table, List<PlantStages.Entry> stages, boolean required, Findings findings) {
        this.table = table;
        this.stages = stages;
        Set<Integer> taken = table.usedColumns();
        times = stages.stream()
                .map(stage -> TimeColumns.find(table, stage.name(), taken))
                .toList();
        IntStream.range(0, times.size())
                .filter(index -> times.get(index).isAbsent() && required)
                .forEach(
                        index -> table.error(
                                table.header(),
                                taken.stream().min(Comparator.naturalOrder()).orElse(0),
                                "the stage '" + stages.get(index).name()
                                        + "' has no column of its own; add one, or mend the name here or in the machines table"));
        lags = stages.stream()
                .mapToInt(stage -> table.column(stage.name() + " lag"))
                .toArray();
        maxLags = stages.stream()
                .mapToInt(stage -> table.column(stage.name() + " max lag"))
                .toArray();
        machineColumns = new MachineColumns(table, stages, findings);
        machineLists = new MachineLists(table, stages);
    }

    /** Those of the stages' fixed times; {@link Table#ABSENT} where there is none. */
    int[] stageColumns() {
        return times.stream().mapToInt(TimeColumns::fixed).toArray();
    }

    int lastColumn() {
        return times.stream()
                .mapToInt(time -> Math.max(time.fixed(), time.each()))
                .max()
                .orElse(0);
    }

    boolean hasTimes(Sheet.Row row) {
        return times.stream().anyMatch(time -> !time.isEmpty(row));
    }

    /** Whether the row has a lag or something for a machine. */
    boolean hasMore(Sheet.Row row) {
        return IntStream.concat(Arrays.stream(lags), Arrays.stream(maxLags))
                        .anyMatch(column -> !row.at(column).isNothing())
                || machineColumns.hasAny(row);
    }

    Set<String> barred(Sheet.Row row) {
        return machineLists.barred(row);
    }

    /** {@code pieces} is asked for only where a time is for each piece. With {@code ofOperations}, a filled cell came from a row of its own. */
    List<RouteLags.Step> steps(Sheet.Row row, DoubleSupplier pieces, boolean ofOperations) {
        return IntStream.range(0, stages.size())
                .mapToObj(index -> new RouteLags.Step(
                        times.get(index).fixed(table, row) + times.get(index).ofPieces(table, row, pieces),
                        table.timeOrNone(row, lags[index]),
                        row.at(maxLags[index]).isNothing() ? Double.POSITIVE_INFINITY : table.time(row, maxLags[index]),
                        ofOperations && !times.get(index).isEmpty(row)))
                .toList();
    }

    /** Gives the job its own times on machines, and bars it from others. {@code barred} adds to the row's own list. */
    void addMachines(JobBuilder job, Sheet.Row row, DoubleSupplier pieces, Set<String> barred) {
        Set<String> all = new HashSet<>(barred);
        all.addAll(barred(row));
        for (int index = 0; index < stages.size(); index++) {
            machineColumns.read(job, row, stages.get(index), times.get(index), pieces, all);
        }
    }
}
