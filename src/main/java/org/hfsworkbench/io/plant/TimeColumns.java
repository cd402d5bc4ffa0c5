package org.hfsworkbench.io.plant;

import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/** The columns of a stage's or a machine's time: a fixed one and one for each piece, which add up. Either may be {@link Table#ABSENT}. */
record TimeColumns(int fixed, int each) {
    private static final Pattern ZERO = Pattern.compile("[0.,:]+");

    /** A column that is {@code taken} has another meaning. */
    static TimeColumns find(Table table, String name, Set<Integer> taken) {
        int fixed = table.column(name);
        int each = table.columnsLike(".* each").length > 0 ? table.column(name + " each") : Table.ABSENT;
        return new TimeColumns(
                taken.contains(fixed) ? Table.ABSENT : fixed, taken.contains(each) ? Table.ABSENT : each);
    }

    boolean isAbsent() {
        return fixed == Table.ABSENT && each == Table.ABSENT;
    }

    /** The one to name in a message. */
    int column() {
        return fixed == Table.ABSENT ? each : fixed;
    }

    boolean isEmpty(Sheet.Row row) {
        return row.at(fixed).isEmpty() && row.at(each).isEmpty();
    }

    boolean isNone(Sheet.Row row) {
        return Stream.of(row.at(fixed), row.at(each))
                .allMatch(cell -> cell.isNothing() || ZERO.matcher(cell.text()).matches());
    }

    Optional<Boolean> answer(Sheet.Row row) {
        return row.at(fixed).answer().or(() -> row.at(each).answer());
    }

    double fixed(Table table, Sheet.Row row) {
        return table.timeOrNone(row, fixed);
    }

    double total(Table table, Sheet.Row row, DoubleSupplier pieces) {
        return fixed(table, row) + ofPieces(table, row, pieces);
    }

    double ofPieces(Table table, Sheet.Row row, DoubleSupplier pieces) {
        return row.at(each).isNothing() || ZERO.matcher(row.at(each).text()).matches()
                ? 0
                : table.time(row, each, pieces.getAsDouble());
    }
}
