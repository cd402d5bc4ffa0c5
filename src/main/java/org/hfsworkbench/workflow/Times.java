package org.hfsworkbench.workflow;

import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/**
 * Reads moments and lengths of time as a user types them, into the shop's unit.
 *
 * @param planEnds in thousandths; a time of day alone must come once before it
 */
@Internal
public record Times(Optional<WallClock> clock, Unit unit, Optional<Dates.Order> dates, long planEnds) {
    /** In place of the plan's end. */
    static final long NO_PLAN = -1;

    private static final Pattern DURATION =
            Pattern.compile("(\\d{1,12}(?:\\.\\d{1,9})?) ?(s|min|h|d)?|(\\d{1,7}):([0-5]\\d)");

    /** A number, a date and time, or a time of day. {@code what} names it in a complaint. */
    public double moment(String what, String text) {
        boolean isTimeOfDay = clock.isPresent()
                && !text.matches("\\d+")
                && Dates.timeOfDay(text).isPresent();
        if (!isTimeOfDay && !Dates.isDate(text)) {
            return read(what, text, ", or a date and time");
        }
        WallClock wall = clock.orElseThrow(() -> new InputException(
                what + " " + text + " needs to know when the plan begins; add Begin to the settings, or give --begin"));
        long moment = isTimeOfDay ? wall.thousandthsUntil(onTheOnlyDay(what, text, wall)) : dated(what, text, wall);
        if (moment < 0) {
            throw new InputException(what + " " + text + " is before the plan begins, at "
                    + wall.format(new TimeScale(0), 0) + "; check the date");
        }
        return (double) moment / 1000;
    }

    private long dated(String what, String text, WallClock wall) {
        Dates.Stamp stamp = Dates.stamp(text, dates);
        stamp.doubtOn(wall).ifPresent(doubt -> {
            throw new InputException(what + " " + doubt);
        });
        return stamp.on(wall);
    }

    private LocalDateTime onTheOnlyDay(String what, String text, WallClock wall) {
        LocalDateTime today = wall.begin()
                .toLocalDate()
                .atStartOfDay()
                .plus(Dates.timeOfDay(text).orElseThrow());
        LocalDateTime first = today.isBefore(wall.begin()) ? today.plusDays(1) : today;
        if (planEnds == NO_PLAN) {
            throw new InputException(what + " " + text + " may be on any day; add the date, as in " + first);
        } else if (wall.thousandthsUntil(first.plusDays(1)) <= planEnds) {
            throw new InputException(
                    what + " " + text + " comes on several days of the plan; add the date, as in " + first);
        }
        if (!first.equals(today) && wall.thousandthsUntil(first) > planEnds) {
            throw new InputException(what + " " + text
                    + " is no time of day within the plan; add the date, or write a length of time as 90min");
        }
        return first;
    }

    /** A number, {@code h:mm}, or a number with a unit. */
    public double duration(String what, String text) {
        return read(what, text, "");
    }

    private double read(String what, String text, String orElse) {
        Matcher time = DURATION.matcher(text);
        if (!time.matches()) {
            throw new InputException(
                    what + " '" + text + "' is no time; write a number such as 90, or 1:30, 90min or 1.5h" + orElse);
        }
        Unit given = time.group(3) != null
                ? Unit.MINUTES
                : time.group(2) == null
                        ? unit
                        : Arrays.stream(Unit.values())
                                .filter(known -> known.toString().startsWith(time.group(2)))
                                .findFirst()
                                .orElseThrow();
        double number = time.group(3) != null
                ? 60.0 * Integer.parseInt(time.group(3)) + Integer.parseInt(time.group(4))
                : Double.parseDouble(time.group(1));
        return Math.rint(1000 * number * (double) given.seconds() / (double) unit.seconds()) / 1000;
    }
}
