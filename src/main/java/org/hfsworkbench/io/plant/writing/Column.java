package org.hfsworkbench.io.plant.writing;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.problem.Internal;

/** One column of a table that is being written: its header, and each item's cell. */
@Internal
public record Column<T>(String header, Function<T, Cell> cell) {
    /** The same column for items that each have one of these. */
    <U> Column<U> via(Function<U, T> part) {
        return new Column<>(header, cell.compose(part));
    }

    public static <T> Sheet sheet(String name, List<Column<T>> columns, List<T> items) {
        return Sheet.of(
                name,
                Stream.concat(
                                Stream.of(Cell.texts(
                                        columns.stream().map(Column::header).toList())),
                                items.stream()
                                        .map(item -> columns.stream()
                                                .map(column -> column.cell().apply(item))
                                                .toList()))
                        .toList());
    }
}
