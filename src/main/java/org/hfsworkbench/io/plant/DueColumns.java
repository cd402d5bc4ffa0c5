package org.hfsworkbench.io.plant;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleBiFunction;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Limits;

/**
 * The due dates, deadlines and weights of a jobs table. The first release ignored such columns, so one that cannot be read is left
 * out whole, with a warning; only a goal that needs it is refused. A deadline is a rule, so its column is left out only if none of it can be read.
 */
final class DueColumns {
    private final Table table;
    private final Findings findings;
    private final Values due;
    private final Values weight;
    private final Values deadline;
    private final Predicate<Sheet.Row> isDay;

    /** By the row's number. */
    private record Values(Map<Integer, Double> values, Optional<String> fault) {}

    /** The table's other columns must have been asked for: a stage or a machine may be called Weight. */
    DueColumns(Table table, Moments moments, Findings findings) {
        this.table = table;
        this.findings = findings;
        int dueColumn = table.optionalColumn("Due");
        due = read(dueColumn, (row, column) -> moments.end(table, row, column));
        isDay = row -> moments.isDay(row.at(dueColumn));
        weight = read(table.optionalColumn("Weight"), this::weight);
        deadline = readDeadlines(table.optionalColumn("Deadline"), moments);
    }

    private Values readDeadlines(int column, Moments moments) {
        Map<Integer, Double> values = new HashMap<>();
        Map<String, String> faults = new LinkedHashMap<>();
        for (Sheet.Row row : table.rows()) {
            try {
                if (!row.at(column).isNothing()) {
                    values.put(row.number(), moments.end(table, row, column));
                }
            } catch (InputException e) {
                faults.put(table.placeOf(row, column), String.valueOf(e.getMessage()));
            }
        }
        if (values.isEmpty() && moments.clock().isEmpty()) {
            faults.entrySet().stream()
                    .findFirst()
                    .ifPresent(fault -> findings.warn(
                            fault.getKey(),
                            "ignored the column 'Deadline', so the plan may miss them, because " + fault.getValue()));
        } else {
            faults.forEach(findings::error);
        }
        return new Values(values, Optional.empty());
    }

    private Values read(int column, ToDoubleBiFunction<Sheet.Row, Integer> reader) {
        Map<Integer, Double> values = new HashMap<>();
        for (Sheet.Row row : table.rows()) {
            try {
                if (!row.at(column).isNothing()) {
                    values.put(row.number(), reader.applyAsDouble(row, column));
                }
            } catch (InputException e) {
                findings.warn(
                        table.placeOf(row, column),
                        "ignored the column '" + table.header().at(column).text() + "', because " + e.getMessage());
                return new Values(Map.of(), Optional.of(table.placeOf(row, column) + ": " + e.getMessage()));
            }
        }
        return new Values(values, Optional.empty());
    }

    private double weight(Sheet.Row row, int column) {
        double value = row.at(column).text().matches("\\+?[\\d.,][\\d.,\\h'\u2019]*([eE][+-]?\\d+)?")
                ? table.count(row, column)
                : -1;
        if (value < 0 || value > Limits.WEIGHT || value != Math.rint(value)) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "'%s' is no weight; write a whole number from 0 to %,d",
                    row.at(column).text(),
                    Limits.WEIGHT));
        }
        return value;
    }

    void addTo(InstanceBuilder shop) {
        shop.unreadable(due.fault(), weight.fault());
    }

    void addTo(JobBuilder job, Sheet.Row row) {
        Optional.ofNullable(due.values().get(row.number())).ifPresent(time -> job.due(time, isDay.test(row)));
        Optional.ofNullable(deadline.values().get(row.number())).ifPresent(job::deadline);
        job.weight(weight.values().getOrDefault(row.number(), 1.0).intValue());
    }
}
