package org.hfsworkbench.io.stored;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.NamedOperation;
import org.hfsworkbench.problem.Names;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.solver.Milestone;
import org.hfsworkbench.solver.PermutationRestriction;
import org.hfsworkbench.solver.Status;
import org.jspecify.annotations.Nullable;

/**
 * A result or schedule as a file states it. Nothing in it is trusted before {@link #check} has run. Times are in
 * thousandths of the user's unit.
 */
@Internal
public final class StoredResult {
    /** The schedule as far as its names are known, what is wrong with it, and the rules that it broke before its now. */
    public record Checked(Instance instance, Schedule schedule, List<String> violations, List<String> facts) {}

    /** What a reader has found so far. */
    public static final class Draft {
        public final List<NamedOperation> operations = new ArrayList<>();
        /** The operations of orders that have left the list, as far as the machines' setups depend on them. */
        public final List<NamedOperation> history = new ArrayList<>();

        /** By the operation's place in the list. */
        public final Map<Integer, ActualTimes> actualTimes = new TreeMap<>();

        public final List<String> order = new ArrayList<>();

        /** Keys that were passed over, though they may have been meant. */
        public final Set<String> doubts = new LinkedHashSet<>();

        /** Why the setups' starts could not be read. That matters only in a shop with resources. */
        public @Nullable InputException setupFault;

        public final List<Milestone> trace = new ArrayList<>();
        public final Map<String, String> texts = new HashMap<>();
        public final List<BigDecimal> value = new ArrayList<>();
        public final Map<String, BigDecimal> measures = new LinkedHashMap<>();
        public @Nullable BigDecimal valueBound;
        public @Nullable BigDecimal uncheckedValue;
        public @Nullable BigDecimal claimedBound;
        public int format = 1;

        /** Whether the workbench wrote the names, so that none is a number in the place of one. */
        public boolean hasOwnNames;

        public @Nullable Variant variant;
        public @Nullable WallClock clock;
        public @Nullable Unit unit;
        public @Nullable LocalDateTime begin;
        public Optional<ZoneId> zone = Optional.empty();
        public @Nullable Long makespan;
        public OptionalLong now = OptionalLong.empty();
        public long lowerBound;
        public double seconds;
    }

    private final List<NamedOperation> operations;
    private final List<Milestone> trace;
    private final Map<String, String> texts;
    private final @Nullable Variant variant;
    private final @Nullable WallClock clock;
    private final @Nullable Unit unit;
    private final @Nullable LocalDateTime begin;
    private final @Nullable Long makespan;
    private final OptionalLong now;
    private final long lowerBound;
    private final double seconds;
    private final Claims claims;
    private final Draft draft;
    private final PartialSolution partial;

    /** What kept the partial solution from becoming a schedule. */
    private final List<String> misfits;

    /** The draft must not change afterwards. */
    public StoredResult(Draft draft) {
        this(draft, new PartialSolution.Filled(draft.operations, List.of()));
    }

    private StoredResult(Draft draft, PartialSolution.Filled filled) {
        this.draft = draft;
        partial = new PartialSolution(draft.operations, draft.order, Optional.ofNullable(draft.texts.get("rule")));
        misfits = filled.misfits();
        operations = List.copyOf(filled.operations());
        trace = List.copyOf(draft.trace);
        texts = Map.copyOf(draft.texts);
        variant = draft.variant;
        clock = draft.clock;
        unit = draft.unit;
        begin = draft.begin;
        makespan = draft.makespan;
        now = draft.now;
        lowerBound = draft.lowerBound;
        seconds = draft.seconds;
        // In format 1 the goal is the makespan, whatever another program wrote under these keys.
        claims = new Claims(
                Optional.ofNullable(texts.get("objective")).filter(text -> draft.format > 1 || !partial.isTimed()),
                List.copyOf(draft.value),
                Optional.ofNullable(draft.valueBound),
                new LinkedHashMap<>(draft.measures));
    }

    /** The same with the shop's names for numbers, and with the times that the file leaves out or reports. */
    public StoredResult filledIn(Instance instance, Consumer<String> warnings) {
        if (draft.setupFault != null && instance.rules().uses(Rules.Rule.RESOURCES)) {
            throw draft.setupFault;
        }
        draft.doubts.forEach(warnings);
        PartialSolution.Filled filled = draft.hasOwnNames && isTimed()
                ? new PartialSolution.Filled(draft.operations, List.of())
                : partial.fill(instance, makespan == null ? OptionalLong.empty() : OptionalLong.of(makespan), warnings);
        return new StoredResult(
                draft,
                draft.actualTimes.isEmpty()
                        ? filled
                        : new PartialSolution.Filled(
                                ActualTimes.applyTo(
                                        filled.operations(), draft.actualTimes, instance, clock(), warnings),
                                filled.misfits()));
    }

    /** Whether the workbench wrote it. */
    public boolean isOurs() {
        return draft.hasOwnNames;
    }

    /** Whether the file has both times of every operation. */
    public boolean isTimed() {
        return partial.isTimed();
    }

    /** What keeps a file with no times from having a schedule. */
    public List<String> misfits() {
        return misfits;
    }

    /** Whether the file states a value and has no schedule. */
    public boolean isValueAlone() {
        return partial.isEmpty()
                && !isEmpty()
                && (makespan == null ? !claims.value().isEmpty() : makespan != 0);
    }

    /** What a file with no schedule states for the instance's first rank. */
    public Optional<BigDecimal> valueAlone(Instance instance) {
        Optional<BigDecimal> ofMakespan = Optional.ofNullable(makespan)
                .filter(stated -> instance.goals().beginsWithMakespan())
                .map(new TimeScale(3)::toUnits);
        return ofMakespan.or(() -> claims.value().stream().findFirst()).filter(value -> isValueAlone());
    }

    /** What a comparison kept of another program's word. */
    public Remarks.Stated stated() {
        return new Remarks.Stated(
                text("claimedStatus"),
                Optional.ofNullable(draft.claimedBound),
                Optional.ofNullable(draft.uncheckedValue),
                trace);
    }

    /** Where the file's timing parts from ours, and the variant that would explain it. Empty if there is nothing to say. */
    public List<String> explain(Checked checked) {
        Instance instance = checked.instance();
        if (operations.isEmpty() || instance.baseline().isPresent()) {
            return List.of();
        }
        if (!partial.isUntimed()) {
            return Divergence.ofTimes(
                    instance, checked.schedule(), checked.violations().isEmpty());
        }
        return makespan == null || makespan == lastEnd()
                ? List.of()
                : new Divergence(instance, this::timedIn)
                        .ofMakespan(checked.schedule(), BigDecimal.valueOf(makespan, 3));
    }

    /** Empty for an order whose rule is in doubt there. */
    private Optional<Schedule> timedIn(Instance shop) {
        try {
            return Optional.of(filledIn(shop, warning -> {}).check(shop).schedule());
        } catch (InputException e) {
            return Optional.empty();
        }
    }

    /** A key that holds text, such as instance, solver, status, restriction, provedBy, error, version or instanceHash. */
    public Optional<String> text(String key) {
        return Optional.ofNullable(texts.get(key));
    }

    public Optional<Variant> variant() {
        return Optional.ofNullable(variant);
    }

    /** The clock of a work list that has clock times. */
    public Optional<WallClock> clock() {
        return Optional.ofNullable(clock);
    }

    /** The unit that the shop was read in, if one was given. */
    public Optional<Unit> unit() {
        return Optional.ofNullable(unit);
    }

    public Claims claims() {
        return claims;
    }

    public double seconds() {
        return seconds;
    }

    public long lowerBound() {
        return lowerBound;
    }

    /** On the objective's first rank, in the user's unit. */
    public BigDecimal valueBound() {
        return claims.objective().isPresent()
                ? claims.valueBound().orElse(BigDecimal.ZERO)
                : BigDecimal.valueOf(lowerBound, 3);
    }

    /** Whether the file says that a schedule of this value is optimal. It has a bound only for the first rank. */
    public boolean claimsProofOf(List<BigDecimal> value) {
        return valueBound().compareTo(value.get(0)) == 0
                && (value.size() == 1
                        || (claims.value().equals(value)
                                && text("status").equals(Optional.of(Status.OPTIMAL.toString()))));
    }

    public List<Milestone> trace() {
        return trace;
    }

    /** Whether the file says that no schedule was found. */
    public boolean isEmpty() {
        return partial.isEmpty()
                && (claimsInfeasible()
                        || text("status")
                                .filter(Status.UNKNOWN.toString()::equalsIgnoreCase)
                                .isPresent());
    }

    /** Whether its status and bounds assume more than the rules, and than a permutation where one is asked for. */
    public boolean isRestricted(boolean permutation) {
        return text("restriction")
                .filter(name -> !(permutation && name.equals(PermutationRestriction.NAME)))
                .isPresent();
    }

    /** Whether it says that there can be none. */
    public boolean claimsInfeasible() {
        return text("status").filter("infeasible"::equalsIgnoreCase).isPresent();
    }

    /** The beginning that the shop was read with, if one was given. */
    public Optional<LocalDateTime> begin() {
        return clock().map(WallClock::begin).or(() -> Optional.ofNullable(begin));
    }

    public Optional<ZoneId> zone() {
        return draft.zone;
    }

    /** Whether the file's hash shows that it was made from exactly this instance. */
    public boolean isFor(Instance instance) {
        return text("instanceHash")
                .filter(hash -> hash.equals(Fingerprint.of(instance)))
                .isPresent();
    }

    /** The plan as one to go on from. */
    public Replanning replanning() {
        return Replanning.of(operations, draft.history, now);
    }

    public boolean marksAny(NamedOperation.Mark mark) {
        return operations.stream().anyMatch(operation -> operation.is(mark));
    }

    /** The moment at which it was replanned. */
    public OptionalLong now() {
        return now;
    }

    /** When its last operation ends. */
    public long lastEnd() {
        return operations.stream().mapToLong(NamedOperation::end).max().orElse(0);
    }

    /** Like {@link #check}, but what the file marks as fixed before its own now is taken as fact. */
    public Checked checkUnderWay(Instance shop) {
        if (now.isEmpty() && !marksAny(NamedOperation.Mark.PINNED)) {
            return check(shop);
        }
        Instance held;
        try {
            held = replanning().holdIn(shop);
        } catch (InputException e) {
            return new Checked(shop, check(shop).schedule(), List.of(String.valueOf(e.getMessage())), List.of());
        }
        return check(held);
    }

    /** Another program's value is for the objective that it is checked under, unless it names another. The makespan has its own key. */
    private boolean isValueOf(Instance instance) {
        return text("instanceHash").isEmpty()
                && !instance.goals().isMakespan()
                && text("objective").orElse(instance.objective()).equals(instance.objective());
    }

    /** Looks the names up and runs the checker, on the instance as given. */
    public Checked check(Instance instance) {
        if (!misfits.isEmpty() || isValueAlone()) {
            return new Checked(
                    instance,
                    new Schedule(instance.scale(), List.of()),
                    misfits.isEmpty()
                            ? List.of(
                                    "the file has a value and no schedule, so it cannot be checked; add 'operations', 'sequences' or a job 'order'")
                            : misfits,
                    List.of());
        }
        Names names = new Names(instance);
        TimeScale scale = Names.scaleFor(instance, operations, instance.scale());
        Schedule schedule = names.schedule(operations, scale);
        Set<String> violations = new LinkedHashSet<>(names.unknown());
        WallClock wall = clock().or(instance::clock)
                .filter(shown ->
                        operations.stream().allMatch(operation -> shown.reaches(new TimeScale(3), operation.end())))
                .orElse(null);
        LongFunction<String> moments = wall == null ? scale::format : ticks -> wall.format(scale, ticks);
        violations.addAll(Checker.violations(instance, schedule, moments));
        long lastEnd = lastEnd();
        if (makespan != null && makespan != lastEnd) {
            TimeScale finest = new TimeScale(3);
            violations.add("the file states a makespan of " + finest.format(makespan)
                    + (partial.isUntimed() ? ", but its sequences give " : ", but its last operation ends at ")
                    + finest.format(lastEnd));
        }
        if (violations.isEmpty() && isValueOf(instance)) {
            violations.addAll(claims.under(instance.objective()).mistakes(instance, schedule));
        }
        if (violations.isEmpty() && text("restriction").equals(Optional.of(PermutationRestriction.NAME))) {
            Checker.overtaking(instance, schedule).ifPresent(violations::add);
        }
        return new Checked(
                instance, schedule, List.copyOf(violations), Checker.brokenInThePast(instance, schedule, moments));
    }
}
