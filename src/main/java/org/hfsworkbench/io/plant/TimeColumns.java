package org.hfsworkbench.io.plant;

import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;

/**
 * The columns of a stage's or a machine's time: a fixed one, and one for each piece or a rate in its place. They add up. Any may be
 * {@link Table#ABSENT}.
 */
record TimeColumns(int fixed, int each, int rate) {
    static final TimeColumns NONE = new TimeColumns(Table.ABSENT, Table.ABSENT, Table.ABSENT);
    private static final Pattern ZERO = Pattern.compile("[0.,:]+");

    /** A column that is {@code taken} has another meaning. */
    static TimeColumns find(Table table, String name, Set<Integer> taken) {
        int fixed = table.column(name);
        int each = table.columnsLike(".* each").length > 0 ? table.column(name + " each") : Table.ABSENT;
        int rate = table.columnsLike(".* rate").length > 0
                        && !table.sheet().conventions().isName().test(name + " rate")
                ? table.optionalColumn(name + " rate")
                : Table.ABSENT;
        return new TimeColumns(
                table.inUnitsByRow(taken.contains(fixed) ? Table.ABSENT : fixed),
                table.inUnitsByRow(taken.contains(each) ? Table.ABSENT : each),
                table.ofRates(rate));
    }

    boolean isAbsent() {
        return fixed == Table.ABSENT && !isByPiece();
    }

    boolean isByPiece() {
        return each != Table.ABSENT || rate != Table.ABSENT;
    }

    /** The one to name in a message. */
    int column() {
        return fixed != Table.ABSENT ? fixed : each != Table.ABSENT ? each : rate;
    }

    boolean isEmpty(Sheet.Row row) {
        return row.at(fixed).isEmpty() && isEmptyByPiece(row);
    }

    boolean isEmptyByPiece(Sheet.Row row) {
        return row.at(each).isEmpty() && row.at(rate).isEmpty();
    }

    boolean isNone(Sheet.Row row) {
        return isNone(row.at(fixed)) && isNone(row.at(each)) && isNone(row.at(rate));
    }

    private static boolean isNone(Cell cell) {
        return cell.isNothing() || ZERO.matcher(cell.text()).matches();
    }

    Optional<Boolean> answer(Sheet.Row row) {
        return row.at(fixed)
                .answer()
                .or(() -> row.at(each).answer())
                .or(() -> row.at(rate).answer());
    }

    /** A machine's own columns, where each that is empty in the row gives way to the stage's. */
    TimeColumns or(TimeColumns usual, Sheet.Row row) {
        TimeColumns byPiece = isEmptyByPiece(row) ? usual : this;
        return new TimeColumns(row.at(fixed).isEmpty() ? usual.fixed : fixed, byPiece.each, byPiece.rate);
    }

    /** Where no time is for each piece, the fixed one is for the whole quantity, and shrinks with it. */
    double total(Table table, Sheet.Row row, Rest rest, PieceColumns pieces) {
        if (rest.state().isOver() || rest.time().isPresent()) {
            return rest.state().isOver() ? 0 : rest.time().getAsDouble();
        }
        double ofPieces = ofPieces(table, row, rest, pieces);
        double whole = table.timeOrNone(row, fixed);
        return ofPieces > 0 || rest.share() == 1
                ? whole + ofPieces
                : Math.ceil(1000 * whole * rest.share() - 1e-6) / 1000;
    }

    private double ofPieces(Table table, Sheet.Row row, Rest rest, PieceColumns pieces) {
        if (isNone(row.at(rate))) {
            return isNone(row.at(each))
                    ? 0
                    : table.time(
                            row, each, pieces.times(row, each, rest.pieces().getAsDouble()));
        } else if (!isNone(row.at(each))) {
            table.error(row, rate, "the row has both a rate and a time for each piece; empty one of the two cells");
        }
        return table.number(
                row,
                rate,
                value -> table.rounded(
                        row, rate, rest.pieces().getAsDouble() / table.count(row, rate) * table.unitOf(row, rate)));
    }
}
