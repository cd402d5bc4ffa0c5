package org.hfsworkbench.io.plant;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Progress;

/** The columns of a jobs table that say how much there is to make, and how far it has come. Its rows are orders or steps. */
final class ProgressColumns {
    private static final String QUANTITY = "(order )?(quantity|qty\\.?)|pieces|pcs";
    static final String TIME_LEFT =
            "(time|hours|hrs|minutes|mins) (left|remaining)|remaining (time|hours|hrs|minutes|mins)";
    static final String DONE =
            "(quantity|qty\\.?|pieces|pcs) (done|completed?|finished|produced|made)|(done|completed|finished|produced) (quantity|qty\\.?)";
    private static final String STATUS = "((work )?order|operation|op|job|step) status";

    private static final Pattern ZERO = Pattern.compile("0[0.,]*");

    private final int[] quantities;
    final int status;
    final int done;
    final int left;
    private final Table table;
    private final NewColumns columns;
    private final StatusWords words;
    private final boolean countsPieces;
    private final Map<Cell, Progress.State> states = new HashMap<>();

    /**
     * The stages' columns must have been asked for.
     *
     * @param isByPiece whether some time is for each piece
     * @param isOneStep whether each row stands for only one step
     * @param needsTime whether the rows have no other time than the one that is left
     */
    ProgressColumns(
            Table table,
            boolean isByPiece,
            boolean isOneStep,
            boolean needsTime,
            Settings settings,
            Findings findings) {
        this.table = table;
        columns = new NewColumns(table, findings);
        words = new StatusWords(settings, findings);
        quantities = quantitiesOf(table);
        int ofStatus = columns.find("Status", STATUS);
        status = columns.take(ofStatus, table.isMapped(ofStatus) || words.areListed(), this::stateOf);
        done = columns.take(columns.find("Quantity done", DONE), (row, column) -> {
            if (quantities.length != 1) {
                throw new InputException(
                        "it needs one column Quantity; add it, or choose one as in --column Quantity=Qty");
            }
            columns.count(row, column, "quantity");
        });
        int ofTime = table.ofTimes(columns.find("Time left", TIME_LEFT));
        left = columns.take(ofTime, table.isMapped(ofTime) || needsTime, (row, column) -> {
            if (!isOneStep) {
                throw new InputException(
                        "a time left is for one step, and a row here is a whole order; use Quantity done, or a row for each operation");
            }
            table.parse(row, column);
        });
        countsPieces = quantities.length == 1 && (isByPiece || isStated());
    }

    /** The columns that may hold the quantity; one that has our name is the only one. */
    static int[] quantitiesOf(Table table) {
        return table.columnsLike(table.columnsLike("quantity").length > 0 ? "quantity" : QUANTITY);
    }

    /** Whether the table says how far its work has come. */
    boolean isStated() {
        return status != Table.ABSENT || done != Table.ABSENT || left != Table.ABSENT;
    }

    boolean areAllOpen() {
        return states.values().stream().allMatch(state -> state == Progress.State.OPEN);
    }

    private Progress.State stateOf(Sheet.Row row, int column) {
        return states.computeIfAbsent(row.at(column), cell -> words.of(cell, () -> table.filledCells(column)));
    }

    /** Of a row that is an order. */
    Rest of(Sheet.Row row) {
        return of(row, List.of(row));
    }

    /** Of a row that is a step. Where it has no quantity, it takes that of its order's other rows. */
    Rest of(Sheet.Row row, List<Sheet.Row> ofOrder) {
        Sheet.Row withQuantity = quantities.length == 1 && row.at(quantities[0]).isEmpty()
                ? OperationRows.filled(ofOrder, quantities[0])
                : row;
        Progress.State stated = stateOf(row, status);
        if (stated.isOver()) {
            return new Rest(stated, () -> 0, 0, OptionalDouble.empty());
        }
        double made = row.at(done).isNothing() ? 0 : columns.count(row, done, "quantity");
        double share = made > 0 ? Math.max(0, 1 - made / Math.max(made, quantity(withQuantity))) : 1;
        OptionalDouble time = row.at(left).isNothing()
                ? OptionalDouble.empty()
                : OptionalDouble.of(table.peek(row, left) <= 0 ? 0 : table.time(row, left));
        boolean isNone = countsPieces
                && ZERO.matcher(withQuantity.at(quantities[0]).text()).matches();
        return new Rest(
                isNone || share == 0 || time.orElse(1) == 0
                        ? Progress.State.DONE
                        : stated == Progress.State.OPEN && made > 0 ? Progress.State.BEGUN : stated,
                () -> quantity(withQuantity) - made,
                share,
                time);
    }

    /** 1 after an error. */
    private double quantity(Sheet.Row row) {
        if (quantities.length != 1) {
            table.error(
                    table.header(),
                    table.column("Job"),
                    "times for each piece need one column Quantity; add it, or choose one as in --column Quantity=Qty");
            return 1;
        }
        int column = quantities[0];
        double[] pieces = {1};
        if (!table.name(row, column).isEmpty()) {
            columns.findings()
                    .attempt(table.placeOf(row, column), () -> pieces[0] = columns.count(row, column, "quantity"));
        }
        return pieces[0];
    }
}
