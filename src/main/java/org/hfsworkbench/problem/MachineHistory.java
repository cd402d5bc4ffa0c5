package org.hfsworkbench.problem;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What machines ran, before now, of orders that have since left the shop. A machine stays set up for such an order's family,
 * so each of those families becomes a predecessor in its stage's setups, beside the jobs and the machines' origins.
 */
final class MachineHistory {
    private final Instance shop;

    /** By stage, machine and the shop's operation before it: the last of the operations that have left. */
    private final Map<List<Integer>, Departed> departed = new LinkedHashMap<>();

    /** By stage and machine: the last of the shop's operations so far. */
    private final Map<List<Integer>, Integer> lastKept = new HashMap<>();

    /** By the name of an order that has left: where it blocks a machine. */
    private final Map<String, List<Integer>> blocking = new HashMap<>();

    private final long now;
    private final Map<Integer, FamilySetups> setups = new HashMap<>();

    /** {@code named} has no family if that is not known. */
    private record Departed(NamedOperation named, int stage) {}

    /** {@code now} is in thousandths of the unit. */
    MachineHistory(Instance shop, long now) {
        this.now = now;
        this.shop = shop;
    }

    /** This and {@link #addDeparted} take the operations that are past, by start. */
    void addKept(Operation operation, int number) {
        lastKept.put(List.of(operation.stage(), operation.machine()), number);
    }

    void addDeparted(NamedOperation named, Operation place) {
        Stage stage = shop.stage(place.stage());
        if (stage.hasSetups() || !stage.changeovers().isEmpty()) {
            departed.put(
                    keyOfLast(place.stage(), place.machine()),
                    new Departed(
                            new NamedOperation(
                                    named.job(),
                                    StepLabel.NONE,
                                    stage.name(),
                                    stage.machineName(place.machine()),
                                    Optional.empty(),
                                    Schedule.JUST_IN_TIME,
                                    named.start(),
                                    named.end(),
                                    Set.of(),
                                    familyOf(named, place)),
                            place.stage()));
            if (shop.rules().isBlocking(place.stage())) {
                blocking.put(named.job(), keyOfLast(place.stage(), place.machine()));
            }
        }
    }

    /** After all that is past: what the machines table says is on a machine now counts, unless a step runs there. */
    void addCurrentFamilies(IntPredicate isRunning, PlanDoubts doubts) {
        Map<String, String> current = Progress.of(shop).families();
        for (int index = 0; index < shop.stageCount() && !current.isEmpty(); index++) {
            Stage stage = shop.stage(index);
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                String name = stage.machineName(machine);
                String family = current.get(name);
                Integer last = lastKept.get(List.of(index, machine));
                if (family != null && last != null && isRunning.test(last)) {
                    if (!family.equalsIgnoreCase(shop.routes().family(last))) {
                        doubts.add(
                                "a step of another family than its Current family runs there, and that counts", name);
                    }
                } else if (family != null) {
                    addDeparted(
                            new NamedOperation(
                                    family,
                                    StepLabel.NONE,
                                    stage.name(),
                                    name,
                                    Optional.empty(),
                                    Schedule.JUST_IN_TIME,
                                    now,
                                    now,
                                    Set.of(),
                                    Optional.of(family)),
                            new Operation(-1, index, machine, 0, 0));
                }
            }
        }
    }

    /** With no buffer after its stage, an order held its machine until it started at the next. */
    void moveOn(NamedOperation next) {
        Optional.ofNullable(blocking.remove(next.job()))
                .ifPresent(key -> departed.computeIfPresent(
                        key,
                        (same, last) -> last.named().job().equals(next.job())
                                        && next.start() > last.named().end()
                                ? new Departed(
                                        last.named()
                                                .at(
                                                        last.named().start(),
                                                        Math.min(
                                                                next.start(),
                                                                Math.max(
                                                                        now,
                                                                        last.named()
                                                                                .end()))),
                                        last.stage())
                                : last));
    }

    private List<Integer> keyOfLast(int stage, int machine) {
        return List.of(stage, machine, lastKept.getOrDefault(List.of(stage, machine), Baseline.FIRST));
    }

    private FamilySetups setups(int stage) {
        return setups.computeIfAbsent(
                stage,
                index -> new FamilySetups(
                        shop.stage(index).changeovers(),
                        shop.routes().centre(index).times.visits.families(),
                        List.of()));
    }

    /** As the shop spells it. */
    private Optional<String> familyOf(NamedOperation named, Operation place) {
        Stage stage = shop.stage(place.stage());
        if (stage.changeovers().isEmpty()) {
            return Optional.empty();
        }
        FamilySetups rows = setups(place.stage());
        return named.family()
                .or(() -> Optional.of(named.job()).filter(rows::names))
                .map(rows::spelling)
                .filter(family -> !family.equals(Changeover.ANY) && !family.equals(Changeover.START));
    }

    /** Whether the machine's latest operation so far has left, and its family is known. */
    boolean isSetUpForDeparted(int stage, int machine) {
        Departed last = departed.get(keyOfLast(stage, machine));
        return last != null && last.named().family().isPresent();
    }

    /** Hears, with each machine's name, where the changeover from its last operation cannot be counted. */
    void reportGaps(BiConsumer<String, String> doubts) {
        departed.forEach((key, last) -> {
            int machine = key.get(1);
            String name = last.named().machine();
            if (key.equals(keyOfLast(last.stage(), machine))) {
                last.named()
                        .family()
                        .ifPresentOrElse(
                                family -> setups(last.stage())
                                        .uncovered(
                                                family,
                                                machine,
                                                visit -> shop.routes()
                                                        .centre(last.stage())
                                                        .mayRun(visit, machine))
                                        .forEach(to -> doubts.accept(
                                                "last ran an order that is dropped, and the changeover from it is not counted where the setups lack it; add these pairs",
                                                "from '" + family + "' to '" + to + "' on " + name)),
                                () -> doubts.accept(
                                        "last ran an order that is dropped, whose family is not known, so the changeover from it is not counted; keep the order in the list until its machines have moved on",
                                        name));
            }
        });
    }

    /** By stage, in an order that does not depend on the plan's. */
    private Map<Integer, List<String>> families() {
        Map<Integer, Set<String>> families = new TreeMap<>();
        departed.values()
                .forEach(each -> each.named()
                        .family()
                        .ifPresent(family -> families.computeIfAbsent(each.stage(), key -> new TreeSet<>())
                                .add(family)));
        return families.entrySet().stream()
                .collect(Collectors.toMap(Map.Entry::getKey, entry -> List.copyOf(entry.getValue())));
    }

    /** For {@link Baseline}, in the shop that {@link #withFamilies} returns. */
    Map<List<Integer>, Baseline.Predecessor> predecessors() {
        Map<Integer, List<String>> families = families();
        Map<List<Integer>, Baseline.Predecessor> predecessors = new LinkedHashMap<>();
        departed.forEach((key, each) -> each.named().family().ifPresent(family -> {
            Stage stage = shop.routes().centre(each.stage());
            int from = stage.origin(stage.machineCount())
                    + requireNonNull(families.get(each.stage())).indexOf(family);
            predecessors.put(
                    key,
                    new Baseline.Predecessor(
                            each.named(),
                            from,
                            shop.scale()
                                    .fromThousandths(Math.min(now, each.named().end()))));
        }));
        return predecessors;
    }

    /** The shop with setups from those families too. */
    Instance withFamilies() {
        Map<Integer, List<String>> families = families();
        if (families.isEmpty()) {
            return shop;
        }
        Stage[] stages = shop.routes().centres().toArray(Stage[]::new);
        families.forEach((index, more) -> stages[index] = withFamilies(stages[index], more));
        return new Instance(
                shop.name(),
                shop.scale(),
                shop.jobs,
                shop.goals(),
                shop.rules().withSetupsOf(stages, shop.jobs.releases()),
                shop.context);
    }

    private Stage withFamilies(Stage stage, List<String> families) {
        FamilySetups rows = new FamilySetups(
                stage.changeovers(),
                stage.times.visits.families(),
                Stream.concat(
                                stage.machines().stream().map(Machine::family),
                                families.stream().map(Optional::of))
                        .toList());
        return new Stage(
                stage.name(),
                stage.machines(),
                stage.times,
                SetupsDraft.byMachine(
                        stage.times, rows::hasOwnRows, owner -> rows.compile(owner, new BitSet[0], shop.scale())),
                stage.changeovers(),
                stage.anticipatoryFlag(),
                stage.simultaneousFlag());
    }
}
