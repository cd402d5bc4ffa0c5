package org.hfsworkbench.io.plant;

import java.math.BigDecimal;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.HeaderUnits;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InputException;

/** What a time for each piece is for: one piece, so many as {@code Per} says, or a whole cycle. */
final class PieceColumns {
    final int per;
    final int cycle;
    private final NewColumns columns;
    private final Table table;
    private final double usual;

    /** The stages' columns must have been asked for. {@code usual} is the setting Per, or 1. */
    PieceColumns(Table table, boolean hasTimesEach, double usual, Findings findings) {
        this.table = table;
        this.usual = usual;
        columns = new NewColumns(table, findings);
        NewColumns.Reader pieces = (row, column) -> {
            if (!hasTimesEach) {
                throw new InputException("no time is for each piece; name one, as in --column \"Time each=Run time\"");
            }
            columns.count(row, column, "number of pieces");
        };
        per = columns.take(columns.find(Settings.PER, "per"), pieces);
        cycle = columns.take(columns.find("Cycle", "(pieces|pcs|parts) ?(/|per|a) ?cycle"), pieces);
    }

    /** How many times the cell in a column counts for so many pieces. */
    double times(Sheet.Row row, int column, double pieces) {
        double inCycle = given(row, cycle);
        double inLot = given(row, per);
        if (inCycle > 1 && inLot > 1) {
            table.error(
                    row,
                    cycle,
                    "the time is either for a cycle or for the pieces under Per; empty one of the two cells");
        }
        return inCycle > 0 && inLot <= 1
                ? Math.ceil(pieces / inCycle - 1e-9)
                : pieces / (inLot > 0 ? inLot : perOf(column));
    }

    private double perOf(int column) {
        return HeaderUnits.pieces(table.headerOf(column)).orElse(usual);
    }

    /** Systems write 0 for none. */
    private double given(Sheet.Row row, int column) {
        return row.at(column).isNothing() ? 0 : columns.count(row, column, "number of pieces");
    }

    /** Such as {@code a piece} or {@code 1000 pieces}, for the line on how the tables were read. */
    String describe(int column) {
        return Stream.of(
                        cycle == Table.ABSENT ? "" : "a cycle of '" + table.ownHeaderOf(cycle) + "' pieces",
                        per == Table.ABSENT ? "" : "'" + table.ownHeaderOf(per) + "' pieces",
                        perOf(column) == 1
                                ? "a piece"
                                : BigDecimal.valueOf(perOf(column))
                                                .stripTrailingZeros()
                                                .toPlainString() + " pieces")
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", or else "));
    }
}
