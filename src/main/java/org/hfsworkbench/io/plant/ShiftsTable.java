package org.hfsworkbench.io.plant;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/** Reads a planner's weekly shifts. A machine or a resource that has some is closed outside them. */
@Internal
public final class ShiftsTable {
    public static final String NAME = "shifts";

    static final String EMPTY = "the table has no rows, so the machines work day and night; fill it in, or remove it";

    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final int DAY = 86_400;
    static final int WEEK = 7 * DAY;
    private static final int MOST_NAMED = 12;

    private final Table table;
    private final PlantStages stages;
    private final Findings findings;
    private final Map<PlantStages.Target, Week> weeks = new LinkedHashMap<>();

    private final Map<ResourcesTable.Entry, ResourceShifts> ofResources = new LinkedHashMap<>();
    private final Map<ResourcesTable.Entry, BitSet> openOfResources = new LinkedHashMap<>();

    /** By their open seconds in a week: the machines. */
    private final Map<Integer, List<String>> byOpenTime = new LinkedHashMap<>();

    /** The shifts of one target: its first row, the days on which they begin, and the open seconds from the plan's beginning. */
    private record Week(Sheet.Row row, Set<DayOfWeek> days, BitSet open) {}

    ShiftsTable(Table table, PlantStages stages, Findings findings) {
        this.table = table;
        this.stages = stages;
        this.findings = findings;
    }

    /** Returns each machine's hours, for the line on how the tables were read. */
    List<String> read(Optional<WallClock> clock) {
        table.column("Machine");
        int days = table.column("Days");
        int from = table.column("From");
        int to = table.column("To");
        if (clock.isEmpty()) {
            table.error(
                    table.header(),
                    from,
                    "shifts need to know when the plan begins; add Begin to the settings, or give --begin");
        }
        int begin = clock.map(ShiftsTable::secondOfWeek).orElse(0);
        for (Sheet.Row row : table.rows()) {
            ClosedRow closed = ClosedRow.of(table, row, stages, findings);
            int opens = second(row, from);
            int length = Math.floorMod(second(row, to) - opens - 1, DAY) + 1;
            warnOfAfternoon(row, opens, length);
            findings.attempt(table.placeOf(row, days), () -> {
                Set<DayOfWeek> worked = Weekdays.parse(row.at(days).text());
                BitSet seconds = seconds(worked, opens - begin, length);
                closed.machines().ifPresent(known -> add(known, row, worked, seconds));
                closed.resource()
                        .ifPresent(
                                known -> add(known, row, seconds, closed.count().orElse(known.count())));
            });
        }
        Stream.of("Shift", "Name", "Note").forEach(table::optionalColumn);
        table.reportUnusedColumns();
        weeks.values().forEach(week -> warnOfClosedMinute(week, begin));
        clock.ifPresent(wall -> stages.all().forEach(stage -> close(stage, wall.unit())));
        clock.ifPresent(wall -> ofResources.values().forEach(shifts -> shifts.close(wall.unit())));
        openOfResources.forEach((resource, open) -> byOpenTime
                .computeIfAbsent(open.cardinality(), seconds -> new ArrayList<>())
                .add(resource.name()));
        return byOpenTime.entrySet().stream()
                .map(group -> new TimeScale(2).format(Math.round(100.0 * group.getKey() / HOUR)) + " hours a week on "
                        + Spelling.some(group.getValue(), MOST_NAMED))
                .toList();
    }

    /** From 8:00 to 4:30 is more likely a day's work than one of 20.5 hours. */
    private void warnOfAfternoon(Sheet.Row row, int opens, int length) {
        int column = table.column("To");
        String text = row.at(column).text();
        int closes = opens + length - DAY;
        if (length > DAY / 2
                && closes >= HOUR
                && closes < DAY / 2
                && text.matches(length == DAY ? "[1-9][\\d:.]*" : "[\\d:.]+")) {
            findings.warn(
                    table.placeOf(row, column),
                    "this shift ends on the next day, after "
                            + new TimeScale(2).format(Math.round(100.0 * length / HOUR)) + " hours; write "
                            + timeOfDay(closes + DAY / 2) + " if the same day is meant, or else " + text + " AM");
        }
    }

    /** A shift to 23:59, or to 13:59 before one from 14:00, interrupts work that was meant to go on. */
    private void warnOfClosedMinute(Week week, int begin) {
        BitSet open = week.open();
        for (int closes = open.nextClearBit(0); closes < WEEK; ) {
            int opens = open.nextSetBit(closes) < 0 ? WEEK + open.nextSetBit(0) : open.nextSetBit(closes);
            if (opens - closes <= MINUTE && open.get(Math.floorMod(closes - 1, WEEK))) {
                findings.warnOnce(
                        table.sheet().place(),
                        "the shifts leave the time from " + timeOfDay(begin + closes) + " to "
                                + timeOfDay(begin + opens) + " closed; if work goes on through it, end the shift at "
                                + timeOfDay(begin + opens));
            }
            closes = open.nextClearBit(opens);
        }
    }

    private static String timeOfDay(int second) {
        return second % DAY == 0
                ? "24:00"
                : LocalTime.ofSecondOfDay(second % DAY).toString();
    }

    /** Of the plan's beginning, from Monday's midnight. */
    public static int secondOfWeek(WallClock clock) {
        return (clock.begin().getDayOfWeek().getValue() - 1) * DAY
                + clock.begin().toLocalTime().toSecondOfDay();
    }

    /** {@code from} counts from the plan's beginning to the shift's on a Monday. */
    private static BitSet seconds(Set<DayOfWeek> days, int from, int length) {
        BitSet seconds = new BitSet();
        for (DayOfWeek day : days) {
            int start = Math.floorMod(from + (day.getValue() - 1) * DAY, WEEK);
            seconds.set(start, Math.min(WEEK, start + length));
            seconds.set(0, Math.max(0, start + length - WEEK));
        }
        return seconds;
    }

    private void add(ResourcesTable.Entry resource, Sheet.Row row, BitSet seconds, int units) {
        BitSet open = openOfResources.computeIfAbsent(resource, key -> new BitSet());
        if (open.intersects(seconds)) {
            findings.warn(
                    table.placeOf(row, table.column("From")),
                    "this shift overlaps an earlier row's, and their units add up, to at most the " + resource.count()
                            + " of the table of resources");
        }
        open.or(seconds);
        ofResources.computeIfAbsent(resource, ResourceShifts::new).add(seconds, units);
    }

    private void add(PlantStages.Target target, Sheet.Row row, Set<DayOfWeek> days, BitSet seconds) {
        Week week = weeks.computeIfAbsent(target, key -> new Week(row, EnumSet.noneOf(DayOfWeek.class), new BitSet()));
        int noon = seconds.nextSetBit(0) + DAY / 2;
        String opens = row.at(table.column("From")).text();
        if (opens.matches("[12](:[\\d:]+)?")
                && week.open().get((noon - 2 * HOUR) % WEEK)
                && !week.open().get(noon % WEEK)) {
            findings.warn(
                    table.placeOf(row, table.column("From")),
                    "this shift begins in the night; write " + timeOfDay(second(row, table.column("From")) + DAY / 2)
                            + " if the afternoon is meant, and so for its end, or else " + opens + " AM");
        }
        if (week.open().intersects(seconds)) {
            findings.warn(
                    table.placeOf(row, table.column("From")),
                    "this shift overlaps an earlier row's, and the machine is open in both; to shorten a day, take it out of that row's days");
        }
        week.open().or(seconds);
        week.days().addAll(days);
    }

    /** A target's own rows replace those that it would otherwise have. */
    private Optional<Week> weekOf(PlantStages.Target target, Optional<Week> inherited) {
        Optional<Week> own = Optional.ofNullable(weeks.get(target));
        if (own.isPresent()
                && inherited.isPresent()
                && !(own.get().days().containsAll(inherited.get().days())
                        && own.get().open().intersects(inherited.get().open()))) {
            int column = table.column("Machine");
            Set<DayOfWeek> lost = EnumSet.copyOf(inherited.get().days());
            lost.removeAll(own.get().days());
            findings.warn(
                    table.placeOf(own.get().row(), column),
                    "the rows of " + own.get().row().at(column).text() + " replace those of "
                            + inherited.get().row().at(column).text()
                            + (lost.isEmpty()
                                    ? ", so it works in none of those shifts"
                                    : ", so it has no shift on " + Weekdays.spell(lost))
                            + "; if it works then, give it a row for that too");
        }
        return own.or(() -> inherited);
    }

    private void close(PlantStages.Entry stage, Unit unit) {
        IntFunction<PlantStages.Target> target = machine -> new PlantStages.Target(Optional.of(stage), machine);
        Optional<Week> usual =
                weekOf(target.apply(Changeover.ALL_MACHINES), Optional.ofNullable(weeks.get(PlantStages.Target.SHOP)));
        if (IntStream.range(0, stage.machines().size())
                .noneMatch(machine -> weeks.containsKey(target.apply(machine)))) {
            close(stage, Changeover.ALL_MACHINES, usual, unit);
            return;
        }
        for (int machine = 0; machine < stage.machines().size(); machine++) {
            close(stage, machine, weekOf(target.apply(machine), usual), unit);
        }
    }

    private void close(PlantStages.Entry stage, int machine, Optional<Week> week, Unit unit) {
        byOpenTime
                .computeIfAbsent(
                        week.map(known -> known.open().cardinality()).orElse(WEEK), seconds -> new ArrayList<>())
                .addAll(
                        machine != Changeover.ALL_MACHINES
                                ? List.of(stage.machines().get(machine))
                                : stage.machines().isEmpty() ? List.of(stage.name()) : stage.machines());
        week.map(Week::open).ifPresent(seconds -> {
            for (int from = seconds.nextClearBit(0); from < WEEK; ) {
                int to = seconds.nextSetBit(from) < 0 ? WEEK : seconds.nextSetBit(from);
                weekly(unit, from, to).ifPresent(time -> stage.builder().close(machine, time));
                from = seconds.nextClearBit(to);
            }
        });
    }

    /** Empty if it is too short to show in the unit. */
    static Optional<Closed> weekly(Unit unit, int from, int to) {
        return in(unit, from) < in(unit, to)
                ? Optional.of(Closed.of(in(unit, from), in(unit, to), OptionalDouble.of(in(unit, WEEK))))
                : Optional.empty();
    }

    private static double in(Unit unit, int seconds) {
        return Math.rint(1000.0 * seconds / (double) unit.seconds()) / 1000;
    }

    /** Of the day; 0 if the cell is faulty. */
    private int second(Sheet.Row row, int column) {
        String text = table.name(row, column);
        Optional<Duration> time = Dates.timeOfDay(text);
        if (time.isEmpty() && !text.isEmpty()) {
            table.error(row, column, "'" + text + "' is no time of day; write it as 06:00 or 22:30");
        }
        return time.map(Duration::toSeconds).orElse(0L).intValue();
    }
}
