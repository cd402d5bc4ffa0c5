package org.hfsworkbench.io.plant;

import java.time.DayOfWeek;
import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.WallClock;

/** Reads a planner's shifts: weekly ones, and extra ones on a date. A machine or a resource that has some is closed outside them. */
@Internal
public final class ShiftsTable {
    public static final String NAME = "shifts";

    static final String EMPTY = "the table has no rows, so the machines work day and night; fill it in, or remove it";

    private static final int MINUTE = 60;
    private static final int HOUR = 3600;
    private static final int DAY = Roster.DAY;
    private static final int WEEK = Roster.WEEK;
    private static final int MOST_NAMED = 12;

    private final Table table;
    private final PlantStages stages;
    private final Findings findings;
    private final Map<PlantStages.Target, Week> weeks = new LinkedHashMap<>();

    private final Rosters rosters;

    /** By the first row of a week. */
    private final Map<Sheet.Row, Integer> openSeconds = new HashMap<>();

    private final Map<ResourcesTable.Entry, BitSet> openOfResources = new LinkedHashMap<>();

    /** By their open seconds in a week: the machines. */
    private final Map<Integer, List<String>> byOpenTime = new LinkedHashMap<>();

    /** The shifts of one target: its first row, the days on which they begin, and the open seconds from the plan's beginning. */
    private record Week(Sheet.Row row, Set<DayOfWeek> days, BitSet open) {}

    ShiftsTable(Table table, PlantStages stages, Rosters rosters, Findings findings) {
        this.rosters = rosters;
        this.table = table;
        this.stages = stages;
        this.findings = findings;
    }

    /** Each machine's hours go to the line on how the tables were read. */
    void read(Optional<WallClock> clock) {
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
        int date = Arrays.stream(table.columnsLike("date"))
                        .allMatch(column -> table.isMapped(column)
                                || table.filledCells(column).isEmpty()
                                || table.filledCells(column).stream().anyMatch(cell -> !cell.isWords()))
                ? table.optionalColumn(HolidaysTable.DATE)
                : Table.ABSENT;
        for (Sheet.Row row : table.rows()) {
            ClosedRow closed = ClosedRow.of(table, row, stages, findings);
            int opens = second(row, from);
            int length = Math.floorMod(second(row, to) - opens - 1, DAY) + 1;
            warnOfAfternoon(row, opens, length);
            findings.attempt(table.placeOf(row, days), () -> {
                Set<DayOfWeek> worked = Weekdays.parse(row.at(days).text());
                Optional<LocalDate> day = dayOf(row, date, worked);
                int units = closed.count()
                        .orElse(closed.resource()
                                .map(ResourcesTable.Entry::count)
                                .orElse(1));
                closed.owner()
                        .ifPresent(owner -> rosters.add(owner, new Roster.Shift(worked, day, opens, length, units)));
                if (day.isEmpty()) {
                    BitSet seconds = seconds(worked, opens - begin, length);
                    closed.machines().ifPresent(known -> add(known, row, worked, seconds));
                    closed.resource().ifPresent(known -> add(known, row, seconds));
                }
            });
        }
        Stream.of("Shift", "Name", "Note").forEach(table::optionalColumn);
        table.reportUnusedColumns();
        weeks.values().forEach(week -> warnOfClosedMinute(week, begin));
        if (weeks.isEmpty() && openOfResources.isEmpty()) {
            findings.warn(
                    table.sheet().place(),
                    "every shift has a date, so what they name is closed on all other days; add weekly rows if it is not");
        } else if (clock.isPresent()) {
            noteHours();
        }
    }

    /** Empty for a weekly shift. The first releases ignored the column, so beside several days of the week it may say since when they hold. */
    private Optional<LocalDate> dayOf(Sheet.Row row, int date, Set<DayOfWeek> worked) {
        if (row.at(date).isNothing()) {
            return Optional.empty();
        } else if (worked.size() > 1 && !row.at(table.column("Days")).isEmpty()) {
            findings.warn(
                    table.placeOf(row, date),
                    "the row has several days of the week, so it holds every week; for a shift on this date alone, empty its Days");
            return Optional.empty();
        }
        Optional<LocalDate> day = stages.moments.day(table, row, date);
        day.filter(known -> !worked.contains(known.getDayOfWeek()))
                .ifPresent(known -> table.error(
                        row,
                        date,
                        "this date is a " + Weekdays.spell(Set.of(known.getDayOfWeek()))
                                + "; mend it, or empty the row's Days"));
        return day;
    }

    private void noteHours() {
        stages.all().forEach(this::noteHours);
        openOfResources.forEach((resource, open) -> byOpenTime
                .computeIfAbsent(open.cardinality(), seconds -> new ArrayList<>())
                .add(resource.name()));
        byOpenTime.forEach((seconds, names) -> findings.note(new TimeScale(2).format(Math.round(100.0 * seconds / HOUR))
                + " hours a week on " + Spelling.some(names, MOST_NAMED)));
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

    private void add(ResourcesTable.Entry resource, Sheet.Row row, BitSet seconds) {
        BitSet open = openOfResources.computeIfAbsent(resource, key -> new BitSet());
        if (open.intersects(seconds)) {
            findings.warn(
                    table.placeOf(row, table.column("From")),
                    "this shift overlaps an earlier row's, and their units add up, to at most the " + resource.count()
                            + " of the table of resources");
        }
        open.or(seconds);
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

    private void noteHours(PlantStages.Entry stage) {
        IntFunction<PlantStages.Target> target = machine -> new PlantStages.Target(Optional.of(stage), machine);
        Optional<Week> usual =
                weekOf(target.apply(Changeover.ALL_MACHINES), Optional.ofNullable(weeks.get(PlantStages.Target.SHOP)));
        if (IntStream.range(0, stage.machines().size())
                .noneMatch(machine -> weeks.containsKey(target.apply(machine)))) {
            noteHours(stage, Changeover.ALL_MACHINES, usual);
            return;
        }
        for (int machine = 0; machine < stage.machines().size(); machine++) {
            noteHours(stage, machine, weekOf(target.apply(machine), usual));
        }
    }

    private void noteHours(PlantStages.Entry stage, int machine, Optional<Week> week) {
        byOpenTime
                .computeIfAbsent(
                        week.map(known -> openSeconds.computeIfAbsent(
                                        known.row(), row -> known.open().cardinality()))
                                .orElse(WEEK),
                        seconds -> new ArrayList<>())
                .addAll(
                        machine != Changeover.ALL_MACHINES
                                ? List.of(stage.machines().get(machine))
                                : stage.machines().isEmpty() ? List.of(stage.name()) : stage.machines());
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
