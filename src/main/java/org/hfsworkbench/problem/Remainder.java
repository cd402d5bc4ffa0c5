package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What is left of a shop that has a {@link Baseline}. Solvers work on a shop of only the operations that have not started, with the
 * same jobs and machines. This holds what that shop lacks, by its own numbers of operations: their windows, the plan's sequences, and the way
 * back. Immutable.
 *
 * @hidden
 */
@Internal
public final class Remainder {
    private static final int NONE = Routes.NONE;

    private final Past past;
    private final Instance whole;
    private final Baseline plan;
    private final Schedule behind;

    /** By operation that is left: its number in the whole shop. And the way back, which is {@link Routes#NONE} for the past. */
    private final int[] inWhole;

    private final int[] inLeft;
    private final long pastSetups;
    private final SharedResources resources;

    private Remainder(Past past) {
        this.past = past;
        whole = past.whole;
        plan = past.plan;
        behind = plan.schedule(whole.scale(), entry -> entry.hold() == Baseline.Hold.PAST);
        inWhole = IntStream.range(0, whole.operationCount())
                .filter(operation -> plan.hold(operation) != Baseline.Hold.PAST)
                .toArray();
        inLeft = new int[whole.operationCount()];
        Arrays.fill(inLeft, NONE);
        IntStream.range(0, inWhole.length).forEach(operation -> inLeft[inWhole[operation]] = operation);
        Timeline soFar = new Timeline(whole, behind);
        pastSetups = soFar.slots().stream().mapToLong(Timeline.Slot::setup).sum();
        ResourceUses uses = new ResourceUses(soFar);
        SharedResources declared = whole.rules().resources();
        resources = declared.with(resource -> declared.get(resource)
                .and(uses.of(resource).stream()
                        .map(use -> new Resource.Absence(new Closed(use.from(), use.to(), 0), use.units()))
                        .toList()));
    }

    /** The units that work holds which has started are away for the rest. */
    SharedResources resources() {
        return resources;
    }

    static Instance of(Instance whole) {
        Past past = new Past(whole);
        return past.left(new Remainder(past));
    }

    Instance whole() {
        return whole;
    }

    Schedule completed(Schedule rest) {
        return behind.and(rest);
    }

    /** The operations of a schedule that are not past. It may be one of the whole shop, or of what is left. */
    public Schedule ahead(Schedule schedule) {
        if (schedule.operations().size() == inWhole.length) {
            return schedule;
        }
        int[] numbers = StepMatcher.of(whole, schedule);
        return schedule.only(index -> left(numbers[index]) != NONE);
    }

    /** An operation of the whole shop in the one that is left, or {@link Routes#NONE}. */
    public int left(int ofWhole) {
        return ofWhole < 0 ? NONE : inLeft[ofWhole];
    }

    public long now() {
        return past.now;
    }

    /** Empty for a new operation. The entry has the whole shop's numbers. */
    public Optional<Baseline.Entry> planned(int operation) {
        return plan.entry(inWhole[operation]);
    }

    private Optional<Long> pin(int operation) {
        return planned(operation)
                .filter(entry -> entry.hold().isAhead())
                .map(entry -> entry.operation().start());
    }

    /** The operation's earliest start, which is now, its pin, or the end of the lag after a finished step. */
    long earliest(int operation) {
        return Math.max(
                Math.max(past.now, plan.window(inWhole[operation]).earliest()),
                pin(operation).orElse(0L));
    }

    long lastEarliestStart() {
        return IntStream.range(0, inWhole.length).mapToLong(this::earliest).reduce(past.now, Math::max);
    }

    /** Its latest start, by a pin or by the maximum lag of a past operation. One that has run out already is a fact like any other. */
    long latest(int operation) {
        int earlier = whole.routes().previous(inWhole[operation]);
        return Math.min(
                Math.min(
                        pin(operation).orElse(Calendar.NEVER),
                        plan.window(inWhole[operation]).latest()),
                past.done(earlier)
                        .map(before -> before.end() + whole.rules().maxLagAfter(earlier))
                        .filter(moment -> moment >= past.now)
                        .orElse(Calendar.NEVER));
    }

    /** Whether its setup on that machine may have begun before now. */
    public boolean mayBeSetUpEarly(int operation, int stage, int machine) {
        return plan.mayBeSetUpEarly(inWhole[operation], stage, machine);
    }

    /** For such an operation: its setup cannot have begun before this. */
    public long setupBegan(int operation) {
        return plan.setupBegan(inWhole[operation]);
    }

    /** The operation whose job blocks the machine until it starts, or {@link Routes#NONE}. */
    public int freedBy(int stage, int machine) {
        return left(past.freedBy(stage, machine));
    }

    boolean blocks() {
        return IntStream.range(0, whole.stageCount())
                .anyMatch(stage -> IntStream.range(0, whole.stage(stage).machineCount())
                        .anyMatch(machine -> freedBy(stage, machine) != NONE));
    }

    /** The family, or else the job, that the machine ran last before now. */
    public Optional<String> lastRun(int stage, int machine) {
        int last = past.last(stage, machine);
        return plan.departedAfter(stage, machine, last)
                .flatMap(departed -> departed.operation().family())
                .or(() -> Optional.of(last)
                        .filter(known -> known != NONE)
                        .map(known -> whole.stage(stage).changeovers().isEmpty()
                                ? whole.jobName(whole.routes().job(known))
                                : whole.routes().family(known)));
    }

    /** How many changes no schedule can avoid, among the operations of the shop that is left. */
    public int forcedChanges(Instance left) {
        return (int) IntStream.range(0, inWhole.length)
                .filter(operation -> planned(operation)
                        .filter(entry -> entry.before() == Baseline.GONE
                                || left.routes()
                                                .time(
                                                        operation,
                                                        entry.operation().stage(),
                                                        entry.operation().machine())
                                        == 0)
                        .isPresent())
                .count();
    }

    long pastSetups() {
        return pastSetups;
    }

    int pastChanges() {
        return (int) plan.entries().stream()
                .filter(entry -> entry.hold() == Baseline.Hold.PAST && entry.before() == Baseline.GONE)
                .count();
    }

    /** When the last job ends that has no work left, or 0. */
    public long lastFinish(Instance left) {
        return Arrays.stream(whole.jobsWithWork())
                .filter(job -> !left.hasWork(job))
                .mapToLong(left::release)
                .max()
                .orElse(0);
    }
}
