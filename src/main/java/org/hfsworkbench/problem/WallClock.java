package org.hfsworkbench.problem;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Optional;

/** Ties a schedule's time 0 and unit to the calendar. It counts plain local time, with no daylight saving.
 *
 * @hidden
 */
@Internal
public record WallClock(LocalDateTime begin, Unit unit) {

    /** A clock if there is a beginning; in minutes unless there is a unit. */
    public static Optional<WallClock> of(Optional<LocalDateTime> begin, Optional<Unit> unit) {
        return begin.map(moment -> new WallClock(moment, unit.orElse(Unit.MINUTES)));
    }

    /** Whether the moment has a date of four digits. */
    public boolean reaches(TimeScale scale, long ticks) {
        return Math.abs(ticks) / scale.ticksPerUnit() * unit.seconds()
                <= Duration.between(begin, LocalDate.of(9999, 1, 1).atStartOfDay())
                        .toSeconds();
    }

    public LocalDateTime at(TimeScale scale, long ticks) {
        long thousandths = ticks * (1000 / scale.ticksPerUnit());
        if (!reaches(scale, ticks)) {
            throw new InputException("in " + unit + " the schedule runs past the year 9998; check --unit");
        }
        return begin.plus(Duration.ofMillis(thousandths * unit.seconds()));
    }

    /** Such as {@code 2027-01-04 06:00}. */
    public String format(TimeScale scale, long ticks) {
        return at(scale, ticks).toString().replace('T', ' ');
    }

    /** A moment in thousandths of the unit since the beginning. */
    public long thousandthsUntil(LocalDateTime moment) {
        return Math.round((double) Duration.between(begin, moment).toMillis() / (double) unit.seconds());
    }

    /** The clock to show: a given beginning comes first, then a plan's own clock, then the shop's. */
    public static Optional<WallClock> shown(
            Optional<LocalDateTime> begin, Optional<Unit> unit, Optional<WallClock> ofPlan, Instance shop) {
        return of(begin, unit.or(() -> shop.clock().map(WallClock::unit)))
                .or(() -> ofPlan)
                .or(shop::clock);
    }
}
