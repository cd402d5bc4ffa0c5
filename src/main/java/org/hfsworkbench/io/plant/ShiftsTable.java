package org.hfsworkbench.io.plant;

import java.time.DayOfWeek;
import java.time.Duration;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Dates;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;

/** Reads a planner's weekly shifts. A machine that has some is closed outside them. */
final class ShiftsTable {
    static final String NAME = "shifts";

    private static final int DAY = 86_400;
    private static final int WEEK = 7 * DAY;

    private final Table table;
    private final PlantStages stages;
    private final Findings findings;

    /** The open seconds of the week, from the plan's beginning. */
    private final Map<PlantStages.Target, BitSet> open = new HashMap<>();

    ShiftsTable(Table table, PlantStages stages, Findings findings) {
        this.table = table;
        this.stages = stages;
        this.findings = findings;
    }

    void read(Optional<WallClock> clock) {
        int machine = table.column("Machine");
        int days = table.column("Days");
        int from = table.column("From");
        int to = table.column("To");
        if (clock.isEmpty() && !table.rows().isEmpty()) {
            table.error(
                    table.header(),
                    from,
                    "shifts need to know when the plan begins; add Begin to the settings, or give --begin");
        }
        int begin = clock.map(ShiftsTable::secondOfWeek).orElse(0);
        for (Sheet.Row row : table.rows()) {
            Optional<PlantStages.Target> target = stages.target(table.name(row, machine), table.placeOf(row, machine));
            int opens = second(row, from);
            int length = Math.floorMod(second(row, to) - opens - 1, DAY) + 1;
            findings.attempt(
                    table.placeOf(row, days),
                    () -> days(row.at(days).text())
                            .forEach(day -> target.ifPresent(
                                    known -> add(known, (day.getValue() - 1) * DAY + opens - begin, length))));
        }
        Stream.of("Shift", "Name", "Note").forEach(table::optionalColumn);
        table.reportUnusedColumns();
        clock.ifPresent(wall -> stages.all().forEach(stage -> close(stage, wall.unit())));
    }

    /** Of the plan's beginning, from Monday's midnight. */
    static int secondOfWeek(WallClock clock) {
        return (clock.begin().getDayOfWeek().getValue() - 1) * DAY
                + clock.begin().toLocalTime().toSecondOfDay();
    }

    private void add(PlantStages.Target target, int from, int length) {
        BitSet seconds = open.computeIfAbsent(target, key -> new BitSet());
        int start = Math.floorMod(from, WEEK);
        seconds.set(start, Math.min(WEEK, start + length));
        seconds.set(0, Math.max(0, start + length - WEEK));
    }

    /** A machine's own rows replace its stage's, and those replace the shop's. */
    private void close(PlantStages.Entry stage, Unit unit) {
        BitSet usual = open.getOrDefault(
                new PlantStages.Target(Optional.of(stage), Changeover.ALL_MACHINES), open.get(PlantStages.Target.SHOP));
        IntFunction<PlantStages.Target> target = machine -> new PlantStages.Target(Optional.of(stage), machine);
        boolean differ = IntStream.range(0, stage.machines().size())
                .anyMatch(machine -> open.containsKey(target.apply(machine)));
        for (int machine :
                differ ? IntStream.range(0, stage.machines().size()).toArray() : new int[] {Changeover.ALL_MACHINES}) {
            BitSet seconds = open.getOrDefault(target.apply(machine), usual);
            for (int from = seconds == null ? WEEK : seconds.nextClearBit(0); seconds != null && from < WEEK; ) {
                int to = seconds.nextSetBit(from) < 0 ? WEEK : seconds.nextSetBit(from);
                if (in(unit, from) < in(unit, to)) {
                    stage.builder()
                            .close(machine, Closed.of(in(unit, from), in(unit, to), OptionalDouble.of(in(unit, WEEK))));
                }
                from = seconds.nextClearBit(to);
            }
        }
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

    /** Such as {@code Mon-Fri} or {@code Sat, Sun}; all if the text is empty. */
    private static Set<DayOfWeek> days(String text) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        for (String part : (text.isEmpty() || text.equals(Changeover.ANY) ? "Mon-Sun" : text)
                .replaceAll("\\h*(?:[-\u2013\u2014]| to )\\h*", "-")
                .split("[,;/&\\h]+", -1)) {
            int dash = part.indexOf('-');
            DayOfWeek first = day(dash < 0 ? part : part.substring(0, dash));
            int more =
                    dash < 0 ? 0 : Math.floorMod(day(part.substring(dash + 1)).getValue() - first.getValue(), 7);
            IntStream.rangeClosed(0, more).forEach(offset -> days.add(first.plus(offset)));
        }
        return days;
    }

    private static DayOfWeek day(String text) {
        return Arrays.stream(DayOfWeek.values())
                .filter(day -> text.length() > 1 && day.name().startsWith(text.toUpperCase(Locale.ROOT)))
                .findFirst()
                .orElseThrow(() -> new InputException("'" + text
                        + "' is no day; write days as Mon-Fri or Sat, Sun, or leave the cell empty for all"));
    }
}
