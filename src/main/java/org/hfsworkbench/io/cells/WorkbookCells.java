package org.hfsworkbench.io.cells;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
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
    /** A formula with no saved value. */
    static final Cell UNSAVED = new Cell(Cell.Kind.BROKEN, "=...");

    /** Spreadsheets show 15 digits; the rest is binary noise. */
    private static final MathContext SHOWN = new MathContext(15);

    private static final long MILLIS_PER_DAY = 86_400_000;
    private static final double LAST_DAY = 2_958_465;

    /** No length of time is ten years, so a cell that shows only the time of so large a number holds a date. */
    private static final double LONGEST_DURATION = 3653;

    /** What a number format shows of a number. {@code digits} is how many it is padded to with zeros. */
    private record Shape(boolean date, boolean time, boolean seconds, int digits) {
        static final Shape PLAIN = new Shape(false, false, false, 0);

        static Shape of(CellStyle style, boolean isLong) {
            String code = Objects.requireNonNullElse(style.getDataFormatString(), "")
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+])[^]]*]|general|^reserved.*", "");
            code = code.isEmpty() ? builtIn(style.getDataFormat(), isLong) : code;
            return new Shape(
                    code.matches(".*[dy].*"),
                    code.matches(".*([hs]|\\[m).*"),
                    code.contains("s"),
                    code.matches("0+") ? code.length() : 0);
        }

        /**
         * The East Asian and Thai formats, which a workbook names only by their numbers. Some are a date in one language and a
         * time in another, and go by the number's size.
         */
        private static String builtIn(int id, boolean isLong) {
            return switch (id) {
                case 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58, 71, 72, 73, 74, 81 -> "y-m-d";
                case 32, 75 -> "h:mm";
                case 33, 76, 78, 79, 80 -> "h:mm:ss";
                case 34, 35, 52, 53, 55, 56 -> isLong ? "y-m-d" : "h:mm";
                case 77 -> "y-m-d h:mm";
                default -> "";
            };
        }
    }

    private final LocalDateTime dayZero;

    /** By style, for numbers up to the longest duration and for larger ones. */
    private final Map<Short, Shape> shortShapes = new HashMap<>();

    private final Map<Short, Shape> longShapes = new HashMap<>();

    WorkbookCells(boolean countsFrom1904) {
        dayZero = (countsFrom1904 ? LocalDate.of(1904, 1, 1) : LocalDate.of(1899, 12, 30)).atStartOfDay();
    }

    Cell read(org.apache.poi.ss.usermodel.Cell cell) {
        boolean formula = cell.getCellType() == CellType.FORMULA;
        Cell unsaved = formula ? UNSAVED : Cell.EMPTY;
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
        boolean isLong = number > LONGEST_DURATION;
        Shape shape = style == null
                ? Shape.PLAIN
                : (isLong ? longShapes : shortShapes)
                        .computeIfAbsent(style.getIndex(), index -> Shape.of(style, isLong));
        if ((shape.date() || shape.time()) && number >= 0 && number < LAST_DAY) {
            Duration length = Duration.ofMillis(Math.round(number * MILLIS_PER_DAY));
            return shape.date() || isLong ? date(dayZero.plus(length), shape) : duration(length, shape);
        }
        String text =
                BigDecimal.valueOf(number).round(SHOWN).stripTrailingZeros().toPlainString();
        boolean padded = text.length() < shape.digits() && text.matches("\\d+");
        return new Cell(Cell.Kind.NUMBER, padded ? "0".repeat(shape.digits() - text.length()) + text : text);
    }

    /** Midnight is a time of day only where the format shows one. */
    private static Cell date(LocalDateTime moment, Shape shape) {
        boolean alone = !shape.time() && moment.toLocalTime().equals(LocalTime.MIDNIGHT);
        return new Cell(Cell.Kind.DATE, alone ? moment.toLocalDate().toString() : moment.toString());
    }

    private static Cell duration(Duration length, Shape shape) {
        return Cell.of(String.format(
                        Locale.ROOT,
                        "%d:%02d:%02d.%03d",
                        length.toHours(),
                        length.toMinutesPart(),
                        length.toSecondsPart(),
                        length.toMillisPart())
                .replaceFirst(shape.seconds() ? "\\.000$" : "(:00)?\\.000$", ""));
    }
}
