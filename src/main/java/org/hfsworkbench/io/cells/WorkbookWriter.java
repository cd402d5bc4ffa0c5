package org.hfsworkbench.io.cells;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;

/** Writes sheets as an .xlsx workbook. Text is stored as text, so no name can become a formula. */
@Internal
public final class WorkbookWriter {
    private static final int WIDEST_COLUMN = 60;
    private static final int DATE_WIDTH = 20;
    private static final int MOST_ROWS = 1_048_576;

    private static final int MOST_COLUMNS = 16_384;

    /** What XML cannot hold, a carriage return, which it would drop, and text that only looks like an escape. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    private WorkbookWriter() {}

    /** Refuses what no spreadsheet program could open. */
    public static void checkRows(Path file, long rows) {
        if (rows > MOST_ROWS) {
            throw new InputException(String.format(
                    Locale.ROOT,
                    "cannot write %s: a sheet holds %,d rows, and this one needs %,d; write CSV or JSON",
                    file,
                    MOST_ROWS,
                    rows));
        }
    }

    public static void write(Path file, List<Sheet> sheets) {
        sheets.forEach(sheet -> checkRows(file, sheet.rows().size()));
        if (sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .anyMatch(row -> row.cells().size() > MOST_COLUMNS)) {
            throw new InputException(
                    "cannot write " + file + ": there are more columns than a sheet holds; write CSV or JSON");
        }
        AtomicFile.write(file, out -> {
            Workbook workbook = new Workbook(out, "HFS Workbench", null);
            sheets.forEach(sheet -> fill(workbook.newWorksheet(sheet.name()), sheet));
            workbook.finish();
        });
    }

    private static void fill(Worksheet target, Sheet sheet) {
        Map<Integer, Integer> widths = new TreeMap<>();
        for (Sheet.Row row : sheet.rows()) {
            for (int column = 0; column < row.cells().size(); column++) {
                Cell cell = row.at(column);
                put(target, row.number() - 1, column, cell);
                widths.merge(
                        column,
                        cell.kind() == Cell.Kind.DATE ? DATE_WIDTH : cell.text().length() + 3,
                        Math::max);
            }
        }
        widths.forEach((column, width) -> target.width(column, Math.min(WIDEST_COLUMN, width)));
        target.range(0, 0, 0, widths.size() - 1)
                .style()
                .bold()
                .fillColor("E8EDF2")
                .set();
        target.freezePane(0, 1);
    }

    private static void put(Worksheet target, int row, int column, Cell cell) {
        if (cell.kind() == Cell.Kind.NUMBER) {
            target.value(row, column, new BigDecimal(cell.text()));
        } else if (cell.kind() == Cell.Kind.DATE) {
            Duration sinceDayZero =
                    Duration.between(LocalDate.of(1899, 12, 30).atStartOfDay(), LocalDateTime.parse(cell.text()));
            target.value(
                    row,
                    column,
                    (double) sinceDayZero.toMillis()
                            / (double) Duration.ofDays(1).toMillis());
            target.style(row, column).format("yyyy-mm-dd hh:mm:ss").set();
        } else if (!cell.isEmpty()) {
            target.value(
                    row,
                    column,
                    TO_ESCAPE
                            .matcher(cell.text())
                            .replaceAll(found -> String.format(
                                    Locale.ROOT, "_x%04X_", (int) found.group().charAt(0))));
        }
    }
}
