package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * A valid schedule with what follows from it for people: each operation's setup, lag and neighbours.
 *
 * @hidden
 */
@Internal
public final class Timeline {
    /** No such slot. */
    public static final int NONE = -1;

    /**
     * An operation in context, in the schedule's ticks, with its {@code number} in the shop's {@link Routes}. {@code lag} is the wait after it, 0 after a job's last one;
     * {@code onMachine} and {@code ofJob} index the slots directly before it. {@code setup} and {@code work} are open time, and
     * the job {@code leaves} its machine at its end unless it blocks it.
     *
     * @hidden
     */
    public record Slot(
            Operation operation,
            int number,
            long setupStart,
            long setupEnd,
            long setup,
            long work,
            long lag,
            long leaves,
            int onMachine,
            int ofJob) {}

    /**
     * What one machine does, or one lane of an unlimited stage.
     *
     * @hidden
     */
    public record Load(int stage, int machine, int lane, Calendar open, List<Slot> slots) {
        public long work() {
            return slots.stream().mapToLong(Slot::work).sum();
        }

        public long setup() {
            return slots.stream().mapToLong(Slot::setup).sum();
        }

        /** The open time in which a finished job held it. */
        public long blocked() {
            return slots.stream()
                    .mapToLong(slot -> open.upTo(slot.leaves())
                            - open.upTo(slot.operation().end()))
                    .sum();
        }
    }

    /**
     * A job that has a due date, from its first start to its end, in the schedule's ticks.
     *
     * @hidden
     */
    public record Delivery(int job, long start, long end, long due) {
        public long lateBy() {
            return Math.max(0, end - due);
        }
    }

    /**
     * A time in which a slot, or its setup, has its machine and waits for a resource.
     *
     * @param holder the slot that lets the resource go, or {@link #NONE} if it was closed or its units were away
     * @hidden
     */
    public record Wait(int slot, int resource, long from, long to, int holder, boolean isHeldForSetup) {}

    private final Instance instance;
    private final Schedule schedule;
    private final Routes routes;

    /** By operation of the shop: its slot, or {@link #NONE}. */
    private final int[] slotOf;

    private final long refinement;
    private final Map<Calendar, Calendar> refined = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();

    public Timeline(Instance instance, Schedule schedule) {
        this.instance = instance;
        this.schedule = schedule;
        refinement = schedule.scale().ticksPer(instance.scale());
        routes = instance.routes();
        int[] numbers = StepMatcher.of(instance, schedule);
        slotOf = new int[routes.count()];
        Arrays.fill(slotOf, NONE);
        IntStream.range(0, numbers.length).forEach(index -> slotOf[numbers[index]] = index);
        Operation before = null;
        for (Operation operation : schedule.operations()) {
            boolean follows = before != null
                    && before.stage() == operation.stage()
                    && before.machine() == operation.machine()
                    && !instance.stage(operation.stage()).isUnlimited();
            slots.add(slot(operation, numbers[slots.size()], follows ? slots.size() - 1 : NONE));
            before = operation;
        }
    }

    private Slot slot(Operation operation, int number, int onMachine) {
        Stage stage = routes.centre(operation.stage());
        int from = predecessor(operation, onMachine);
        int visit = routes.visit(number, operation.stage());
        long setup = isRunning(number)
                ? 0
                : refinement
                        * ((long) routes.setup(number)
                                + (stage.forbids(operation.machine(), from, visit)
                                        ? 0
                                        : stage.setup(operation.machine(), from, visit)));
        Calendar open = openFor(number, operation);
        Calendar openForSetup = openForSetup(operation);
        // Work that is past may have left its setup too little room.
        long room = Math.min(
                operation.start(),
                onMachine == NONE ? 0 : slots.get(onMachine).operation().end());
        int next = indexOf(routes.next(number));
        long latest = Math.max(room, openForSetup.before(operation.start(), setup));
        long setupStart = setup > 0 && instance.rules().uses(Rules.Rule.RESOURCES)
                ? Math.max(0, Math.min(latest, schedule.statedSetupStart(slots.size())))
                : latest;
        return new Slot(
                operation,
                number,
                setupStart,
                Math.min(operation.start(), openForSetup.after(setupStart, setup)),
                setup,
                open.upTo(operation.end()) - open.upTo(operation.start()),
                next == NONE ? 0 : refinement * stage.lagAfter(visit),
                next != NONE && instance.rules().isBlocking(operation.stage())
                        ? schedule.operations().get(next).start()
                        : operation.end(),
                onMachine,
                indexOf(routes.previous(number)));
    }

    /** Of the slot of an operation of the shop; {@link #NONE} for {@link Routes#NONE}. */
    public int indexOf(int number) {
        return number == Routes.NONE ? NONE : slotOf[number];
    }

    /** For a job's first slot: the indices of the last slots of the jobs that it comes after. */
    public int[] awaited(Slot slot) {
        return slot.ofJob() != NONE
                ? new int[0]
                : Arrays.stream(routes.after(slot.operation().job()))
                        .map(routes::last)
                        .map(this::indexOf)
                        .filter(index -> index != NONE)
                        .toArray();
    }

    /** Empty for a job that has no route. */
    public Optional<Step> step(Slot slot) {
        return StepLabel.step(instance, slot.number());
    }

    /** In the schedule's ticks. */
    Calendar open(int stage, int machine) {
        return refined(instance.rules().withCalendar(stage, machine).open());
    }

    /** The same with the resources that an operation needs. */
    public Calendar openFor(int number, Operation operation) {
        return refined(instance.rules().openFor(number, operation.stage(), operation.machine()));
    }

    public Calendar openForSetup(Operation operation) {
        return refined(instance.rules().openForSetups(operation.stage(), operation.machine()));
    }

    private Calendar refined(Calendar open) {
        return refined.computeIfAbsent(open, key -> open.times(refinement));
    }

    /** In the schedule's ticks. */
    public OptionalLong deadline(int job) {
        return instance.deadline(job).stream().map(time -> time * refinement).findFirst();
    }

    int predecessor(Operation operation, int onMachine) {
        int before = numberOf(onMachine);
        return instance.baseline()
                .map(plan -> plan.setUpFor(operation.stage(), operation.machine(), before))
                .orElseGet(() -> routes.from(operation.stage(), operation.machine(), before));
    }

    private int numberOf(int index) {
        return index == NONE ? Baseline.FIRST : slots.get(index).number();
    }

    /** Whether it has another machine or predecessor than in the plan that the shop is replanned from. */
    public boolean isChanged(Slot slot) {
        return instance.baseline()
                .filter(plan -> plan.differs(slot.number(), slot.operation(), numberOf(slot.onMachine())))
                .isPresent();
    }

    public boolean isFixed(Slot slot) {
        return instance.baseline()
                .filter(plan -> plan.hold(slot.number()).isFixed())
                .isPresent();
    }

    /** Whether an operation of the shop is the rest of a step that an order list reports as running. */
    public boolean isRunning(int number) {
        return instance.baseline().filter(plan -> plan.isRunning(number)).isPresent();
    }

    /** The moment from which the schedule counts, in its ticks. */
    public long beginning() {
        return Math.min(
                schedule.makespan(),
                refinement * instance.baseline().map(Baseline::beginning).orElse(0L));
    }

    /** A share of the makespan as one of the time since the {@link #beginning}. */
    public double sinceBeginning(double share) {
        long length = schedule.makespan() - beginning();
        return length == 0 ? 0 : Math.min(1, share * ((double) schedule.makespan() / (double) length));
    }

    /** By slot: when the lags of the step before it let it start. */
    public List<StartWindow> windows() {
        return Arrivals.ofSchedule(
                instance, schedule, slots.stream().mapToInt(Slot::number).toArray());
    }

    public boolean isPinned(Slot slot) {
        return instance.baseline().filter(plan -> plan.isPinned(slot.number())).isPresent();
    }

    /** The moment of replanning, in the schedule's ticks. */
    public OptionalLong now() {
        return instance.baseline().stream()
                .flatMapToLong(plan -> plan.now().stream())
                .map(time -> time * refinement)
                .findFirst();
    }

    public Instance instance() {
        return instance;
    }

    public Schedule schedule() {
        return schedule;
    }

    /** All slots, by stage, machine and start. */
    public List<Slot> slots() {
        return Collections.unmodifiableList(slots);
    }

    /** Every machine's slots, in the order of the stages, with unused machines too. */
    public List<Load> loads() {
        List<Load> loads = new ArrayList<>();
        int end = 0;
        for (int stage = 0; stage < instance.stageCount(); stage++) {
            for (int machine = 0; machine < instance.stage(stage).machineCount(); machine++) {
                int first = end;
                while (end < slots.size()
                        && slots.get(end).operation().stage() == stage
                        && slots.get(end).operation().machine() == machine) {
                    end++;
                }
                loads.add(new Load(stage, machine, 0, open(stage, machine), slots().subList(first, end)));
            }
        }
        return loads;
    }

    /** The same for a chart: an unlimited stage has as many lanes as keep its slots apart. */
    public List<Load> lanes() {
        return loads().stream()
                .flatMap(load -> instance.stage(load.stage()).isUnlimited()
                                && !load.slots().isEmpty()
                        ? split(load)
                        : Stream.of(load))
                .toList();
    }

    private static Stream<Load> split(Load load) {
        List<List<Slot>> lanes = new ArrayList<>();
        Queue<Integer> free = new PriorityQueue<>();
        IntToLongFunction endOf = lane ->
                lanes.get(lane).get(lanes.get(lane).size() - 1).operation().end();
        Queue<Integer> busy = new PriorityQueue<>(Comparator.comparingLong(endOf::applyAsLong));
        for (Slot slot : load.slots().stream()
                .sorted(Comparator.comparingLong(Slot::setupStart))
                .toList()) {
            while (!busy.isEmpty() && endOf.applyAsLong(busy.element()) <= slot.setupStart()) {
                free.add(busy.remove());
            }
            if (free.isEmpty()) {
                free.add(lanes.size());
                lanes.add(new ArrayList<>());
            }
            lanes.get(free.element()).add(slot);
            busy.add(free.remove());
        }
        return IntStream.range(0, lanes.size())
                .mapToObj(lane -> new Load(load.stage(), 0, lane, load.open(), lanes.get(lane)));
    }

    /** The latest first, and then by due date. */
    public List<Delivery> deliveries() {
        Map<Integer, Delivery> byJob = new TreeMap<>();
        for (Operation operation : schedule.operations()) {
            instance.due(operation.job())
                    .ifPresent(due -> byJob.merge(
                            operation.job(),
                            new Delivery(operation.job(), operation.start(), operation.end(), refinement * due),
                            (first, next) -> new Delivery(
                                    first.job(),
                                    Math.min(first.start(), next.start()),
                                    Math.max(first.end(), next.end()),
                                    first.due())));
        }
        return byJob.values().stream()
                .sorted(Comparator.comparingLong(Delivery::lateBy).reversed().thenComparingLong(Delivery::due))
                .toList();
    }

    /** Those of them that are late. */
    public List<Delivery> lateDeliveries() {
        return deliveries().stream().filter(delivery -> delivery.lateBy() > 0).toList();
    }

    /** The indices of a chain of slots, each holding up the next, that ends at the makespan. */
    public List<Integer> criticalPath() {
        return new CriticalPath(this).slots();
    }

    /** The waits for resources on that chain. */
    public List<Wait> criticalWaits() {
        return instance.rules().resources().areNeeded() ? new CriticalPath(this).waits() : List.of();
    }

    /** Of every slot that a resource holds up. */
    public List<Wait> waits() {
        if (!instance.rules().resources().areNeeded()) {
            return List.of();
        }
        Causes causes = new Causes(this);
        return IntStream.range(0, slots.size())
                .mapToObj(index -> causes.waitOf(new Causes.Cause(index, false)))
                .flatMap(Optional::stream)
                .toList();
    }

    /** In its machine's open time. */
    public long length(Wait wait) {
        Operation operation = slots.get(wait.slot()).operation();
        Calendar open = open(operation.stage(), operation.machine());
        return open.upTo(wait.to()) - open.upTo(wait.from());
    }

    /** The resource's own calendar. */
    public Calendar openOf(int resource) {
        return Calendar.of(instance.rules().resources().get(resource).closed()).times(refinement);
    }
}
