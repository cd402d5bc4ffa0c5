package org.hfsworkbench.io.plant;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;

/** One column of a table that is being written: its header, and each item's cell. */
record Column<T>(String header, Function<T, Cell> cell) {
    static <T> Sheet sheet(String name, List<Column<T>> columns, List<T> items) {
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
