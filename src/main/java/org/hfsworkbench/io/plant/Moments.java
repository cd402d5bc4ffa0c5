package org.hfsworkbench.io.plant;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/** Reads a moment from a cell: a number in the shop's unit or, if the shop has a clock, a date and time. */
@Internal
public record Moments(Optional<WallClock> clock, Findings findings) {
    private static final Pattern DATE = Pattern.compile("\\d{1,4}([-./])\\d{1,2}\\1\\d{2,4}(?![\\d.,]).*");

    /** As a number of minutes this would be decades away. */
    private static final Pattern COMPACT_DATE = Pattern.compile("(20\\d\\d)(0[1-9]|1[0-2])([0-3]\\d)");

    private static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);
    private static final int NEAR_DAYS = 366;

    /** The cell that reads back as this moment: a date where the shop has a clock and whole seconds hold it. Midnight as an end is text, which reads back with no doubt. */
    public static Cell cell(Instance instance, long ticks, boolean isEnd) {
        return instance.clock()
                .filter(wall -> wall.reaches(instance.scale(), ticks))
                .filter(wall -> !wall.isRepeated(instance.scale(), ticks))
                .map(wall -> wall.at(instance.scale(), ticks))
                .filter(moment -> moment.equals(moment.truncatedTo(ChronoUnit.SECONDS)) && moment.getYear() > 1901)
                .map(moment -> isEnd && moment.toLocalTime().equals(LocalTime.MIDNIGHT)
                        ? Cell.of(moment.toString().replace('T', ' '))
                        : Cell.of(moment))
                .orElseGet(() -> Cell.of(instance.scale(), ticks));
    }

    /** Whether the cell holds a date with no time of day. */
    boolean isDay(Cell cell) {
        return isDate(cell) ? !Dates.hasTime(cell.text()) : isCompactDate(cell);
    }

    private boolean isCompactDate(Cell cell) {
        return clock.filter(wall -> wall.unit() != Unit.SECONDS).isPresent()
                && COMPACT_DATE.matcher(cell.text()).matches();
    }

    private static LocalDateTime compactDate(Cell cell) {
        return Dates.parse(COMPACT_DATE.matcher(cell.text()).replaceFirst("$1-$2-$3"));
    }

    /** The day of a shift or a holiday. Empty after an error. */
    Optional<LocalDate> day(Table table, Sheet.Row row, int column) {
        List<LocalDate> day = new ArrayList<>();
        findings.attempt(table.placeOf(row, column), () -> {
            Cell cell = row.at(column);
            requireClock(cell);
            LocalDateTime moment = COMPACT_DATE.matcher(cell.text()).matches()
                    ? compactDate(cell)
                    : table.date(row, column).written();
            if (!moment.toLocalTime().equals(LocalTime.MIDNIGHT)) {
                throw new InputException(
                        "this is a whole day, so it has no time; write the date alone, or use the table downtime");
            }
            day.add(moment.toLocalDate());
        });
        return day.stream().findFirst();
    }

    private WallClock requireClock(Cell cell) {
        return clock.orElseThrow(() -> new InputException("the date " + cell.text()
                + " needs to know when the plan begins; add Begin to the settings, or give --begin"));
    }

    /** A date alone is the day's end. Throws if the cell is no moment. */
    double end(Table table, Sheet.Row row, int column) {
        return read(table, row, column, true);
    }

    /** A date alone is the day's beginning. */
    double beginning(Table table, Sheet.Row row, int column) {
        return read(table, row, column, false);
    }

    /** A ready or release time: 0 if the cell is empty or faulty, or its date is past. */
    double fromNowOn(Table table, Sheet.Row row, int column) {
        if (clock.isEmpty() || !isDate(row.at(column))) {
            warnOfSerialDate(table.peek(row, column), table.placeOf(row, column));
            return table.moment(row, column);
        }
        double[] time = {0};
        findings.attempt(table.placeOf(row, column), () -> time[0] = Math.max(0, beginning(table, row, column)));
        return time[0];
    }

    /** A date that has lost its format shows as the days since 1900. */
    private void warnOfSerialDate(double time, String place) {
        if (clock.filter(wall -> Math.abs(time
                                - (double) ChronoUnit.DAYS.between(
                                        SERIAL_ZERO, wall.begin().toLocalDate()))
                        < NEAR_DAYS)
                .isPresent()) {
            findings.warnOnce(
                    place,
                    "this number is read as " + clock.orElseThrow().unit()
                            + " after the beginning, but looks like a spreadsheet's date; if it is one, format it as a date");
        }
    }

    private static boolean isDate(Cell cell) {
        return cell.kind() == Cell.Kind.DATE
                || (cell.kind() == Cell.Kind.TEXT
                        && (DATE.matcher(cell.text()).matches() || Dates.isDate(cell.text()))
                        && !cell.text().matches("\\d{1,3}(\\.\\d{3})+"));
    }

    private double read(Table table, Sheet.Row row, int column, boolean dayEnd) {
        Cell cell = row.at(column);
        if (isCompactDate(cell)) {
            return (double) requireClock(cell)
                            .thousandthsUntil(compactDate(cell).plusDays(dayEnd ? 1 : 0))
                    / 1000;
        }
        if (!isDate(cell)) {
            double time = table.parse(row, column);
            if (cell.text().contains(":")) {
                findings.warnOnce(
                        table.placeOf(row, column), "h:mm here is the time after the plan begins, not a time of day");
            }
            warnOfSerialDate(time, table.placeOf(row, column));
            return (double) TimeScale.momentThousandths(Math.rint(time * 1000) / 1000) / 1000;
        }
        WallClock wall = requireClock(cell);
        Dates.Stamp moment = table.date(row, column);
        moment.doubtOn(wall)
                .ifPresent(doubt -> findings.warn(table.placeOf(row, column), doubt + "; the first is taken"));
        boolean alone = !Dates.hasTime(cell.text());
        // Programs give a date alone these forms. Midnight that is meant is typed as 00:00.
        if (dayEnd
                && cell.text().matches(cell.kind() == Cell.Kind.DATE ? ".*T00:00(:00)?" : ".*[ T]00:00:00(\\.0+)?")) {
            findings.warnOnce(
                    table.placeOf(row, column),
                    "00:00:00 is the beginning of that day; if its end is meant, write the date alone"
                            + (cell.kind() == Cell.Kind.DATE ? ", in a format that shows no time" : ""));
        }
        return (double)
                        (dayEnd && alone
                                ? wall.thousandthsUntil(moment.written().plusDays(1))
                                : moment.on(wall))
                / 1000;
    }
}
