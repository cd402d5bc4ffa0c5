package org.hfsworkbench.io.cells;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.CellType;
import org.hfsworkbench.problem.Spelling;

/** The formulas of one sheet in a workbook that was saved without calculating them. Libraries such as XlsxWriter save 0 for each. */
final class StaleFormulas {
    private static final int MOST_NAMED = 8;

    private final List<Sheet.Place> saved = new ArrayList<>();
    private boolean allZero = true;

    void note(org.apache.poi.ss.usermodel.Cell cell, Cell value) {
        if (cell.getCellType() == CellType.FORMULA && value.kind() != Cell.Kind.BROKEN && !value.isEmpty()) {
            saved.add(new Sheet.Place(cell.getRowIndex() + 1, cell.getColumnIndex()));
            allZero &= cell.getCachedFormulaResultType() == CellType.NUMERIC && cell.getNumericCellValue() == 0;
        }
    }

    /** Where all are 0, none has a value. Otherwise their writer has put values there, which may be old. */
    void judge(Map<Integer, List<Cell>> rows, Consumer<String> warnings) {
        if (allZero) {
            saved.forEach(place -> requireNonNull(rows.get(place.row())).set(place.column(), WorkbookCells.UNSAVED));
        } else {
            warnings.accept("the workbook was saved without calculating, so the formulas in "
                    + Spelling.some(
                            saved.stream()
                                    .map(place -> Sheet.letters(place.column()) + place.row())
                                    .toList(),
                            MOST_NAMED)
                    + " may hold old values or 0; recalculate the workbook and save it again");
        }
    }
}
