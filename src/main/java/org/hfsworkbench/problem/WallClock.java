package org.hfsworkbench.problem;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/**
 * Ties a schedule's time 0 and unit to the calendar.
 *
 * @param zone the plant's own. Lengths are then real time, whatever the clocks do; with none, the clocks never change
 * @hidden
 */
@Internal
public record WallClock(LocalDateTime begin, Unit unit, Optional<ZoneId> zone) {
    /** For so many years from the beginning, shifts follow the changes of the clocks. */
    public static final int YEARS = 3;

    private static final long LAST_SECOND =
            LocalDate.of(9999, 1, 1).atStartOfDay().toEpochSecond(ZoneOffset.UTC);

    public WallClock(LocalDateTime begin, Unit unit) {
        this(begin, unit, Optional.empty());
    }

    /** A clock if there is a beginning; in minutes unless there is a unit. */
    public static Optional<WallClock> of(Optional<LocalDateTime> begin, Optional<Unit> unit, Optional<ZoneId> zone) {
        return begin.map(moment -> new WallClock(moment, unit.orElse(Unit.MINUTES), zone));
    }

    /** Whether the moment has a date of four digits. */
    public boolean reaches(TimeScale scale, long ticks) {
        return Math.abs(ticks) / scale.ticksPerUnit() * unit.seconds()
                <= LAST_SECOND - begin.toEpochSecond(ZoneOffset.UTC);
    }

    private ZonedDateTime zoned(LocalDateTime moment) {
        return moment.atZone(zone.orElse(ZoneOffset.UTC));
    }

    private ZonedDateTime zoned(TimeScale scale, long ticks) {
        long thousandths = ticks * (1000 / scale.ticksPerUnit());
        if (!reaches(scale, ticks)) {
            throw new InputException("in " + unit + " the schedule runs past the year 9998; check --unit");
        }
        return zoned(begin).toInstant().plusMillis(thousandths * unit.seconds()).atZone(zone.orElse(ZoneOffset.UTC));
    }

    public LocalDateTime at(TimeScale scale, long ticks) {
        return zoned(scale, ticks).toLocalDateTime();
    }

    /** Whether the clocks show this moment's time twice, as they are put back. */
    public boolean isRepeated(TimeScale scale, long ticks) {
        return zone.filter(own -> own.getRules().getTransition(at(scale, ticks)) != null)
                .isPresent();
    }

    /** Such as {@code 2027-01-04 06:00}, with the offset if that time comes twice. */
    public String format(TimeScale scale, long ticks) {
        return at(scale, ticks).toString().replace('T', ' ')
                + (isRepeated(scale, ticks) ? zoned(scale, ticks).getOffset() : "");
    }

    /** The day that ends at a moment. */
    public LocalDate dayUntil(TimeScale scale, long ticks) {
        return at(scale, ticks).minusHours(12).toLocalDate();
    }

    /** A moment in thousandths of the unit since the beginning. A time that comes twice is the first. */
    public long thousandthsUntil(LocalDateTime moment) {
        return thousandthsUntil(zoned(moment).toInstant());
    }

    public long thousandthsUntil(Instant moment) {
        return Math.round(
                (double) Duration.between(zoned(begin).toInstant(), moment).toMillis() / (double) unit.seconds());
    }

    public long secondsUntil(LocalDateTime moment) {
        return Duration.between(zoned(begin), zoned(moment)).toSeconds();
    }

    /** The changes of the clocks within {@link #YEARS}. */
    public List<ZoneOffsetTransition> changes() {
        ZoneRules rules = zone.orElse(ZoneOffset.UTC).getRules();
        return Stream.iterate(
                        rules.nextTransition(zoned(begin).toInstant()),
                        change -> change != null && change.getDateTimeBefore().isBefore(begin.plusYears(YEARS)),
                        change -> rules.nextTransition(change.getInstant()))
                .toList();
    }

    /** Whether a moment lies beyond the {@link #changes}. */
    public boolean missesChangesBy(TimeScale scale, long ticks) {
        return !changes().isEmpty()
                && (!reaches(scale, ticks) || at(scale, ticks).isAfter(begin.plusYears(YEARS)));
    }

    /** The clock to show: a given beginning comes first, then a plan's own clock, then the shop's. The shop's zone holds for all. */
    public static Optional<WallClock> shown(
            Optional<LocalDateTime> begin, Optional<Unit> unit, Optional<WallClock> ofPlan, Instance shop) {
        Optional<ZoneId> zone = shop.clock().flatMap(WallClock::zone).or(() -> ofPlan.flatMap(WallClock::zone));
        return of(begin, unit.or(() -> shop.clock().map(WallClock::unit)), zone)
                .or(() -> ofPlan.map(clock -> new WallClock(clock.begin, clock.unit, zone)))
                .or(shop::clock);
    }
}
