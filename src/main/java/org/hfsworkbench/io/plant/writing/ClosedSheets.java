package org.hfsworkbench.io.plant.writing;

import java.time.DayOfWeek;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.plant.DowntimeTable;
import org.hfsworkbench.io.plant.Moments;
import org.hfsworkbench.io.plant.ShiftsTable;
import org.hfsworkbench.io.plant.Weekdays;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Resource;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StageRules;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.WallClock;

/** Writes an instance's closed time as a planner's tables: what repeats every week as shifts, and the rest as downtime. */
final class ClosedSheets {
    private static final int DAY = 86_400;
    private static final int WEEK = 7 * DAY;

    private final Instance instance;
    private final TimeScale scale;

    /** Empty if all goes to the downtime. */
    private final Optional<WallClock> shiftClock;

    /** {@code count} is empty unless only some units of a resource are away. */
    private record Downtime(String name, Closed time, Cell count) {}

    ClosedSheets(Instance instance, boolean withShifts) {
        this.instance = instance;
        scale = instance.scale();
        shiftClock = instance.clock().filter(clock -> withShifts);
    }

    private long seconds(WallClock clock, long ticks) {
        return Math.round((double) ticks * (double) clock.unit().seconds() / (double) scale.ticksPerUnit());
    }

    private boolean isWeekly(Closed time) {
        return shiftClock
                .filter(clock -> seconds(clock, time.every()) == WEEK && time.from() >= 0 && time.to() <= time.every())
                .isPresent();
    }

    Sheet downtime() {
        List<Downtime> rows = new ArrayList<>();
        BiConsumer<String, List<Closed>> add = (name, times) -> times.stream()
                .filter(time -> !isWeekly(time))
                .forEach(time -> rows.add(new Downtime(name, time, Cell.EMPTY)));
        add.accept(Changeover.ANY, instance.rules().closed());
        for (int index = 0; index < instance.stageCount(); index++) {
            StageRules rules = instance.rules().declared(index);
            add.accept(instance.stage(index).name(), rules.closed());
            for (int machine = 0; machine < rules.machineClosed().size(); machine++) {
                add.accept(
                        instance.stage(index).machineName(machine),
                        rules.machineClosed().get(machine));
            }
        }
        for (Resource resource : instance.rules().resources().all()) {
            add.accept(resource.name(), resource.closed());
            resource.absences()
                    .forEach(away -> rows.add(new Downtime(resource.name(), away.time(), Cell.of(away.units()))));
        }
        List<Column<Downtime>> columns = List.of(
                new Column<>("Machine", row -> Cell.of(row.name())),
                new Column<>("From", row -> Moments.cell(instance, row.time().from(), false)),
                new Column<>("To", row -> Moments.cell(instance, row.time().to(), true)),
                new Column<>(
                        "Every",
                        row -> row.time().every() > 0
                                ? Cell.of(scale, row.time().every())
                                : Cell.EMPTY),
                new Column<>("Count", Downtime::count));
        return Column.sheet(
                DowntimeTable.NAME,
                columns.subList(0, rows.stream().allMatch(row -> row.count().isEmpty()) ? 4 : 5),
                rows);
    }

    Sheet shifts() {
        List<List<Cell>> rows = new ArrayList<>(List.of(Cell.texts(List.of("Machine", "Days", "From", "To"))));
        for (int index = 0; index < instance.stageCount() && shiftClock.isPresent(); index++) {
            Stage stage = instance.stage(index);
            int at = index;
            List<List<Closed>> weekly = IntStream.range(0, stage.machineCount())
                    .mapToObj(machine -> instance.rules().closed(at, machine).stream()
                            .filter(this::isWeekly)
                            .toList())
                    .toList();
            boolean alike = Set.copyOf(weekly).size() == 1;
            for (int machine = 0; machine < (alike ? 1 : weekly.size()); machine++) {
                String name = alike ? stage.name() : stage.machineName(machine);
                addShifts(rows, name, weekly.get(machine));
            }
        }
        instance.rules()
                .resources()
                .all()
                .forEach(resource -> addShifts(
                        rows,
                        resource.name(),
                        resource.closed().stream().filter(this::isWeekly).toList()));
        return Sheet.of(ShiftsTable.NAME, rows);
    }

    private void addShifts(List<List<Cell>> rows, String name, List<Closed> weekly) {
        shiftClock.ifPresent(clock -> daysByHours(clock, weekly)
                .forEach((hours, days) ->
                        rows.add(Cell.texts(List.of(name, Weekdays.spell(days), hours.get(0), hours.get(1))))));
    }

    /** A shift is cut at midnight only if it is longer than a day. */
    private Map<List<String>, Set<DayOfWeek>> daysByHours(WallClock clock, List<Closed> weekly) {
        int begin = ShiftsTable.secondOfWeek(clock);
        BitSet closed = new BitSet();
        for (int week = -1; week <= 2; week++) {
            for (Closed time : weekly) {
                closed.set(
                        Math.max(0, begin + week * WEEK + (int) seconds(clock, time.from())),
                        Math.max(0, begin + week * WEEK + (int) seconds(clock, time.to())));
            }
        }
        Map<List<String>, Set<DayOfWeek>> days = new LinkedHashMap<>();
        int first = closed.nextSetBit(0);
        for (int from = first < 0 ? WEEK : closed.nextClearBit(first); from < first + WEEK; ) {
            int to = closed.nextSetBit(from) - from > DAY ? (from / DAY + 1) * DAY : closed.nextSetBit(from);
            days.computeIfAbsent(List.of(timeOfDay(from), timeOfDay(to)), key -> EnumSet.noneOf(DayOfWeek.class))
                    .add(DayOfWeek.MONDAY.plus(from / DAY));
            from = closed.nextClearBit(to);
        }
        return days;
    }

    private static String timeOfDay(int second) {
        return LocalTime.ofSecondOfDay(second % DAY).toString();
    }
}
