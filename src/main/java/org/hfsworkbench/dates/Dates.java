package org.hfsworkbench.dates;

import java.math.BigDecimal;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.WallClock;

/**
 * Reads dates and times of day as people and spreadsheets write them, and never guesses which number is the month.
 *
 * @hidden
 */
@Internal
public final class Dates {
    private static final int DAY = 86_400;
    private static final int CENTURY = 2000;
    private static final String TIME = "(?:(?:T|,?\\h+)(?<time>\\d.*))?";
    private static final Pattern TIME_OF_DAY = Pattern.compile(
            "(?i)(\\d\\d?)(?::([0-5]\\d)(?::([0-5]\\d(?:\\.\\d{1,9})?))?)?\\h*(?:([ap])\\.?\\h?m\\.?)?");

    private static final Pattern ZONED = Pattern.compile(
            "(?<local>.*\\d:\\d\\d(?::[\\d.]+)?(?:\\h*[AP]M)?)\\h*(?![AP]M$)(?<zone>(?:[A-Z]{1,5}\\h*)?[+-]\\d\\d?(?::?\\d\\d)?(?:\\[.*])?|[A-Z]{1,5}|\\w+/\\w+)");

    /** As work lists have it, thousands of times. */
    private static final Pattern WRITTEN = Pattern.compile("[-\\d]{10}[ T][\\d:.]+");

    private static final Pattern OFFSET =
            Pattern.compile("Z|UTC|GMT|(?:(?:UTC|GMT)\\h*)?([+-]\\d\\d?(?::?\\d\\d)?)(?:\\[.*])?");

    /** Here {@code month} and {@code day} may be swapped. */
    private static final Pattern EITHER_WAY = Pattern.compile(
            "(?<month>\\d\\d?)(?<mark>[/-])(?<day>\\d\\d?)\\k<mark>(?<year>\\d{4}|(?<=/)\\d\\d)" + TIME);

    private static final List<Pattern> FORMS = Stream.concat(
                    Stream.of(
                                    "(?<year>\\d{4})(?<mark>[-/.])(?<month>\\d\\d?)\\k<mark>(?<day>\\d\\d?)",
                                    "(?<day>\\d\\d?)\\.\\h?(?<month>\\d\\d?)\\.\\h?(?<year>\\d{4}|\\d\\d)",
                                    "(?<day>\\d\\d?)[-.\\h]+(?<month>[A-Za-z]{3,9})[-.,\\h]+(?<year>\\d{4}|\\d\\d)",
                                    "(?<month>[A-Za-z]{3,9})\\.?\\h+(?<day>\\d\\d?),?\\h+(?<year>\\d{4})")
                            .map(date -> Pattern.compile(date + TIME)),
                    Stream.of(EITHER_WAY))
            .toList();

    /**
     * How a date such as {@code 1/4/2027} is meant.
     *
     * @hidden
     */
    public enum Order {
        DAY_FIRST,
        MONTH_FIRST;

        public static Order parse(String text) {
            return switch (text.toLowerCase(Locale.ROOT).replaceAll("[^a-z]", "")) {
                case "dayfirst", "dmy" -> DAY_FIRST;
                case "monthfirst", "mdy" -> MONTH_FIRST;
                default ->
                    throw new InputException("'" + text + "' is no order of dates; write day-first or month-first");
            };
        }

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /**
     * A date and time as it is written, perhaps with its zone.
     *
     * @hidden
     */
    public record Stamp(String text, LocalDateTime written, Optional<ZoneId> zone) {
        /** On the plant's own clock, which must have a zone if this has one. */
        public LocalDateTime local(Optional<ZoneId> ofPlant) {
            return zone.map(own -> written.atZone(own)
                            .withZoneSameInstant(ofPlant.orElseThrow(() -> unreadable(text)))
                            .toLocalDateTime())
                    .orElse(written);
        }

        /** In thousandths of the clock's unit since its beginning. */
        public long on(WallClock clock) {
            LocalDateTime local = local(clock.zone());
            return zone.map(own -> clock.thousandthsUntil(written.atZone(own).toInstant()))
                    .orElseGet(() -> clock.thousandthsUntil(local));
        }

        /** Why it is not one moment, on the night when the clocks change. */
        public Optional<String> doubtOn(WallClock clock) {
            return clock.zone()
                    .filter(own -> zone.isEmpty() && hasTime(text))
                    .map(own -> own.getRules().getTransition(written))
                    .map(change -> "'" + text + "' " + (change.isGap() ? "is skipped" : "comes twice")
                            + " when the clocks change; add its offset, " + change.getOffsetBefore() + " or "
                            + change.getOffsetAfter());
        }
    }

    private Dates() {}

    /** A zone such as {@code Europe/Berlin}, in any letter case. */
    public static ZoneId zone(String text) {
        Set<String> known = ZoneId.getAvailableZoneIds();
        String name = text.replace(' ', '_');
        return known.stream()
                .filter(id -> id.equalsIgnoreCase(name) && (id.contains("/") || id.matches("UTC|GMT|CET|EET|WET")))
                .findFirst()
                .map(ZoneId::of)
                .or(() -> offset(text))
                .orElseThrow(() -> new InputException("'" + text + "' is no time zone; "
                        + Spelling.nearest(name, new TreeSet<>(known))
                                .or(() -> known.stream()
                                        .sorted()
                                        .filter(id -> id.endsWith("/" + name))
                                        .findFirst())
                                .filter(id -> id.contains("/"))
                                .map(id -> "did you mean '" + id + "'?")
                                .orElse("write it as Europe/Berlin or America/Chicago")));
    }

    private static Optional<ZoneId> offset(String text) {
        Matcher offset = OFFSET.matcher(text);
        try {
            return offset.matches()
                    ? Optional.of(ZoneOffset.of(
                            offset.group(1) == null ? "Z" : offset.group(1).replaceFirst("^(.)(\\d(:|$))", "$10$2")))
                    : Optional.empty();
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    /** Like {@link #parse}, but with an offset or a zone after the time, if there is one. An abbreviation such as CST names several. */
    public static Stamp stamp(String text, Optional<Order> order) {
        Matcher zoned = ZONED.matcher(text);
        Optional<ZoneId> zone = WRITTEN.matcher(text).matches() || !zoned.matches()
                ? Optional.empty()
                : zoned.group("zone").matches("\\w+/\\w+")
                        ? Optional.of(zone(zoned.group("zone")))
                        : offset(zoned.group("zone"));
        return new Stamp(text, parse(zone.isPresent() ? zoned.group("local") : text, order), zone);
    }

    private static Optional<Matcher> match(String text) {
        for (Pattern form : FORMS) {
            Matcher date = form.matcher(text);
            if (date.matches()) {
                return Optional.of(date);
            }
        }
        return Optional.empty();
    }

    public static boolean isDate(String text) {
        return text.length() > 5 && match(text).isPresent();
    }

    public static boolean hasTime(String text) {
        return match(text).filter(date -> date.group("time") != null).isPresent();
    }

    /** Whether the text is a date whose spelling does not say which number is the month. */
    public static boolean needsOrder(String text) {
        return EITHER_WAY.matcher(text).matches();
    }

    /** The order that a date shows by a number above 12. */
    public static Optional<Order> shownBy(String text) {
        if (text.isEmpty() || !Character.isDigit(text.charAt(0))) {
            return Optional.empty();
        }
        Matcher date = EITHER_WAY.matcher(text);
        if (!date.matches() || Integer.parseInt(date.group("month")) > 12 == Integer.parseInt(date.group("day")) > 12) {
            return Optional.empty();
        }
        return Optional.of(Integer.parseInt(date.group("month")) > 12 ? Order.DAY_FIRST : Order.MONTH_FIRST);
    }

    /** With no other date and no setting to go by. */
    public static LocalDateTime parse(String text) {
        return parse(text, Optional.empty());
    }

    /** A date alone is its midnight. */
    public static LocalDateTime parse(String text, Optional<Order> order) {
        Matcher date = match(text).orElseThrow(() -> unreadable(text));
        String time = date.group("time");
        boolean swapped = needsOrder(text) && isDayFirst(text, date, order);
        int year = Integer.parseInt(date.group("year")) + (date.group("year").length() == 2 ? CENTURY : 0);
        if (year < 1901) {
            throw new InputException(
                    "'" + text + "' has no date from 1901 to 9999; write the date as well as the time");
        }
        try {
            return LocalDate.of(
                            year,
                            month(date.group(swapped ? "day" : "month")),
                            Integer.parseInt(date.group(swapped ? "month" : "day")))
                    .atStartOfDay()
                    .plus(
                            time == null
                                    ? Duration.ZERO
                                    : timeOfDay(time)
                                            .filter(known -> !time.chars().allMatch(Character::isDigit))
                                            .orElseThrow(() -> unreadable(text)));
        } catch (DateTimeException e) {
            throw new InputException(complaintAbout(text), e);
        }
    }

    private static boolean isDayFirst(String text, Matcher date, Optional<Order> order) {
        Optional<Order> shown = shownBy(text);
        if (order.isPresent() && shown.isPresent() && !order.equals(shown)) {
            throw new InputException("'" + text + "' is " + shown.get() + ", but the other dates or the setting are "
                    + order.get() + "; write all dates in one way");
        }
        int first = Integer.parseInt(date.group("month"));
        int second = Integer.parseInt(date.group("day"));
        if (order.isEmpty() && shown.isEmpty() && first != second && first <= 12) {
            throw new InputException(
                    "'" + text
                            + "' may have the day or the month first; write it as 2027-01-04 06:00 is written, or set Dates, or --dates, to day-first or month-first");
        }
        return order.or(() -> shown).equals(Optional.of(Order.DAY_FIRST));
    }

    private static int month(String text) {
        return Character.isDigit(text.charAt(0))
                ? Integer.parseInt(text)
                : Arrays.stream(Month.values())
                        .filter(month -> month.name().startsWith(text.toUpperCase(Locale.ROOT)))
                        .mapToInt(Month::getValue)
                        .findFirst()
                        .orElse(0);
    }

    private static InputException unreadable(String text) {
        return new InputException(complaintAbout(text));
    }

    private static String complaintAbout(String text) {
        Matcher zoned = ZONED.matcher(text);
        return zoned.matches()
                ? "'" + text + "' has the time zone " + zoned.group("zone")
                        + (offset(zoned.group("zone")).isPresent()
                                        || zoned.group("zone").contains("/")
                                ? "; set Zone, or --zone, to the plant's own, such as Europe/Berlin"
                                : ", which may be several; write its offset, such as +01:00, and set Zone to the plant's own")
                : "'" + text + "' is not a date and time; write it as 2027-01-04T06:00";
    }

    /** Since midnight, for a text such as {@code 6}, {@code 06:00}, {@code 24:00} or {@code 6:00 PM}. */
    public static Optional<Duration> timeOfDay(String text) {
        Matcher time = TIME_OF_DAY.matcher(text);
        if (!time.matches()) {
            return Optional.empty();
        }
        int hour = Integer.parseInt(time.group(1));
        String half = time.group(4);
        Duration since = Duration.ofHours(half == null ? hour : hour % 12 + (half.equalsIgnoreCase("p") ? 12 : 0))
                .plusMinutes(Integer.parseInt(Objects.requireNonNullElse(time.group(2), "0")))
                .plusNanos(new BigDecimal(Objects.requireNonNullElse(time.group(3), "0"))
                        .movePointRight(9)
                        .longValue());
        return Optional.of(since)
                .filter(known -> known.toSeconds() <= DAY && (half == null || (hour >= 1 && hour <= 12)));
    }
}
