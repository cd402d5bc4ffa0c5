package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A shop's plant rules, as the solvers read them. Immutable.
 *
 * @hidden
 */
@Internal
public final class Rules {
    /** A broken changeover or wait weighs as much as missing a deadline by this many operations. */
    private static final int FAULT = 4;

    private final Routes routes;
    private final List<Closed> closed;
    private final List<OptionalLong> deadlines;
    private final List<StageRules> declared;
    private final SharedResources resources;
    private final OpenTimes open;
    private final MachineWithCalendar[][] withCalendars;
    private final Set<Rule> used = EnumSet.noneOf(Rule.class);
    private final boolean any;
    private final long horizon;
    private final long[] latestEnds;
    private final long operation;
    private final @Nullable Remainder remainder;

    /** The kinds of rule.
     *
     * @hidden
     */
    public enum Rule {
        DEADLINES,
        MAXIMUM_LAGS,
        BLOCKING,
        CLOSED_TIME,
        FORBIDDEN_CHANGEOVERS,
        SETUPS_FOR_EACH_MACHINE,
        REPLANNING,
        RESOURCES,
        /** Any shop that is no flow shop has these, and may have the next three. */
        ROUTES,
        STEP_SETUPS,
        UNLIMITED_STAGES,
        ASSEMBLIES;

        @Override
        public String toString() {
            return name().toLowerCase(Locale.ROOT).replace('_', ' ');
        }
    }

    /** {@code closed} is the whole shop's. */
    Rules(
            Routes routes,
            int[] releases,
            List<Closed> closed,
            List<OptionalLong> deadlines,
            List<StageRules> declared,
            SharedResources resources,
            boolean forbids,
            @Nullable Remainder remainder) {
        this.routes = routes;
        List<Stage> stages = routes.centres();
        this.remainder = remainder;
        this.closed = List.copyOf(closed);
        this.deadlines = List.copyOf(deadlines);
        this.declared = List.copyOf(declared);
        this.resources = resources;
        open = new OpenTimes(routes, this.closed, this.declared, resources);
        withCalendars = open.machines;
        note(Rule.RESOURCES, resources.areNeeded());
        note(Rule.DEADLINES, deadlines.stream().anyMatch(OptionalLong::isPresent));
        note(Rule.CLOSED_TIME, open.all().anyMatch(calendar -> !calendar.isAlways()));
        note(Rule.FORBIDDEN_CHANGEOVERS, forbids && stages.stream().anyMatch(Stage::forbidsAny));
        note(Rule.REPLANNING, remainder != null);
        note(Rule.BLOCKING, remainder != null && remainder.blocks());
        IntStream.range(0, routes.count()).forEach(this::noteRulesOf);
        note(Rule.SETUPS_FOR_EACH_MACHINE, stages.stream().anyMatch(Stage::setupsVaryByMachine));
        note(Rule.ROUTES, !routes.isFlowShop());
        note(Rule.UNLIMITED_STAGES, stages.stream().anyMatch(Stage::isUnlimited));
        note(Rule.ASSEMBLIES, routes.hasAssemblies());
        any = !areAll(rule -> rule == Rule.SETUPS_FOR_EACH_MACHINE);
        horizon = any
                ? Horizon.underRules(
                        routes,
                        open,
                        resources,
                        Math.max(
                                Arrays.stream(releases).max().orElse(0),
                                remainder == null ? 0 : remainder.lastEarliestStart()))
                : Calendar.NEVER;
        latestEnds = IntStream.range(0, releases.length)
                .mapToLong(job -> routes.last(job) != Routes.NONE
                        ? Math.min(horizon, deadlines.get(job).orElse(horizon))
                        : Calendar.NEVER)
                .toArray();
        operation = (long) IntStream.range(0, routes.count())
                .map(routes::leastTime)
                .average()
                .orElse(1);
    }

    private void noteRulesOf(int each) {
        boolean goesOn = routes.next(each) != Routes.NONE;
        note(Rule.BLOCKING, goesOn && mayBlock(each));
        note(Rule.MAXIMUM_LAGS, goesOn && maxLagAfter(each) < Calendar.NEVER);
        note(Rule.STEP_SETUPS, routes.setup(each) > 0);
    }

    static Rules none(Routes routes, int[] releases) {
        return new Rules(
                routes,
                releases,
                List.of(),
                Collections.nCopies(releases.length, OptionalLong.empty()),
                routes.centres().stream()
                        .map(stage -> StageRules.none(stage.origin(0), stage.machineCount()))
                        .toList(),
                SharedResources.NONE,
                false,
                null);
    }

    /** The same for stages with other flags, or with fewer operations. */
    Rules over(Routes others, int[] releases, @Nullable Remainder left) {
        return new Rules(
                others,
                releases,
                closed,
                deadlines,
                declared,
                left == null ? resources : left.resources(),
                uses(Rule.FORBIDDEN_CHANGEOVERS),
                left);
    }

    Rules with(SharedResources others, int[] releases) {
        return new Rules(routes, releases, closed, deadlines, declared, others, uses(Rule.FORBIDDEN_CHANGEOVERS), null);
    }

    /** The same for stages with more setups, some of which may be forbidden. */
    Rules withSetupsOf(Stage[] stages, int[] releases) {
        return new Rules(routes.over(stages), releases, closed, deadlines, declared, resources, true, null);
    }

    /** The same in ticks that are this many times finer, as the stages and releases are already. */
    Rules times(long factor, Stage[] stages, int[] releases) {
        return new Rules(
                routes.over(stages),
                releases,
                closed.stream().map(time -> time.times(factor)).toList(),
                deadlines.stream()
                        .map(deadline ->
                                deadline.stream().map(ticks -> ticks * factor).findFirst())
                        .toList(),
                declared.stream().map(stage -> stage.times(factor)).toList(),
                resources.with(resource -> resources.get(resource).with(time -> time.times(factor))),
                uses(Rule.FORBIDDEN_CHANGEOVERS),
                null);
    }

    Routes routes() {
        return routes;
    }

    /** Present if the shop is what is left of another. */
    public Optional<Remainder> remainder() {
        return Optional.ofNullable(remainder);
    }

    /** No plan under way lets the operation start before this. */
    public long earliest(int each) {
        return remainder == null ? 0 : remainder.earliest(each);
    }

    /** The same for its latest start; {@link Calendar#NEVER} for none. */
    public long latest(int each) {
        return remainder == null ? Calendar.NEVER : remainder.latest(each);
    }

    private void note(Rule rule, boolean isUsed) {
        if (isUsed) {
            used.add(rule);
        }
    }

    public SharedResources resources() {
        return resources;
    }

    /** What an operation's processing needs at a stage. */
    public List<Need> needs(int each, int stage) {
        return resources.of(routes, each, stage);
    }

    /** Whether closed time of a resource stops any work. */
    public boolean resourcesClose() {
        return open.resourcesClose();
    }

    /** When a machine is open together with all that its setups need. */
    public Calendar openForSetups(int stage, int machine) {
        return open.ofSetups(stage, machine);
    }

    /** When a machine is open together with all that an operation needs there. */
    public Calendar openFor(int each, int stage, int machine) {
        return open.ofProcessing(each, stage, machine);
    }

    /** The machine as that operation's processing sees it. */
    public MachineWithCalendar withCalendarFor(int each, int stage, int machine) {
        MachineWithCalendar alone = withCalendar(stage, machine);
        return resourcesClose()
                ? new MachineWithCalendar(alone.stage(), machine, openFor(each, stage, machine), alone.pausable())
                : alone;
    }

    /** The distinct calendars by which anything goes at a stage. */
    public Stream<Calendar> openTimes(int stage) {
        return open.at(stage);
    }

    /** One for each machine of the stage. Machines with the same closed time have the same one. */
    public Stream<Calendar> calendars(int stage) {
        return Arrays.stream(withCalendars[stage]).map(MachineWithCalendar::open);
    }

    public Set<Rule> used() {
        return Collections.unmodifiableSet(used);
    }

    public boolean uses(Rule rule) {
        return used.contains(rule);
    }

    /** Whether there is any rule but setups for each machine, which the plain timing knows. */
    public boolean any() {
        return any;
    }

    /** Whether a later stage can hold up an earlier one, so that timing takes more than one pass. */
    public boolean pushBack() {
        return uses(Rule.MAXIMUM_LAGS) || uses(Rule.BLOCKING);
    }

    /** Whether a search, bound or model supports every rule that the shop uses. Each states its own in a switch, so a new rule does not compile until it has. */
    public boolean areAll(Predicate<Rule> supported) {
        return used.stream().allMatch(supported);
    }

    /** Refuses a shop with a rule that a method does not support. */
    public void require(Predicate<Rule> supported, String method) {
        List<Rule> others = used.stream().filter(supported.negate()).toList();
        if (!others.isEmpty()) {
            throw new InputException(method + " cannot obey this shop's " + Spelling.some(others, others.size())
                    + "; solve it with auto, ga or cpsat");
        }
    }

    /** Refuses a shop with any rule, for a method that knows none. */
    public void refuse(String method) {
        if (remainder != null) {
            throw new InputException(
                    method
                            + " can neither keep fixed or pinned operations nor count changes; solve it with auto, ga or cpsat");
        }
        require(rule -> false, method);
    }

    public MachineWithCalendar withCalendar(int stage, int machine) {
        return withCalendars[stage][machine];
    }

    public OptionalLong deadline(int job) {
        return deadlines.get(job);
    }

    /** {@link Calendar#NEVER} for none. */
    public long maxLagAfter(int each) {
        return declared.get(routes.stage(each)).maxLag()[routes.visit(each)];
    }

    /** Whether any stage at which the operation may run has no buffer after it. */
    public boolean mayBlock(int each) {
        return routes.spansStages(each)
                ? routes.stages(each).anyMatch(this::isBlocking)
                : isBlocking(routes.stage(each));
    }

    public boolean isBlocking(int stage) {
        return declared.get(stage).blocking();
    }

    public StageRules declared(int stage) {
        return declared.get(stage);
    }

    /** The whole shop's. */
    public List<Closed> closed() {
        return closed;
    }

    /** All that applies to a machine. */
    public List<Closed> closed(int stage, int machine) {
        return open.closed(stage, machine);
    }

    /** The mean processing time. */
    public long meanTime() {
        return operation;
    }

    /** No earliest timing ends later. A search may cut its times off just after it. */
    public long horizon() {
        return horizon;
    }

    /** How far a schedule is from valid, in ticks, given its jobs' ends and how many changeovers and waits it breaks. */
    public long breach(long[] ends, int faults) {
        long breach = breachOfFaults(faults);
        for (int job = 0; any && job < ends.length; job++) {
            breach += ends[job] > latestEnds[job] ? ends[job] - latestEnds[job] + operation : 0;
        }
        return breach;
    }

    public long breachOfFaults(int faults) {
        return operation * FAULT * faults;
    }

    /** Whether the shop states any rule, even one that changes nothing. */
    public boolean isDeclared() {
        return !used.isEmpty()
                || !closed.isEmpty()
                || !resources.all().isEmpty()
                || declared.stream().anyMatch(StageRules::isDeclared)
                || Arrays.stream(withCalendars)
                        .flatMap(machines -> machines[0].stage().changeovers().stream())
                        .anyMatch(row -> row.machine() != Changeover.ALL_MACHINES || Double.isInfinite(row.time()));
    }
}
