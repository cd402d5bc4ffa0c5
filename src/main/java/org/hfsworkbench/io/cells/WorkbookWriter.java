package org.hfsworkbench.io.cells;

import java.io.IOException;
import java.io.OutputStream;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.jspecify.annotations.Nullable;

/** Writes sheets as an .xlsx workbook. Text is stored as text, so no name can become a formula. */
@Internal
public final class WorkbookWriter {
    private static final int WIDEST_COLUMN = 60;

    /** Room for a filter's button. */
    private static final int HEADER_MARGIN = 3;

    private static final float MARGIN_INCHES = 0.3f;
    private static final int MOST_ROWS = 1_048_576;

    private static final int MOST_COLUMNS = 16_384;

    /** What XML cannot hold, a carriage return, which it would drop, and text that only looks like an escape. */
    private static final Pattern TO_ESCAPE =
            Pattern.compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    /**
     * How a list is printed.
     *
     * @param breaks the numbers of the rows after which a new page begins
     */
    public record Paper(List<Integer> breaks, List<Integer> hiddenColumns) {}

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
        write(file, sheets, Map.of());
    }

    /** {@code papers} has, by name, the sheets that are lists to filter and to print. */
    public static void write(Path file, List<Sheet> sheets, Map<String, Paper> papers) {
        sheets.forEach(sheet -> checkRows(file, sheet.rows().size()));
        if (sheets.stream()
                .flatMap(sheet -> sheet.rows().stream())
                .anyMatch(row -> row.cells().size() > MOST_COLUMNS)) {
            throw new InputException(
                    "cannot write " + file + ": there are more columns than a sheet holds; write CSV or JSON");
        }
        List<List<Integer>> breaks = sheets.stream()
                .map(sheet -> Optional.ofNullable(papers.get(sheet.name()))
                        .map(Paper::breaks)
                        .orElse(List.of()))
                .toList();
        AtomicFile.write(file, out -> PageBreaks.insert(breaks, out, plain -> writeSheets(plain, sheets, papers)));
    }

    private static void writeSheets(OutputStream out, List<Sheet> sheets, Map<String, Paper> papers)
            throws IOException {
        Workbook workbook = new Workbook(out, "HFS Workbench", null);
        for (Sheet sheet : sheets) {
            Worksheet target = workbook.newWorksheet(sheet.name());
            fill(target, sheet);
            target.pageOrientation("landscape");
            target.setFitToPage(true);
            target.fitToWidth((short) 1);
            target.fitToHeight((short) 0);
            Optional.ofNullable(papers.get(sheet.name())).ifPresent(paper -> layOut(target, sheet, paper));
        }
        workbook.finish();
    }

    private static void layOut(Worksheet target, Sheet sheet, Paper paper) {
        target.setAutoFilter(
                0, 0, sheet.rows().size() - 1, sheet.rows().get(0).cells().size() - 1);
        target.repeatRows(0);
        target.leftMargin(MARGIN_INCHES);
        target.rightMargin(MARGIN_INCHES);
        target.footer("page 1 of ?", Position.RIGHT);
        paper.hiddenColumns().forEach(target::hideColumn);
    }

    private static void fill(Worksheet target, Sheet sheet) {
        Map<Integer, Integer> widths = new TreeMap<>();
        // Most moments come many times.
        Map<Cell, LocalDateTime> moments = new HashMap<>();
        sheet.rows()
                .forEach(row -> row.cells().stream()
                        .filter(cell -> cell.kind() == Cell.Kind.DATE)
                        .forEach(cell -> moments.computeIfAbsent(cell, WorkbookWriter::momentOf)));
        boolean seconds = moments.values().stream()
                .anyMatch(moment -> !moment.truncatedTo(ChronoUnit.MINUTES).equals(moment));
        String dateFormat = "yyyy-mm-dd hh:mm" + (seconds ? ":ss" : "");
        for (Sheet.Row row : sheet.rows()) {
            for (int column = 0; column < row.cells().size(); column++) {
                Cell cell = row.at(column);
                put(target, row.number() - 1, column, cell, moments.get(cell), dateFormat);
                widths.merge(
                        column,
                        (cell.kind() == Cell.Kind.DATE ? dateFormat : cell.text()).length()
                                + (row.number() == 1 ? HEADER_MARGIN : 1),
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

    private static LocalDateTime momentOf(Cell date) {
        return date.text().contains("T")
                ? LocalDateTime.parse(date.text())
                : LocalDate.parse(date.text()).atStartOfDay();
    }

    private static void put(
            Worksheet target, int row, int column, Cell cell, @Nullable LocalDateTime moment, String dateFormat) {
        if (cell.kind() == Cell.Kind.NUMBER) {
            target.value(row, column, new BigDecimal(cell.text()));
        } else if (moment != null) {
            Duration sinceDayZero = Duration.between(LocalDate.of(1899, 12, 30).atStartOfDay(), moment);
            target.value(
                    row,
                    column,
                    (double) sinceDayZero.toMillis()
                            / (double) Duration.ofDays(1).toMillis());
            target.style(row, column)
                    .format(cell.text().contains("T") ? dateFormat : "yyyy-mm-dd")
                    .horizontalAlignment("left")
                    .set();
        } else if (!cell.isEmpty() && cell.text().indexOf('_') < 0 && Spelling.isPlain(cell.text())) {
            target.value(row, column, cell.text());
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
