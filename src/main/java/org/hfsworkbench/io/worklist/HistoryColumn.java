package org.hfsworkbench.io.worklist;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StepLabel;
import org.hfsworkbench.problem.TimeScale;

/**
 * The work lists' column for what machines ran last of orders that have left the list. Such a machine may have no row, so the
 * entries are dealt out over all rows, again and again, and survive the loss of some. A cell is a JSON list of entries.
 */
final class HistoryColumn {
    static final String HEADER = "Machine history";

    private static final TimeScale THOUSANDTHS = new TimeScale(3);

    /** Of each entry, where there are that many rows. */
    private static final int FEWEST_COPIES = 4;

    private HistoryColumn() {}

    /** For a list of this many rows. */
    static List<Cell> cells(List<NamedOperation> history, int rows) {
        int distinct = Math.max(1, Math.min(rows / FEWEST_COPIES, history.size()));
        List<ArrayNode> lists = Stream.generate(JsonNodeFactory.instance::arrayNode)
                .limit(distinct)
                .toList();
        for (int index = 0; index < history.size(); index++) {
            NamedOperation operation = history.get(index);
            lists.get(index % distinct)
                    .addArray()
                    .add(operation.stage())
                    .add(operation.machine())
                    .add(operation.job())
                    .add(operation.family().orElseThrow())
                    .add(THOUSANDTHS.toUnits(operation.start()))
                    .add(THOUSANDTHS.toUnits(operation.end()));
        }
        List<Cell> cells = lists.stream().map(list -> Cell.of(list.toString())).toList();
        return IntStream.range(0, rows)
                .mapToObj(row -> cells.get(row % distinct))
                .toList();
    }

    static List<NamedOperation> read(Table table) {
        int column = table.optionalColumn(HEADER);
        if (column == Table.ABSENT) {
            return List.of();
        }
        ObjectMapper json = new ObjectMapper();
        Set<String> seen = new HashSet<>();
        Set<NamedOperation> history = new LinkedHashSet<>();
        for (Sheet.Row row : table.rows()) {
            try {
                if (!row.at(column).isEmpty() && seen.add(row.at(column).text())) {
                    Arrays.stream(json.readValue(row.at(column).text(), String[][].class))
                            .map(HistoryColumn::entry)
                            .forEach(history::add);
                }
            } catch (JsonProcessingException | RuntimeException e) {
                table.error(row, column, "this is not as the workbench wrote it; put the cell back, or empty it");
            }
        }
        return List.copyOf(history);
    }

    /** Throws if a field is missing or faulty. */
    private static NamedOperation entry(String[] written) {
        List<String> fields = List.of(written);

        return new NamedOperation(
                fields.get(2),
                StepLabel.NONE,
                fields.get(0),
                fields.get(1),
                Optional.empty(),
                Schedule.JUST_IN_TIME,
                TimeScale.thousandths(Double.parseDouble(fields.get(4))),
                TimeScale.thousandths(Double.parseDouble(fields.get(5))),
                Set.of(),
                Optional.of(fields.get(3)));
    }
}
