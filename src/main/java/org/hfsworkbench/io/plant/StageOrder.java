package org.hfsworkbench.io.plant;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/** The order of the stages, from the routes of an order list that has a row for each operation. */
final class StageOrder {
    /** By stage, in order of first mention: those that some job visits directly before it, each with a row that says so. */
    private final Map<String, Map<String, Sheet.Row>> before = new LinkedHashMap<>();

    private final Table table;
    private final int column;

    /** {@code column} names the stages. */
    StageOrder(Table table, int column) {
        this.table = table;
        this.column = column;
    }

    /** One job's stages in its own order, each with its first row. */
    void addRoute(Map<String, Sheet.Row> route) {
        String previous = null;
        for (Map.Entry<String, Sheet.Row> step : route.entrySet()) {
            Map<String, Sheet.Row> earlier = before.computeIfAbsent(step.getKey(), key -> new LinkedHashMap<>());
            if (previous != null) {
                earlier.putIfAbsent(previous, step.getValue());
            }
            previous = step.getKey();
        }
    }

    /** Refuses a route that goes against the machines table. */
    void checkAgainst(List<String> stages) {
        before.forEach((stage, earlier) -> earlier.forEach((other, row) -> {
            if (stages.contains(stage) && stages.indexOf(other) > stages.indexOf(stage)) {
                table.error(
                        row,
                        column,
                        "this job goes to " + stage + " after " + other
                                + ", and the machines table has them the other way round; mend one of them");
            }
        }));
    }

    /**
     * An order that agrees with every route. Where there are several, they give the same plans.
     *
     * @param numbered whether the routes come from a column of numbers, and not only from the order of the rows
     */
    List<String> find(boolean numbered) {
        Set<String> order = new LinkedHashSet<>();
        while (order.size() < before.size()) {
            Optional<String> next = before.keySet().stream()
                    .filter(stage -> !order.contains(stage)
                            && order.containsAll(earlier(stage).keySet()))
                    .findFirst();
            if (next.isEmpty()) {
                String stage = before.keySet().stream()
                        .filter(other -> !order.contains(other))
                        .findFirst()
                        .orElseThrow();
                Map.Entry<String, Sheet.Row> against = earlier(stage).entrySet().stream()
                        .filter(other -> !order.contains(other.getKey()))
                        .findFirst()
                        .orElseThrow();
                table.error(
                        against.getValue(),
                        column,
                        "this job goes to " + stage + " after " + against.getKey()
                                + ", against the other jobs' routes. In a flow shop all pass the stages in one order; if only the rows are out of order, add a machines table or a column Sequence");
                return List.copyOf(before.keySet());
            }
            order.add(next.get());
        }
        if (!numbered) {
            checkNumbers();
        }
        return List.copyOf(order);
    }

    private Map<String, Sheet.Row> earlier(String stage) {
        return before.getOrDefault(stage, Map.of());
    }

    /** Rows that run against the stages' own numbers may only have been sorted. */
    private void checkNumbers() {
        boolean counted = before.keySet().stream().allMatch(stage -> stage.matches("\\D*\\d{1,9}"))
                && before.keySet().stream()
                                .map(stage -> stage.replaceAll("\\d", ""))
                                .distinct()
                                .count()
                        == 1;
        ToIntFunction<String> number = stage -> Integer.parseInt(stage.replaceAll("\\D", ""));
        before.forEach((stage, earlier) -> earlier.forEach((other, row) -> {
            if (counted && number.applyAsInt(other) > number.applyAsInt(stage)) {
                table.error(
                        row,
                        column,
                        stage + " stands below " + other
                                + ", so the order of the stages is in doubt; sort the rows, or add a machines table or a column Sequence");
            }
        }));
    }
}
