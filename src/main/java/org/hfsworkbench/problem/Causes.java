package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.LongPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What keeps each slot of a {@link Timeline} from starting earlier. Under maximum lags that may be a later slot. */
final class Causes {
    /** A slot, or only its setup. {@link Timeline#NONE} is a release, a ready time or the return of a resource's units. */
    record Cause(int slot, boolean isSetup) {}

    private final Timeline timeline;
    private final Instance instance;
    private final SharedResources resources;
    private final List<Timeline.Slot> slots;
    private final long refinement;

    /** By slot: that of its job's next operation. */
    private final int[] next;

    /** By resource: its uses by their ends. */
    private final List<NavigableMap<Long, List<ResourceUses.Use>>> releases;

    private final Map<Integer, Calendar> open = new HashMap<>();

    Causes(Timeline timeline) {
        this.timeline = timeline;
        instance = timeline.instance();
        resources = instance.rules().resources();
        slots = timeline.slots();
        refinement = timeline.schedule().scale().ticksPer(instance.scale());
        next = new int[slots.size()];
        Arrays.fill(next, Timeline.NONE);
        IntStream.range(0, next.length)
                .filter(index -> slots.get(index).ofJob() != Timeline.NONE)
                .forEach(index -> next[slots.get(index).ofJob()] = index);
        ResourceUses uses = new ResourceUses(timeline);
        releases = IntStream.range(0, resources.all().size())
                .<NavigableMap<Long, List<ResourceUses.Use>>>mapToObj(each -> uses.of(each).stream()
                        .collect(Collectors.groupingBy(ResourceUses.Use::to, TreeMap::new, Collectors.toList())))
                .toList();
    }

    /** Those that each alone hold it up. */
    List<Cause> of(Cause held) {
        List<Cause> causes = new ArrayList<>();
        byMachineAndJob(held).forEach(slot -> causes.add(new Cause(slot, false)));
        if (causes.isEmpty()) {
            forResource(held).ifPresent(wait -> causes.add(new Cause(wait.holder(), wait.isHeldForSetup())));
        }
        return causes;
    }

    /** Empty unless a resource holds the slot up, by its use or by its closed time. */
    Optional<Timeline.Wait> waitOf(Cause held) {
        return byMachineAndJob(held).isEmpty() ? forResource(held) : forOpening(held);
    }

    private long setupFrom(Timeline.Slot slot) {
        return Math.max(
                Math.min(timeline.now().orElse(0), slot.setupStart()), Math.max(machineFree(slot), setupFromJob(slot)));
    }

    private long startFrom(Timeline.Slot slot) {
        return Math.max(
                Math.max(timeline.now().orElse(0), arrival(slot)),
                timeline.openForSetup(slot.operation()).after(setupFrom(slot), slot.setup()));
    }

    private Optional<Timeline.Wait> forOpening(Cause held) {
        Timeline.Slot slot = slots.get(held.slot());
        int stage = slot.operation().stage();
        boolean bySetup = slot.setup() > 0 && decidesBySetup(held, setupFrom(slot));
        return closed(
                        held.slot(),
                        bySetup ? resources.ofSetups(stage) : List.of(),
                        setupFrom(slot),
                        slot.setupStart(),
                        1)
                .or(() -> closed(
                        held.slot(),
                        held.isSetup() ? List.of() : instance.rules().needs(slot.number(), stage),
                        startFrom(slot),
                        slot.operation().start(),
                        instance.rules().declared(stage).pausable() ? 1 : slot.work()));
    }

    /** The wait for a resource that does not stay open for some time when the machine first does within a span. */
    private Optional<Timeline.Wait> closed(int slot, List<Need> needs, long from, long to, long length) {
        Operation operation = slots.get(slot).operation();
        long first = timeline.open(operation.stage(), operation.machine()).fit(from, length);
        return needs.stream()
                .map(Need::resource)
                .filter(resource -> first < to
                        && open.computeIfAbsent(resource, timeline::openOf).fit(first, length) > first)
                .findFirst()
                .map(resource -> new Timeline.Wait(slot, resource, first, to, Timeline.NONE, false));
    }

    /** Whether the processing could start no sooner than it does, given a moment before which it may not. */
    private boolean decides(Timeline.Slot slot, long moment) {
        Operation operation = slot.operation();
        return timeline.openFor(slot.number(), operation)
                        .fit(
                                moment,
                                instance.rules().declared(operation.stage()).pausable() ? 1 : slot.work())
                == operation.start();
    }

    /** The same for a moment before which the setup may not begin. */
    private boolean decidesBySetup(Cause held, long moment) {
        Timeline.Slot slot = slots.get(held.slot());
        long end = timeline.openForSetup(slot.operation()).after(moment, slot.setup());
        return held.isSetup() ? end == slot.setupEnd() : decides(slot, end);
    }

    private long machineFree(Timeline.Slot slot) {
        return slot.onMachine() == Timeline.NONE
                ? refinement
                        * instance.stage(slot.operation().stage())
                                .ready(slot.operation().machine())
                : slots.get(slot.onMachine()).leaves();
    }

    private long done(Timeline.Slot slot) {
        int awaited = awaited(slot);
        return awaited == Timeline.NONE
                ? refinement * instance.release(slot.operation().job())
                : slots.get(awaited).operation().end();
    }

    /** When the job lets the setup begin; negative if it does not matter. */
    private long setupFromJob(Timeline.Slot slot) {
        Operation operation = slot.operation();
        long wait = StartRule.setupFrom(
                instance.routes().centre(operation.stage()),
                timeline.predecessor(operation, slot.onMachine()),
                instance.routes().visit(slot.number(), operation.stage()),
                0);
        return wait < 0 ? -1 : done(slot) + refinement * wait;
    }

    private long arrival(Timeline.Slot slot) {
        return done(slot) + refinement * instance.routes().lagBefore(slot.number());
    }

    private List<Integer> byMachineAndJob(Cause held) {
        Timeline.Slot slot = slots.get(held.slot());
        Operation operation = slot.operation();
        List<Integer> causes = new ArrayList<>();
        if (decidesBySetup(held, machineFree(slot))) {
            boolean isBlocked = slot.onMachine() != Timeline.NONE
                    && machineFree(slot)
                            > slots.get(slot.onMachine()).operation().end();
            causes.add(isBlocked ? next[slot.onMachine()] : slot.onMachine());
        }
        if ((!held.isSetup() && decides(slot, arrival(slot)))
                || (setupFromJob(slot) >= 0 && decidesBySetup(held, setupFromJob(slot)))) {
            causes.add(awaited(slot));
        }
        long maxLag = instance.rules().maxLagAfter(slot.number());
        if (!held.isSetup() && maxLag < Calendar.NEVER && next[held.slot()] != Timeline.NONE) {
            long leastEnd = slots.get(next[held.slot()]).operation().start() - refinement * maxLag;
            if (leastEnd > 0
                    && decides(
                            slot,
                            timeline.openFor(slot.number(), operation)
                                    .startToEndAt(
                                            leastEnd,
                                            slot.work(),
                                            instance.rules()
                                                    .declared(operation.stage())
                                                    .pausable()))) {
                causes.add(next[held.slot()]);
            }
        }
        return causes;
    }

    /** The slot at whose end the job is there, or {@link Timeline#NONE} if that is its release. */
    private int awaited(Timeline.Slot slot) {
        return Arrays.stream(timeline.awaited(slot))
                .boxed()
                .filter(index -> slots.get(index).operation().end()
                        >= refinement * instance.release(slot.operation().job()))
                .max(Comparator.comparingLong(
                        index -> slots.get(index).operation().end()))
                .orElse(slot.ofJob());
    }

    private Optional<Timeline.Wait> forResource(Cause held) {
        Timeline.Slot slot = slots.get(held.slot());
        int stage = slot.operation().stage();
        long setupFrom = setupFrom(slot);
        long startFrom = startFrom(slot);
        List<Need> needs = instance.rules().needs(slot.number(), stage);
        Predicate<Need> beginsWithSetup =
                need -> slot.setup() > 0 && resources.get(need.resource()).mounted();
        return Stream.concat(
                        Stream.concat(
                                        resources.ofSetups(stage).stream().filter(need -> slot.setup() > 0),
                                        needs.stream().filter(beginsWithSetup))
                                .map(need -> release(
                                        held.slot(),
                                        need.resource(),
                                        setupFrom,
                                        slot.setupStart(),
                                        moment -> decidesBySetup(held, moment))),
                        needs.stream()
                                .filter(need -> !held.isSetup() && !beginsWithSetup.test(need))
                                .map(need -> release(
                                        held.slot(),
                                        need.resource(),
                                        startFrom,
                                        slot.operation().start(),
                                        moment -> decides(slot, moment))))
                .flatMap(Optional::stream)
                .findFirst();
    }

    /** The wait up to the last moment of a span at which units of the resource come free or return, if that moment decides. */
    private Optional<Timeline.Wait> release(int slot, int resource, long from, long to, LongPredicate decides) {
        if (from >= to) {
            return Optional.empty();
        }
        Optional<ResourceUses.Use> last =
                releases.get(resource).subMap(from, false, to, true).descendingMap().values().stream()
                        .flatMap(List::stream)
                        .filter(use -> use.slot() != slot)
                        .findFirst();
        if (last.filter(use -> decides.test(use.to())).isPresent()) {
            return last.map(use -> new Timeline.Wait(slot, resource, from, to, use.slot(), use.isSetup()));
        }
        Availability there = resources.availability(resource);
        for (long moment = there.nextChange(from / refinement);
                moment <= to / refinement;
                moment = there.nextChange(moment)) {
            if (there.at(moment) > there.at(moment - 1) && decides.test(refinement * moment)) {
                return Optional.of(new Timeline.Wait(slot, resource, from, to, Timeline.NONE, false));
            }
        }
        return Optional.empty();
    }
}
