package org.hfsworkbench.io.cells;

import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Unit;
import org.jspecify.annotations.Nullable;

/** Reads numbers and durations as people type them, and refuses a spelling that could mean two things. */
@Internal
public final class CellNumbers {
    private static final Pattern PLAIN = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d{1,3})?");
    private static final Pattern WHOLE = Pattern.compile("\\d{1,9}");
    private static final Pattern DURATION = Pattern.compile("(\\d{1,7}):([0-5]\\d)(?::([0-5]\\d(?:[.,]\\d{1,6})?))?");
    private static final Pattern AMBIGUOUS = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern GROUPED =
            Pattern.compile("[+-]?[1-9]\\d{0,2}([.,\\h'\u2019])\\d{3}(?:\\1\\d{3}){0,4}(?:(?!\\1)[.,]\\d+)?");
    private static final Pattern DECIMAL = Pattern.compile("\\d*[.,]\\d+");

    private static final Pattern TIME_LIKE = Pattern.compile("[+-]?[.,]?\\d[\\d.,:\\h']*([eE][+-]?\\d+|min|h|s)?");
    private static final Pattern DOTTED_DATE = Pattern.compile("\\d{1,4}\\.\\h?\\d{1,2}\\..*");

    private final Sheet sheet;
    private final IntPredicate mayHoldNumbers;
    private final double minutesInUnit;

    /** Of the sheet's numbers with decimals: whether they have a comma. Few sheets need to know. */
    private @Nullable Set<Boolean> commas;

    CellNumbers(Sheet sheet, IntPredicate mayHoldNumbers) {
        this.sheet = sheet;
        this.mayHoldNumbers = mayHoldNumbers;
        minutesInUnit =
                (double) sheet.conventions().countsIn().orElse(Unit.MINUTES).seconds() / 60;
    }

    private Set<Boolean> commas() {
        if (commas == null) {
            commas = sheet.rows().stream()
                    .flatMap(row -> IntStream.range(0, row.cells().size())
                            .filter(mayHoldNumbers)
                            .mapToObj(row::at))
                    .filter(cell -> cell.kind() == Cell.Kind.TEXT
                            && DECIMAL.matcher(cell.text()).matches()
                            && !AMBIGUOUS.matcher(cell.text()).matches())
                    .map(cell -> cell.text().contains(","))
                    .collect(Collectors.toSet());
        }
        return commas;
    }

    /** The sheet's other numbers show which mark is its decimal one. */
    private boolean isDecimalMark(boolean isComma) {
        return commas().equals(Set.of(isComma)) || (!isComma && commas().isEmpty() && sheet.delimiter() == ',');
    }

    public static boolean looksLikeTime(Cell cell) {
        return cell.kind() == Cell.Kind.BROKEN
                || (TIME_LIKE.matcher(cell.text()).matches()
                        && !DOTTED_DATE.matcher(cell.text()).matches());
    }

    /** The cell's number; {@code h:mm} comes back in the sheet's unit, or else in minutes. */
    double parse(Cell cell) {
        String text = cell.text();
        if (cell.kind() == Cell.Kind.BROKEN) {
            throw new InputException("'" + text
                    + "' is an error or a formula with no saved value; recalculate the workbook and save it again");
        } else if (cell.kind() == Cell.Kind.DATE) {
            throw new InputException("the cell holds the date " + text
                    + ", not a length of time; format it as a number and type the value again");
        } else if (cell.kind() == Cell.Kind.NUMBER) {
            return Double.parseDouble(text);
        } else if (WHOLE.matcher(text).matches()) {
            return Integer.parseInt(text);
        }
        Matcher duration = DURATION.matcher(text);
        if (duration.matches()) {
            double seconds = duration.group(3) == null
                    ? 0
                    : Double.parseDouble(duration.group(3).replace(',', '.'));
            return (Long.parseLong(duration.group(1)) * 60 + Integer.parseInt(duration.group(2)) + seconds / 60)
                    / minutesInUnit;
        }
        String plain = withoutGrouping(text).replace(',', '.');
        if (!PLAIN.matcher(plain).matches()) {
            throw new InputException(
                    "'" + text + "' is not a time; write a number such as 12.5, or h:mm, with no unit");
        }
        return Double.parseDouble(plain);
    }

    /** Whether a cell that was read as decimals could as well have a mark between thousands. A count seldom has decimals, whatever the other numbers show. */
    boolean mayHaveThousands(Cell cell, boolean isCount) {
        return cell.kind() == Cell.Kind.TEXT
                && sheet.conventions().decimalComma().isEmpty()
                && AMBIGUOUS.matcher(cell.text()).matches()
                && (isCount || commas().isEmpty());
    }

    private String withoutGrouping(String text) {
        if (AMBIGUOUS.matcher(text).matches()) {
            Optional<Boolean> stated = sheet.conventions().decimalComma();
            if (stated.isPresent()) {
                return stated.get() == text.contains(",") ? text : text.replaceAll("[.,]", "");
            } else if (isDecimalMark(text.contains(","))) {
                return text;
            }
            throw new InputException("'" + text + "' is ambiguous: the mark may separate thousands or decimals; write "
                    + text.replaceAll("[.,]", "") + " for the one, or " + text
                    + "0 for the other, or set Decimal to comma or point");
        }
        Matcher grouped = GROUPED.matcher(text);
        return grouped.matches() ? text.replace(grouped.group(1), "") : text;
    }
}
