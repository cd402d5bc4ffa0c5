package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
    void addRoute(List<Map.Entry<String, Sheet.Row>> route) {
        String previous = null;
        for (Map.Entry<String, Sheet.Row> step : route) {
            Map<String, Sheet.Row> earlier = before.computeIfAbsent(step.getKey(), key -> new LinkedHashMap<>());
            if (previous != null && !previous.equals(step.getKey())) {
                earlier.putIfAbsent(previous, step.getValue());
            }
            previous = step.getKey();
        }
    }

    /** A row that goes back to an earlier one of these stages. */
    Optional<Sheet.Row> against(List<String> stages) {
        Map<String, Integer> rank = new HashMap<>();
        stages.forEach(stage -> rank.put(stage, rank.size()));
        return stages.stream()
                .flatMap(stage -> earlier(stage).entrySet().stream()
                        .filter(other -> rank.getOrDefault(other.getKey(), 0) > rank.getOrDefault(stage, 0)))
                .map(Map.Entry::getValue)
                .min(Comparator.comparingInt(Sheet.Row::number));
    }

    /** An order that agrees with every route, if there is one. Otherwise the stage that was named first breaks each circle. */
    List<String> find() {
        List<String> stages = List.copyOf(before.keySet());
        int[] unmet = stages.stream().mapToInt(stage -> earlier(stage).size()).toArray();
        Map<String, List<Integer>> later = new HashMap<>();
        BitSet waiting = new BitSet();
        BitSet ready = new BitSet();
        for (int index = 0; index < unmet.length; index++) {
            for (String other : earlier(stages.get(index)).keySet()) {
                later.computeIfAbsent(other, key -> new ArrayList<>()).add(index);
            }
            waiting.set(index);
            ready.set(index, unmet[index] == 0);
        }
        List<String> order = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int next = (ready.isEmpty() ? waiting : ready).nextSetBit(0);
            order.add(stages.get(next));
            waiting.clear(next);
            ready.clear(next);
            later.getOrDefault(stages.get(next), List.of())
                    .forEach(index -> ready.set(index, --unmet[index] == 0 && waiting.get(index)));
        }
        return order;
    }

    private Map<String, Sheet.Row> earlier(String stage) {
        return before.getOrDefault(stage, Map.of());
    }

    /** Rows that run against the stages' own numbers may only have been sorted. */
    void checkNumbers() {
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
