package org.hfsworkbench.io.plant;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.WallClock;

/** Gathers the shifts and holidays of machines, stages, the shop and resources, and closes each outside its own. */
final class Rosters {
    /** By a {@link PlantStages.Target} or a {@link ResourcesTable.Entry}. */
    private final Map<Object, List<Roster.Shift>> weekly = new HashMap<>();

    private final Map<Object, List<Roster.Shift>> extra = new HashMap<>();
    private final Map<Object, Set<LocalDate>> holidays = new HashMap<>();
    private final Map<Roster, List<Roster.Gap>> known = new HashMap<>();

    void add(Object owner, Roster.Shift shift) {
        (shift.date().isPresent() ? extra : weekly)
                .computeIfAbsent(owner, key -> new ArrayList<>())
                .add(shift);
    }

    void addHoliday(Object owner, LocalDate day) {
        holidays.computeIfAbsent(owner, key -> new HashSet<>()).add(day);
    }

    /**
     * {@code owners} go from the most particular to the most general. The first that has weekly shifts gives them, and extra shifts
     * and holidays add up. Empty for what is always open.
     */
    private Optional<Roster> of(List<?> owners, Set<LocalDate> more, int units) {
        List<Roster.Shift> usual = owners.stream()
                .map(weekly::get)
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(List.of());
        List<Roster.Shift> dated = owners.stream()
                .flatMap(owner -> extra.getOrDefault(owner, List.of()).stream())
                .toList();
        // Where there are weekly shifts, an extra one only ever adds open time.
        boolean hasShifts = !usual.isEmpty() || (weekly.isEmpty() && !dated.isEmpty());
        Set<LocalDate> days = new HashSet<>(hasShifts ? more : Set.of());
        owners.forEach(owner -> days.addAll(holidays.getOrDefault(owner, Set.of())));
        return !hasShifts && days.isEmpty()
                ? Optional.empty()
                : Optional.of(new Roster(
                        Stream.concat(
                                        hasShifts ? usual.stream() : Stream.of(Roster.Shift.allDay(units)),
                                        dated.stream())
                                .toList(),
                        days));
    }

    private Optional<Roster> of(PlantStages.Entry stage, int machine) {
        return of(
                Stream.of(
                                new PlantStages.Target(Optional.of(stage), machine),
                                new PlantStages.Target(Optional.of(stage), Changeover.ALL_MACHINES),
                                PlantStages.Target.SHOP)
                        .distinct()
                        .toList(),
                Set.of(),
                1);
    }

    private boolean hasRows(Object owner) {
        return weekly.containsKey(owner) || extra.containsKey(owner) || holidays.containsKey(owner);
    }

    void close(InstanceBuilder shop, PlantStages stages, WallClock clock) {
        Optional<Roster> ofShop = of(List.of(PlantStages.Target.SHOP), Set.of(), 1);
        boolean areAlike = Stream.of(weekly, extra, holidays)
                .flatMap(rows -> rows.keySet().stream())
                .noneMatch(owner -> owner instanceof PlantStages.Target target
                        && target.stage().isPresent());
        // A list that runs for years is kept once.
        if (areAlike && ofShop.filter(roster -> roster.settled(clock) > 0).isPresent()) {
            close(ofShop, clock, shop::close);
        } else {
            stages.all().forEach(stage -> close(stage, clock));
        }
        for (ResourcesTable.Entry resource : stages.resources.all()) {
            of(List.of(resource), holidays.getOrDefault(PlantStages.Target.SHOP, Set.of()), resource.count()).stream()
                    .flatMap(roster -> roster.gaps(clock, resource.count()).stream())
                    .forEach(gap -> {
                        if (gap.isClosed()) {
                            resource.builder().close(gap.time());
                        } else {
                            resource.builder().away((int) (resource.count() - gap.units()), gap.time());
                        }
                    });
        }
    }

    private void close(PlantStages.Entry stage, WallClock clock) {
        int count = stage.machines().size();
        boolean differ = IntStream.range(0, count)
                .anyMatch(machine -> hasRows(new PlantStages.Target(Optional.of(stage), machine)));
        (differ ? IntStream.range(0, count) : IntStream.of(Changeover.ALL_MACHINES))
                .forEach(machine ->
                        close(of(stage, machine), clock, time -> stage.builder().close(machine, time)));
    }

    private void close(Optional<Roster> roster, WallClock clock, Consumer<Closed> closing) {
        roster.ifPresent(own ->
                known.computeIfAbsent(own, key -> own.gaps(clock, 1)).forEach(gap -> closing.accept(gap.time())));
    }
}
