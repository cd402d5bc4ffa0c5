package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.TreeMap;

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
     * An operation in context, in the schedule's ticks. {@code lag} is the wait after it, 0 after a job's last one;
     * {@code onMachine} and {@code ofJob} index the slots directly before it. {@code setup} and {@code work} are open time, and
     * the job {@code leaves} its machine at its end unless it blocks it.
     *
     * @hidden
     */
    public record Slot(
            Operation operation,
            long setupStart,
            long setup,
            long work,
            long lag,
            long leaves,
            int onMachine,
            int ofJob) {}

    /**
     * What one machine does.
     *
     * @hidden
     */
    public record Load(int stage, int machine, Calendar open, List<Slot> slots) {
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

    private final Instance instance;
    private final Schedule schedule;
    private final long refinement;
    private final Map<Calendar, Calendar> refined = new HashMap<>();
    private final List<Slot> slots = new ArrayList<>();

    public Timeline(Instance instance, Schedule schedule) {
        this.instance = instance;
        this.schedule = schedule;
        refinement = schedule.scale().ticksPer(instance.scale());
        long[] nextStart = nextStarts();
        int[] latestOfJob = new int[instance.jobCount()];
        Arrays.fill(latestOfJob, NONE);
        Operation before = null;
        for (Operation operation : schedule.operations()) {
            Stage stage = instance.stage(operation.stage());
            int job = operation.job();
            int onMachine =
                    before != null && before.stage() == operation.stage() && before.machine() == operation.machine()
                            ? slots.size() - 1
                            : NONE;
            int from = predecessor(operation, onMachine);
            long setup = stage.forbids(operation.machine(), from, job)
                    ? 0
                    : refinement * stage.setup(operation.machine(), from, job);
            Calendar open = open(operation.stage(), operation.machine());
            // Work that is past may have left its setup too little room.
            long room = Math.min(
                    operation.start(),
                    onMachine == NONE ? 0 : slots.get(onMachine).operation().end());
            long next = nextStart[slots.size()];
            slots.add(new Slot(
                    operation,
                    Math.max(room, open.before(operation.start(), setup)),
                    setup,
                    open.upTo(operation.end()) - open.upTo(operation.start()),
                    next == NONE ? 0 : refinement * stage.lagAfter(job),
                    next != NONE && instance.rules().isBlocking(operation.stage()) ? next : operation.end(),
                    onMachine,
                    latestOfJob[job]));
            latestOfJob[job] = slots.size() - 1;
            before = operation;
        }
    }

    /** By slot: when its job's next operation starts, or {@link #NONE}. */
    private long[] nextStarts() {
        List<Operation> operations = schedule.operations();
        long[] ofJob = new long[instance.jobCount()];
        Arrays.fill(ofJob, NONE);
        long[] next = new long[operations.size()];
        for (int index = next.length - 1; index >= 0; index--) {
            next[index] = ofJob[operations.get(index).job()];
            ofJob[operations.get(index).job()] = operations.get(index).start();
        }
        return next;
    }

    /** In the schedule's ticks. */
    Calendar open(int stage, int machine) {
        return refined.computeIfAbsent(
                instance.rules().withCalendar(stage, machine).open(), open -> open.times(refinement));
    }

    /** In the schedule's ticks. */
    public OptionalLong deadline(int job) {
        return instance.deadline(job).stream().map(time -> time * refinement).findFirst();
    }

    int predecessor(Operation operation, int onMachine) {
        int from = onMachine == NONE
                ? instance.stage(operation.stage()).origin(operation.machine())
                : slots.get(onMachine).operation().job();
        return instance.baseline()
                .map(plan -> plan.setUpFor(operation.stage(), operation.machine(), from))
                .orElse(from);
    }

    /** Whether it has another machine or predecessor than in the plan that the shop is replanned from. */
    public boolean isChanged(Slot slot) {
        Operation operation = slot.operation();
        int before = slot.onMachine() == NONE
                ? Baseline.FIRST
                : slots.get(slot.onMachine()).operation().job();
        return instance.baseline()
                .filter(plan -> plan.differs(operation.stage(), operation.job(), operation.machine(), before))
                .isPresent();
    }

    public boolean isFixed(Slot slot) {
        return instance.baseline()
                .filter(plan -> plan.hold(
                                slot.operation().stage(), slot.operation().job())
                        .isFixed())
                .isPresent();
    }

    public boolean isPinned(Slot slot) {
        return instance.baseline()
                .filter(plan ->
                        plan.isPinned(slot.operation().stage(), slot.operation().job()))
                .isPresent();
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
                loads.add(new Load(stage, machine, open(stage, machine), slots().subList(first, end)));
            }
        }
        return loads;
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
                                    first.job(), first.start(), Math.max(first.end(), next.end()), first.due())));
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
        return new CriticalPath(this).find();
    }
}
