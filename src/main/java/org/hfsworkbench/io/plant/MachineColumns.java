package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/** The columns that are named as machines: a job's own time there, or whether it may run there. */
final class MachineColumns {

    private final Table table;
    private final Findings findings;
    private final Map<String, TimeColumns> columns = new HashMap<>();

    /** The table's other columns must have been asked for: a machine may share its stage's name, and the column is then the stage's. */
    MachineColumns(Table table, List<WorkCentre> stages, Findings findings) {
        this.table = table;
        this.findings = findings;
        Set<Integer> taken = table.usedColumns();
        stages.stream()
                .flatMap(stage -> stage.namedMachines().stream())
                .forEach(machine -> columns.put(machine, TimeColumns.find(table, machine, taken)));
    }

    boolean hasAny(Sheet.Row row) {
        return columns.values().stream().anyMatch(own -> !own.isEmpty(row));
    }

    /** The order's own times on a stage's machines; 0 bars one. {@code listed} is the row's list of machines. */
    Map<String, Double> read(
            RouteReader.Order order,
            Set<String> listed,
            Sheet.Row row,
            WorkCentre stage,
            TimeColumns usual,
            ToDoubleFunction<TimeColumns> total) {
        Set<String> barred = new HashSet<>(stage.barredBy(listed));
        barred.addAll(stage.barredBy(order.listed()));
        boolean skips = !usual.isAbsent() && usual.isNone(row);
        Map<String, Double> times = new LinkedHashMap<>();
        List<String> allowed = new ArrayList<>();
        for (String machine : stage.namedMachines()) {
            TimeColumns own = columnsOf(machine);
            if (barred.contains(machine) || own.answer(row).equals(Optional.of(false))) {
                times.put(machine, 0.0);
                continue;
            }
            allowed.add(machine);
            if (stage.shared().contains(machine)) {
                if (!own.isEmpty(row) && own.answer(row).isEmpty()) {
                    table.error(
                            row,
                            own.column(),
                            "the machine works at two stages, so this time could be for either; empty the cell, or give the table a row for each operation");
                }
            } else if (!own.isEmpty(row) && hasTime(row, own, skips)) {
                time(machine, row, usual, total).ifPresent(time -> times.put(machine, time));
            }
        }
        if (!skips && !usual.isAbsent() && allowed.isEmpty() && stage.hasNames()) {
            table.error(
                    row,
                    usual.column(),
                    barred.isEmpty()
                            ? "the job may use no machine of this stage; allow one, or empty this cell to skip the stage"
                            : "the job '" + order.name()
                                    + "' may use no machine of this stage; check the lists of machines, its own and its product's");
        }
        if (allowed.stream().anyMatch(machine -> columnsOf(machine).isEmpty(row))) {
            allowed.stream()
                    .map(this::columnsOf)
                    .filter(own -> own.answer(row).isPresent())
                    .findFirst()
                    .ifPresent(own -> findings.warnOnce(
                            table.placeOf(row, own.column()),
                            "'yes' does not bar the other machines of " + stage.name()
                                    + "; to keep a job off them, write 'no' in a column for each"));
        }
        return times;
    }

    private TimeColumns columnsOf(String machine) {
        return columns.getOrDefault(machine, TimeColumns.NONE);
    }

    private boolean hasTime(Sheet.Row row, TimeColumns own, boolean skipsStage) {
        if (own.isNone(row) && !skipsStage) {
            table.error(
                    row,
                    own.column(),
                    row.at(own.column()).text()
                            + " is ambiguous here; write 'no' to bar the machine, or leave the cell empty for the stage's time");
        } else if (!own.isNone(row) && skipsStage) {
            table.error(
                    row,
                    own.column(),
                    "the job has a time on this machine but skips its stage; give the stage's time too, or empty this cell");
        }
        return !own.isNone(row) && !skipsStage && own.answer(row).isEmpty();
    }

    /** The fixed time and the time for each piece each replace the stage's on their own. */
    private OptionalDouble time(String machine, Sheet.Row row, TimeColumns usual, ToDoubleFunction<TimeColumns> total) {
        TimeColumns own = columnsOf(machine);
        if (!own.isByPiece()
                && !(row.at(usual.each()).isNothing() && row.at(usual.rate()).isNothing())) {
            findings.warnOnce(
                    table.placeOf(row, own.fixed()),
                    "this replaces only the stage's fixed time; to replace its time for each piece too, add a column '"
                            + machine + " each'");
        }
        double time = total.applyAsDouble(own.or(usual, row));
        return time > 0 ? OptionalDouble.of(time) : OptionalDouble.empty();
    }
}
