package org.hfsworkbench.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The plan that a shop is replanned from: what it had where, and what of that must stay. Times are in the shop's ticks. Immutable.
 *
 * @hidden
 */
@Internal
public final class Baseline {
    /** In place of a predecessor: the operation was its machine's first. */
    public static final int FIRST = -1;

    /** In place of a predecessor: it is no longer in the shop. */
    public static final int GONE = -2;

    /**
     * How firmly an operation is held.
     *
     * @hidden
     */
    public enum Hold {
        FREE,
        /** It keeps its machine and start. */
        PINNED,
        /** It starts within the freeze, and keeps its end too. */
        FROZEN,
        /** It has started, so its times are facts even where they break a rule. */
        PAST;

        public boolean isFixed() {
            return this == FROZEN || this == PAST;
        }

        /** Whether it is still to start, and may not move. */
        public boolean isAhead() {
            return this == PINNED || this == FROZEN;
        }
    }

    /**
     * An operation of the plan, with its number in the shop's {@link Routes} and that of the one before it on its machine. A fixed one may have a pin as well. One that is
     * {@code running} is the rest of a step that began before the plan did, and has no setup.
     *
     * @hidden
     */
    public record Entry(
            Operation operation, long setupStart, int number, int before, Hold hold, boolean pinned, boolean running) {}

    /**
     * An operation of an order that has left the shop, where a machine ran it directly before one of the shop's.
     *
     * @param from what stands for its family in the stage's setups
     * @param end when it let the machine go, which is now at the latest
     * @hidden
     */
    public record Predecessor(NamedOperation operation, int from, long end) {}

    /**
     * What is known of the plan as it was.
     *
     * @param gone its orders that have no work left, each with how it left; open if nothing says so
     * @param done its operations that an order list shows as carried out
     * @param ends by job, in thousandths of the unit
     */
    record Earlier(
            boolean exists,
            Map<String, Progress.State> gone,
            List<NamedOperation> done,
            Map<Integer, Long> ends,
            List<String> warnings) {}

    /**
     * Where the shop stands.
     *
     * @param isBeginning whether nothing before now is part of the schedule
     * @param next by stage and machine
     * @param predecessors by stage, machine, and the operation before it or {@link #FIRST}
     * @param windows by operation
     * @param ofAbsent the last operation of each machine that today's list does not name
     */
    record Present(
            OptionalLong now,
            boolean isBeginning,
            List<List<Integer>> next,
            Map<List<Integer>, Predecessor> predecessors,
            Map<Integer, StartWindow> windows,
            List<NamedOperation> ofAbsent) {}

    final Earlier earlier;
    private final Present present;
    private final Instance unplanned;
    private final List<Entry> entries;
    private final Routes routes;
    private final @Nullable Entry[] byNumber;

    /** The entries come by start, but running ones first. */
    Baseline(Instance shop, Earlier earlier, Present present, List<Entry> entries) {
        this.earlier = earlier;
        this.present = present;
        this.entries = List.copyOf(entries);
        unplanned = shop;
        routes = shop.routes();
        byNumber = new Entry[routes.count()];
        entries.forEach(entry -> byNumber[entry.number()] = entry);
    }

    /** The shop as it was before it got this plan. */
    public Instance unplanned() {
        return unplanned;
    }

    /** The shop with this plan, but with some of its pinned or frozen operations free to move. */
    public Instance releasing(Instance shop, Predicate<Entry> released) {
        return shop.with(new Baseline(
                unplanned,
                earlier,
                present,
                entries.stream()
                        .map(entry -> released.test(entry)
                                ? new Entry(
                                        entry.operation(),
                                        entry.setupStart(),
                                        entry.number(),
                                        entry.before(),
                                        Hold.FREE,
                                        false,
                                        false)
                                : entry)
                        .toList()));
    }

    /** False for a plan that only states its own holds, as when a file is verified. Then there are no changes to count. */
    public boolean isEarlier() {
        return earlier.exists();
    }

    /** Before this moment nothing new can start. */
    public OptionalLong now() {
        return present.now();
    }

    /** The moment from which the schedule counts: now if it has nothing before that, and otherwise 0. */
    public long beginning() {
        return present.isBeginning() ? now().orElse(0) : 0;
    }

    /** Whether the plan counts as what has happened up to some now. */
    public boolean hasPast() {
        return now().isPresent() && !present.isBeginning();
    }

    StartWindow window(int operation) {
        return present.windows().getOrDefault(operation, StartWindow.ANY);
    }

    public boolean isRunning(int operation) {
        return entry(operation).filter(Entry::running).isPresent();
    }

    /** Those that the shop still has, by start. */
    public List<Entry> entries() {
        return entries;
    }

    /** Empty for an operation that the plan lacks. */
    public Optional<Entry> entry(int operation) {
        return Optional.ofNullable(byNumber[operation]);
    }

    public Hold hold(int operation) {
        return entry(operation).map(Entry::hold).orElse(Hold.FREE);
    }

    public boolean isPinned(int operation) {
        return entry(operation).filter(Entry::pinned).isPresent();
    }

    /** The one operation whose setup on this machine may have begun before now, or {@link Routes#NONE}. */
    int next(int stage, int machine) {
        return present.next().get(stage).get(machine);
    }

    /** At an unlimited stage, every operation that the plan has there is next. A setup with a time of its own has begun only if that has come. */
    boolean mayBeSetUpEarly(int operation, int stage, int machine) {
        boolean isNext = routes.centre(stage).isUnlimited()
                ? entry(operation)
                        .filter(entry -> entry.operation().stage() == stage
                                && (entry.hold().isAhead() || !(isEarlier() && present.isBeginning())))
                        .isPresent()
                : next(stage, machine) == operation;
        return isNext && setupBegan(operation) <= Math.max(0, now().orElse(0) - 1);
    }

    /** When the plan starts the operation's setup, or 0 if that has no time of its own. */
    long setupBegan(int operation) {
        return entry(operation)
                .map(Entry::setupStart)
                .filter(start -> start != Schedule.JUST_IN_TIME)
                .orElse(0L);
    }

    /** What the machine ran, of orders that have left, directly after an operation or as its {@link #FIRST}. */
    public Optional<Predecessor> departedAfter(int stage, int machine, int before) {
        return present.predecessors().isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(present.predecessors().get(List.of(stage, machine, before)));
    }

    /** What the machine is then set up for, as its stage's setups call it: that operation itself, unless an order that has left came next. */
    public int setUpFor(int stage, int machine, int before) {
        return departedAfter(stage, machine, before)
                .map(Predecessor::from)
                .orElseGet(() -> routes.from(stage, machine, before));
    }

    /** All those operations, which a plan has to record for its setups to be understood. */
    public List<NamedOperation> history() {
        return Stream.concat(
                        present.predecessors().values().stream().map(Predecessor::operation),
                        present.ofAbsent().stream())
                .toList();
    }

    /** The plan's orders that have no work left, and left in one of these ways. */
    public List<String> gone(Progress.State... ways) {
        return earlier.gone().entrySet().stream()
                .filter(order -> List.of(ways).contains(order.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    /** Those that are not known to be finished. */
    public List<String> dropped() {
        return gone(Progress.State.OPEN, Progress.State.CANCELLED);
    }

    /** The plan's operations that an order list shows as carried out. */
    public List<NamedOperation> done() {
        return earlier.done();
    }

    /** What did not fit the shop, and how it was taken. */
    public List<String> warnings() {
        return earlier.warnings();
    }

    /** Whether the plan limits the schedules, and is more than a start. */
    public boolean binds() {
        return now().isPresent() || entries.stream().anyMatch(entry -> entry.hold() != Hold.FREE);
    }

    /** Whether an operation runs on another machine, or after another one, than in the plan. A new one does not. */
    public boolean differs(int number, Operation operation, int before) {
        return isEarlier()
                && entry(number)
                        .filter(entry -> entry.operation().stage() != operation.stage()
                                || entry.operation().machine() != operation.machine()
                                || entry.before() != before)
                        .isPresent();
    }

    /** Some of its entries as a schedule. */
    Schedule schedule(TimeScale scale, Predicate<Entry> which) {
        List<Entry> chosen = entries.stream().filter(which).toList();
        return new Schedule(
                scale,
                chosen.stream().map(Entry::operation).toList(),
                chosen.stream().mapToInt(entry -> routes.step(entry.number())).toArray(),
                chosen.stream().mapToLong(Entry::setupStart).toArray());
    }
}
