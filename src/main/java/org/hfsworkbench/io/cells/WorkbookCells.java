package org.hfsworkbench.io.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.CellType;
import org.hfsworkbench.problem.Spelling;
import org.jspecify.annotations.Nullable;

/** A workbook's cells as a person sees them: saved values, dates, durations and leading zeros. */
final class WorkbookCells {
    /** Spreadsheets show 15 digits; the rest is binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final long MILLIS_PER_DAY = 86_400_000;
    private static final double LAST_DAY = 2_958_465;

    /** What a number format makes of a number. {@code digits} is how many it is padded to with zeros. */
    private record Shape(boolean date, boolean duration, int digits) {
        static final Shape PLAIN = new Shape(false, false, 0);

        static Shape of(CellStyle style) {
            int id = style.getDataFormat();
            String code = Objects.requireNonNullElse(style.getDataFormatString(), "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|^reserved.*", "");
            return new Shape(
                    (id >= 14 && id <= 17) || id == 22 || code.matches(".*[dy].*"),
                    (id >= 18 && id <= 21) || (id >= 45 && id <= 47) || code.matches(".*([hs]|\\[m).*"),
                    code.matches("0+") ? code.length() : 0);
        }
    }

    private final LocalDateTime dayZero;
    private final Map<Short, Shape> shapes = new HashMap<>();

    WorkbookCells(boolean countsFrom1904) {
        dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    Cell read(org.apache.poi.ss.usermodel.Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        Cell unsaved = formula ? new Cell(Cell.Kind.BROKEN, "=...") : Cell.EMPTY;
        return switch (formula ? cell.getCachedFormulaResultType() : cell.getCellType()) {
            // Only the rich text has escapes such as _x000D_ decoded exactly once, wherever the text is stored.
            case STRING -> Cell.of(Spelling.clean(cell.getRichStringCellValue().getString()));
            case BOOLEAN -> Cell.of(Boolean.toString(cell.getBooleanCellValue()));
            case ERROR -> new Cell(Cell.Kind.BROKEN, cell.getStringCellValue().replaceFirst("^ERROR:\\s*", ""));
            case NUMERIC -> {
                try {
                    yield number(cell.getNumericCellValue(), cell.getCellStyle());
                } catch (NumberFormatException | IllegalStateException e) {
                    yield cell.getStringCellValue().isEmpty()
                            ? unsaved
                            : new Cell(Cell.Kind.BROKEN, cell.getStringCellValue());
                }
            }
            default -> unsaved;
        };
    }

    private Cell number(double number, @Nullable CellStyle style) {
        Shape shape = style == null ? Shape.PLAIN : shapes.computeIfAbsent(style.getIndex(), index -> Shape.of(style));
        if ((shape.date() || shape.duration()) && number >= 0 && number < LAST_DAY) {
            Duration length = Duration.ofMillis(Math.round(number * MILLIS_PER_DAY));
            return shape.date()
                    ? new Cell(Cell.Kind.DATE, dayZero.plus(length).toString())
                    : Cell.of(String.format(
                                    Locale.ROOT,
                                    "%d:%02d:%02d.%03d",
                                    length.toHours(),
                                    length.toMinutesPart(),
                                    length.toSecondsPart(),
                                    length.toMillisPart())
                            .replaceFirst("(:00)?\\.000$", ""));
        }
        String text =
                BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros().toPlainString();
        boolean padded = text.length() < shape.digits() && text.matches("\\d+");
        return new Cell(Cell.Kind.NUMBER, padded ? "0".repeat(shape.digits() - text.length()) + text : text);
    }
}
