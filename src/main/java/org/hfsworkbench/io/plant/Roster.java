package org.hfsworkbench.io.plant;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/**
 * The shifts and holidays of one machine or resource. It is closed outside its shifts, and the units of shifts that overlap add up.
 */
record Roster(List<Shift> shifts, Set<LocalDate> holidays) {
    static final int DAY = 86_400;
    static final int WEEK = 7 * DAY;

    /**
     * @param date for an extra shift, which has no days of the week
     * @param opens in seconds of the day
     * @param length in seconds by the clock
     */
    record Shift(Set<DayOfWeek> days, Optional<LocalDate> date, int opens, int length, int units) {
        static Shift allDay(int units) {
            return new Shift(EnumSet.allOf(DayOfWeek.class), Optional.empty(), 0, DAY, units);
        }
    }

    /** A time in which only so many units are there. */
    record Gap(Closed time, boolean isClosed, long units) {}

    /** Up to the last holiday, extra shift and change of the clocks, each is listed. From then on they repeat weekly. */
    List<Gap> gaps(WallClock clock, int units) {
        long settled = settled(clock);
        NavigableMap<Long, long[]> changes = changes(clock, settled);
        List<Gap> gaps = new ArrayList<>();
        long under = 0;
        long there = 0;
        for (Map.Entry<Long, long[]> change : changes.headMap(settled + WEEK).entrySet()) {
            under += change.getValue()[0];
            there += change.getValue()[1];
            double from = in(clock.unit(), change.getKey());
            double to = in(clock.unit(), changes.higherKey(change.getKey()));
            if (there < units && from < to) {
                gaps.add(new Gap(
                        Closed.of(
                                from,
                                to,
                                change.getKey() < settled
                                        ? OptionalDouble.empty()
                                        : OptionalDouble.of(in(clock.unit(), WEEK))),
                        under == 0,
                        there));
            }
        }
        return gaps;
    }

    /** In seconds, and a whole number of weeks. */
    long settled(WallClock clock) {
        long last = Stream.of(
                        holidays.stream(),
                        shifts.stream().flatMap(shift -> shift.date().stream()),
                        clock.changes().stream()
                                .map(change -> change.getDateTimeAfter().toLocalDate()))
                .flatMap(days -> days)
                .mapToLong(day -> clock.secondsUntil(day.plusDays(2).atStartOfDay()))
                .reduce(0, Math::max);
        return (last + WEEK - 1) / WEEK * WEEK;
    }

    /** By second from the plan's beginning: by how much the shifts under way, and their units, change. */
    private NavigableMap<Long, long[]> changes(WallClock clock, long settled) {
        NavigableMap<Long, long[]> changes = new TreeMap<>();
        BiConsumer<LocalDateTime, long[]> add = (moment, change) ->
                changes.merge(Math.max(0, Math.min(settled + WEEK, clock.secondsUntil(moment))), change, (one, other) ->
                        new long[] {one[0] + other[0], one[1] + other[1]});
        LocalDate first = clock.begin().toLocalDate();
        first.minusDays(2)
                .datesUntil(first.plusDays((settled + WEEK) / DAY + 2))
                .forEach(day -> shifts.stream()
                        .filter(shift -> shift.date()
                                .map(day::equals)
                                .orElseGet(() -> shift.days().contains(day.getDayOfWeek()) && !holidays.contains(day)))
                        .forEach(shift -> {
                            LocalDateTime opens = day.atStartOfDay().plusSeconds(shift.opens());
                            add.accept(opens, new long[] {1, shift.units()});
                            add.accept(opens.plusSeconds(shift.length()), new long[] {-1, -shift.units()});
                        }));
        changes.values().removeIf(change -> change[0] == 0 && change[1] == 0);
        LongStream.of(0, settled, settled + WEEK).forEach(second -> changes.putIfAbsent(second, new long[2]));
        return changes;
    }

    private static double in(Unit unit, long seconds) {
        return Math.rint(1000.0 * (double) seconds / (double) unit.seconds()) / 1000;
    }
}
