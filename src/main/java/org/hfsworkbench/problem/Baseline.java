package org.hfsworkbench.problem;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Predicate;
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
     * An operation of the plan, with its number in the shop's {@link Routes} and that of the one before it on its machine. A fixed one may have a pin as well.
     *
     * @hidden
     */
    public record Entry(Operation operation, long setupStart, int number, int before, Hold hold, boolean pinned) {}

    /**
     * An operation of an order that has left the shop, where a machine ran it directly before one of the shop's.
     *
     * @param from what stands for its family in the stage's setups
     * @param end when it let the machine go, which is now at the latest
     * @hidden
     */
    public record Predecessor(NamedOperation operation, int from, long end) {}

    private final boolean isEarlier;
    private final OptionalLong now;
    private final List<Entry> entries;
    private final List<String> dropped;
    private final List<String> warnings;
    private final Routes routes;
    private final @Nullable Entry[] byNumber;
    private final int[][] next;

    /** By stage, machine, and the operation before it or {@link #FIRST}. */
    private final Map<List<Integer>, Predecessor> predecessors;

    /** The entries come by start. {@code next} is by stage and machine. */
    Baseline(
            Instance shop,
            boolean isEarlier,
            OptionalLong now,
            List<Entry> entries,
            int[][] next,
            Map<List<Integer>, Predecessor> predecessors,
            List<String> dropped,
            List<String> warnings) {
        this.isEarlier = isEarlier;
        this.now = now;
        this.entries = List.copyOf(entries);
        this.next = next;
        this.predecessors = predecessors;
        this.dropped = List.copyOf(dropped);
        this.warnings = List.copyOf(warnings);
        routes = shop.routes();
        byNumber = new Entry[routes.count()];
        entries.forEach(entry -> byNumber[entry.number()] = entry);
    }

    /** The shop with this plan, but with some of its pinned or frozen operations free to move. */
    public Instance releasing(Instance shop, Predicate<Entry> released) {
        return shop.with(new Baseline(
                shop,
                isEarlier,
                now,
                entries.stream()
                        .map(entry -> released.test(entry)
                                ? new Entry(
                                        entry.operation(),
                                        entry.setupStart(),
                                        entry.number(),
                                        entry.before(),
                                        Hold.FREE,
                                        false)
                                : entry)
                        .toList(),
                next,
                predecessors,
                dropped,
                warnings));
    }

    /** False for a plan that only states its own holds, as when a file is verified. Then there are no changes to count. */
    public boolean isEarlier() {
        return isEarlier;
    }

    /** Before this moment nothing new can start. */
    public OptionalLong now() {
        return now;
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
        return next[stage][machine];
    }

    /** At an unlimited stage, every operation that the plan has there is next. A setup with a time of its own has begun only if that has come. */
    boolean mayBeSetUpEarly(int operation, int stage, int machine) {
        boolean isNext = routes.centre(stage).isUnlimited()
                ? entry(operation)
                        .filter(entry -> entry.operation().stage() == stage)
                        .isPresent()
                : next(stage, machine) == operation;
        return isNext && setupBegan(operation) <= Math.max(0, now.orElse(0) - 1);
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
        return predecessors.isEmpty()
                ? Optional.empty()
                : Optional.ofNullable(predecessors.get(List.of(stage, machine, before)));
    }

    /** What the machine is then set up for, as its stage's setups call it: that operation itself, unless an order that has left came next. */
    public int setUpFor(int stage, int machine, int before) {
        return departedAfter(stage, machine, before)
                .map(Predecessor::from)
                .orElseGet(() -> routes.from(stage, machine, before));
    }

    /** All those operations, which a plan has to record for its setups to be understood. */
    public List<NamedOperation> history() {
        return predecessors.values().stream().map(Predecessor::operation).toList();
    }

    /** The plan's orders that the shop no longer has. */
    public List<String> dropped() {
        return dropped;
    }

    /** What did not fit the shop, and how it was taken. */
    public List<String> warnings() {
        return warnings;
    }

    /** Whether the plan limits the schedules, and is more than a start. */
    public boolean binds() {
        return now.isPresent() || entries.stream().anyMatch(entry -> entry.hold() != Hold.FREE);
    }

    /** Whether an operation runs on another machine, or after another one, than in the plan. A new one does not. */
    public boolean differs(int number, Operation operation, int before) {
        return isEarlier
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
