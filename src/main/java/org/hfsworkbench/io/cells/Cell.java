package org.hfsworkbench.io.cells;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.hfsworkbench.problem.DueDates;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.WallClock;

/** One cell of a table, read from or bound for a CSV file or a workbook. {@code text} is what a person would see. */
@Internal
public record Cell(Kind kind, String text) {
    public static final Cell EMPTY = new Cell(Kind.TEXT, "");
    private static final Pattern SEPARATOR = Pattern.compile("[,;|\\n]");
    private static final Pattern EXACT_NUMBER = Pattern.compile("-?(0|[1-9]\\d{0,8})(\\.\\d{0,5}[1-9])?");
    private static final Pattern SPACES = Pattern.compile("[\\h\\s_]+");
    private static final Pattern NOTHING = Pattern.compile("[-\u2010-\u2015\u2212]{1,3}");

    /** What a workbook knows about a cell. Everything in a CSV file is text. */
    public enum Kind {
        TEXT,
        /** Written with a decimal point and nothing else. */
        NUMBER,
        /** Written as an ISO date, with a time if the cell has or shows one. */
        DATE,
        /** An error value, or a formula with no saved value. */
        BROKEN
    }

    public static Cell of(String text) {
        return new Cell(Kind.TEXT, text);
    }

    public static Cell of(TimeScale scale, long ticks) {
        return new Cell(Kind.NUMBER, scale.format(ticks));
    }

    public static Cell of(long number) {
        return new Cell(Kind.NUMBER, Long.toString(number));
    }

    public static Cell of(BigDecimal number) {
        return new Cell(Kind.NUMBER, number.toPlainString());
    }

    /** A date and time if there is a clock. A time that comes twice is a text with its offset. */
    public static Cell moment(Optional<WallClock> clock, TimeScale scale, long ticks) {
        return clock.map(wall ->
                        wall.isRepeated(scale, ticks) ? of(wall.format(scale, ticks)) : of(wall.at(scale, ticks)))
                .orElseGet(() -> of(scale, ticks));
    }

    /** A job's due date: as a day if it was given as one. */
    public static Cell due(Instance shop, int job, Optional<WallClock> clock) {
        return DueDates.dayOf(shop, job, clock)
                .map(day -> new Cell(Kind.DATE, day.toString()))
                .orElseGet(() -> moment(clock, shop.scale(), shop.due(job).orElseThrow()));
    }

    public static Cell of(LocalDateTime moment) {
        return new Cell(Kind.DATE, DateTimeFormatter.ISO_LOCAL_DATE_TIME.format(moment));
    }

    /** As a number if it is spelt exactly as one, so that a spreadsheet can sort and filter it. */
    public static Cell typed(String text) {
        if (EXACT_NUMBER.matcher(text).matches()) {
            return new Cell(Kind.NUMBER, text);
        }
        return of(text);
    }

    public static List<Cell> texts(List<String> texts) {
        return texts.stream().map(Cell::of).toList();
    }

    /** What is compared in headers, sheet names and file names. */
    public static String key(String text) {
        String lower = Spelling.clean(text).toLowerCase(Locale.ROOT);
        return Spelling.isPlain(lower) && lower.indexOf('_') < 0
                ? lower
                : SPACES.matcher(lower).replaceAll(" ");
    }

    public boolean isEmpty() {
        return text.isEmpty();
    }

    /** The names in a list such as {@code Saw 1, Saw 2}. A cell whose {@link #key} is a name as a whole is not split. */
    public List<String> listed(Predicate<String> isName) {
        if (isNothing()) {
            return List.of();
        }
        return !SEPARATOR.matcher(text).find() || isName.test(key(text))
                ? List.of(text)
                : SEPARATOR
                        .splitAsStream(text)
                        .map(Spelling::clean)
                        .filter(name -> !name.isEmpty())
                        .toList();
    }

    /** Yes or no, if the cell says one of them. */
    public Optional<Boolean> answer() {
        return switch (text.toLowerCase(Locale.ROOT)) {
            case "yes", "y", "true" -> Optional.of(true);
            case "no", "n", "false" -> Optional.of(false);
            default -> Optional.empty();
        };
    }

    /** Whether the cell is empty, or holds what people write for nothing. */
    public boolean isNothing() {
        return text.isEmpty()
                || (!Character.isLetterOrDigit(text.charAt(0))
                        && NOTHING.matcher(text).matches());
    }

    /** Whether the cell can be no time, date or mark, even a mistyped one. */
    public boolean isWords() {
        return kind == Kind.TEXT
                && !isNothing()
                && Character.isLetter(text.codePointAt(0))
                && answer().isEmpty()
                && !text.equalsIgnoreCase("x");
    }
}
