package org.hfsworkbench.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;

/** Matches a plan with a shop that may have changed since, and makes a {@link Baseline} of it. */
final class PlanMatching {
    private final CarriedPlan carried;
    private final boolean isEarlier;

    private final Replanning plan;
    private final Instance shop;
    private final Names names;
    private final Routes routes;
    private final StepMatcher matcher;
    private final EarlierSteps steps;
    private final List<Baseline.Entry> entries = new ArrayList<>();
    private final Set<String> dropped = new LinkedHashSet<>();
    private final Set<String> misfits = new LinkedHashSet<>();

    private final PlanDoubts doubts = new PlanDoubts();

    /** By stage and machine: the latest operation so far. */
    private final Map<List<Integer>, Integer> latest = new HashMap<>();

    /** By stage and machine: the one operation whose setup may have begun, once the machine's first operation from now on is seen. */
    private final Map<List<Integer>, Integer> next = new HashMap<>();

    /** The machines that were to run an order that is cancelled. */
    private final Set<List<Integer>> afterCancelled = new HashSet<>();

    /** By the names of a stage and a machine that today's list lacks: what that ran last. */
    private final Map<List<String>, NamedOperation> ofAbsent = new LinkedHashMap<>();

    private final BitSet seen = new BitSet();
    private final BitSet past = new BitSet();

    private final List<NamedOperation> departed;
    private final MachineHistory history;

    PlanMatching(Replanning earlier, Instance given, boolean isEarlier) {
        this.isEarlier = isEarlier;
        carried = new CarriedPlan(earlier, given, isEarlier, doubts);
        plan = carried.plan;
        departed = plan.history.stream()
                .filter(operation -> operation.start() >= 0
                        && (operation.start() < plan.now.orElse(0) || operation.end() <= plan.now.orElse(0)))
                .toList();
        List<NamedOperation> held = Stream.concat(
                        departed.stream(),
                        plan.operations.stream().filter(operation -> plan.holdOf(operation) != Baseline.Hold.FREE))
                .toList();
        shop = Rescaled.refinedTo(given, Names.scaleFor(given, held, carried.scale()));
        names = new Names(shop);
        routes = shop.routes();
        matcher = new StepMatcher(routes);
        steps = new EarlierSteps(shop, plan.operations, named -> plan.holdOf(named) == Baseline.Hold.PAST);
        history = new MachineHistory(shop, plan.now.orElse(0));
        LongStream.concat(plan.now.stream(), held.stream().mapToLong(NamedOperation::end))
                .forEach(shop.scale()::toTicks);
    }

    Instance match(Function<List<String>, RuntimeException> refusal) {
        Deque<NamedOperation> earlier = departed.stream()
                .sorted(Comparator.comparingLong(NamedOperation::start))
                .collect(Collectors.toCollection(ArrayDeque::new));
        plan.operations.stream()
                .sorted(Comparator.comparing(
                                (NamedOperation named) -> carried.followsList && !named.is(NamedOperation.Mark.RUNNING))
                        .thenComparingLong(NamedOperation::start))
                .forEachOrdered(named -> {
                    recall(earlier, carried.followsList ? Long.MAX_VALUE : named.start());
                    if (!carried.followsList) {
                        history.moveOn(named);
                    }
                    take(named);
                });
        recall(earlier, Long.MAX_VALUE);
        history.addCurrentFamilies(number -> carried.followsList && past.get(number), doubts);
        history.reportGaps(doubts::add);
        misfits.addAll(names.unknown());
        // While work is under way, every order of a plan may have left the list.
        if (entries.isEmpty()
                && misfits.isEmpty()
                && plan.now.isEmpty()
                && !carried.followsList
                && (shop.operationCount() > 0 || !dropped.isEmpty())) {
            misfits.add(
                    dropped.isEmpty()
                            ? "it has no operations"
                            : "the shop has none of its orders, such as '"
                                    + dropped.iterator().next() + "'");
        } else if (misfits.isEmpty()) {
            Arrays.stream(shop.jobsWithWork()).forEach(this::checkRoute);
        }
        if (isEarlier && !carried.followsList) {
            warnOfFinishedOrders();
        }
        if (!misfits.isEmpty()) {
            throw refusal.apply(List.copyOf(misfits));
        }
        Instance replanned = history.withFamilies().with(baseline());
        List<String> misplaced = Checker.misplacements(replanned, KeptPlan.of(replanned));
        if (!misplaced.isEmpty()) {
            throw refusal.apply(misplaced);
        }
        return replanned;
    }

    private Baseline baseline() {
        Map<List<Integer>, Baseline.Predecessor> predecessors = history.predecessors();
        // A machine's family counts only for a plan that has a now.
        OptionalLong now = LongStream.concat(
                        plan.now.stream(), LongStream.of(0).filter(zero -> !predecessors.isEmpty()))
                .map(shop.scale()::fromThousandths)
                .findFirst();
        Map<String, Progress.State> gone = new LinkedHashMap<>(carried.gone);
        dropped.forEach(name -> gone.putIfAbsent(name, Progress.State.OPEN));
        return new Baseline(
                shop,
                new Baseline.Earlier(isEarlier, gone, carried.done, carried.ends, doubts.warnings()),
                new Baseline.Present(
                        now,
                        carried.followsList,
                        IntStream.range(0, shop.stageCount())
                                .mapToObj(stage -> IntStream.range(
                                                0, shop.stage(stage).machineCount())
                                        .mapToObj(machine -> next.getOrDefault(List.of(stage, machine), Routes.NONE))
                                        .toList())
                                .toList(),
                        predecessors,
                        carried.windows.entrySet().stream()
                                .collect(Collectors.toMap(
                                        Map.Entry::getKey,
                                        window -> window.getValue().map(shop.scale()::fromThousandths))),
                        List.copyOf(ofAbsent.values())),
                entries);
    }

    /** Takes the plan's history up to a moment. */
    private void recall(Deque<NamedOperation> earlier, long until) {
        while (!earlier.isEmpty() && earlier.element().start() <= until) {
            NamedOperation named = earlier.remove();
            Optional<Operation> place = Optional.of(named)
                    .filter(names::has)
                    .flatMap(known -> names.place(known, shop.scale()))
                    .filter(names::exists);
            if (place.isPresent()) {
                history.addDeparted(named, place.get());
            } else if (names.comeAndGo()) {
                named.family()
                        .filter(family -> !family.equals(named.job()))
                        .ifPresent(family -> ofAbsent.put(List.of(named.stage(), named.machine()), named));
            } else {
                doubts.add(
                        "no longer in the shop, so what it is set up for is forgotten; if it was renamed, rename it in the plan too",
                        named.machine());
            }
        }
    }

    /** Only the plan says that they are done, and the list still has them. */
    private void warnOfFinishedOrders() {
        Map<Integer, Long> ends = new TreeMap<>();
        entries.forEach(
                entry -> ends.merge(entry.operation().job(), entry.operation().end(), Math::max));
        IntStream.range(0, routes.count())
                .filter(number -> !past.get(number))
                .map(routes::job)
                .forEach(ends::remove);
        ends.forEach((job, end) -> {
            if (end <= shop.scale().fromThousandths(plan.now.orElse(0))) {
                doubts.add(
                        "still listed, and taken as finished because the plan ends them before now; if one is not, move its rows in the plan past now, or give --progress export to plan all that is listed",
                        shop.jobName(job));
            }
        });
        if (plan.operations.isEmpty() && shop.operationCount() > 0) {
            Arrays.stream(shop.jobsWithWork())
                    .forEach(job -> doubts.add("planned as new, as the plan has no operations", shop.jobName(job)));
        }
    }

    private void take(NamedOperation named) {
        Baseline.Hold hold = plan.holdOf(named);
        boolean known = names.hasJob(named.job());
        Operation operation = names.findOrPlace(named, shop.scale()).orElse(null);
        if (operation == null) {
            return;
        }
        Stage stage = shop.stage(operation.stage());
        String name = named.job() + " at " + stage.name();
        int number = known
                ? matcher.take(
                        operation.job(),
                        operation.stage(),
                        isEarlier
                                ? steps.of(named, operation.job())
                                : named.step().in(shop.route(operation.job())))
                : Routes.NONE;
        boolean stays = number != Routes.NONE && routes.visit(number, operation.stage()) != Routes.NONE;
        // At an unlimited stage no operation comes before another.
        Integer before = stage.isUnlimited()
                ? null
                : latest.put(List.of(operation.stage(), operation.machine()), stays ? number : Baseline.GONE);
        if (names.exists(operation)) {
            follow(named, operation, stays ? number : Routes.NONE, before != null && before == Baseline.GONE);
        }
        if (!stays && hold == Baseline.Hold.PAST && named.end() > plan.now.orElse(0)) {
            doubts.add("dropped while running, so the machine counts as free from now", name);
        }
        if (!known || !shop.hasWork(operation.job())) {
            dropped.add(named.job());
        } else if (!stays && !shop.route(operation.job()).isEmpty()) {
            tolerate(
                    named.job() + " has an operation at " + stage.name() + " that its route does not have",
                    "dropped, as the order's route no longer has that step there",
                    name);
        } else if (!stays) {
            tolerate(
                    named.job() + " skips " + stage.name() + " but has an operation there",
                    "dropped, as the order skips the stage",
                    name);
        } else if (isSound(named, operation, number, hold)) {
            // An end that is rounded up is late exactly when the true one is.
            long end = -Math.floorDiv(-named.end(), new TimeScale(3).ticksPer(shop.scale()));
            entries.add(new Baseline.Entry(
                    new Operation(operation.job(), operation.stage(), operation.machine(), operation.start(), end),
                    isBeingSetUp(named)
                            ? shop.scale().fromThousandths(named.setupStart())
                            : named.setupStartIn(shop, shop.scale()),
                    number,
                    before == null ? Baseline.FIRST : before,
                    hold,
                    named.is(NamedOperation.Mark.PINNED),
                    hold == Baseline.Hold.PAST && named.is(NamedOperation.Mark.RUNNING)));
        }
    }

    /** Notes what the operation leaves its machine set up for. It has no number if it does not stay. */
    private void follow(NamedOperation named, Operation operation, int number, boolean followsDropped) {
        boolean stays = number != Routes.NONE;
        Baseline.Hold hold = plan.holdOf(named);
        List<Integer> machine = List.of(operation.stage(), operation.machine());
        if (hold == Baseline.Hold.PAST && stays) {
            history.addKept(operation, number);
            past.set(number);

        } else if (hold == Baseline.Hold.PAST) {
            history.addDeparted(named, operation);
        } else if (stays) {
            // After a cancelled order, or one whose family is lost, it is another setup than the plan's.
            boolean isSameSetup = !followsDropped
                    || (!afterCancelled.contains(machine)
                            && history.isSetUpForDeparted(operation.stage(), operation.machine()));
            boolean mayHaveBegun = hold == Baseline.Hold.FROZEN
                    || (isSameSetup && (!isEarlier || !carried.followsList || hold.isAhead() || isBeingSetUp(named)));
            next.putIfAbsent(machine, mayHaveBegun ? number : Routes.NONE);
        } else {
            afterCancelled.add(machine);
        }
    }

    /** An order list does not show a setup that is under way. It counts where the plan has one now, from when the plan began it. */
    private boolean isBeingSetUp(NamedOperation named) {
        long now = plan.now.orElse(0);
        return isEarlier
                && carried.followsList
                && named.setupStart() != Schedule.JUST_IN_TIME
                && named.setupStart() < now
                && now <= named.start();
    }

    private boolean isSound(NamedOperation named, Operation operation, int number, Baseline.Hold hold) {
        Stage stage = shop.stage(operation.stage());
        String name = named.job() + " at " + stage.name();
        if (seen.get(number)) {
            misfits.add(named.job() + " appears more than once at " + routes.place(number));
        } else if (!names.exists(operation)) {
            misfits.add(named.job() + " is on machine " + (operation.machine() + 1) + " of " + stage.name()
                    + ", which has " + stage.machineCount());
        } else if (hold != Baseline.Hold.FREE
                && (named.start() < 0 || (hold.isFixed() && named.end() <= named.start()))) {
            misfits.add(
                    name + (named.start() < 0 ? " starts before the plan begins" : " does not end after its start"));
        } else if (hold != Baseline.Hold.PAST && routes.time(number, operation.stage(), operation.machine()) == 0) {
            String barred = named.job() + " may not run on " + stage.machineName(operation.machine());
            if (hold == Baseline.Hold.FREE) {
                tolerate(barred, "moved off a machine that it may not use", name);
            } else {
                misfits.add(barred + ", where it is " + (hold.isFixed() ? "frozen" : "pinned"));
            }
        }
        seen.set(number);
        return misfits.isEmpty();
    }

    private void checkRoute(int job) {
        int[] missing = routes.ofJob(job).filter(number -> !seen.get(number)).toArray();
        for (int i = 0;
                missing.length < routes.ofJob(job).count() && carried.ends.containsKey(job) && i < missing.length;
                i++) {
            String stage = routes.place(missing[i]);
            tolerate(
                    shop.jobName(job) + " is missing at " + stage
                            + Spelling.nearest(shop.jobName(job), dropped)
                                    .map(other -> "; for '" + other + "', did you mean '" + shop.jobName(job) + "'?")
                                    .orElse(""),
                    "inserted, as the plan has the order but not this operation",
                    shop.jobName(job) + " at " + stage);
        }
    }

    /** While work is under way the shop is expected to change. Otherwise a plan that does not fit it is most likely damaged. */
    private void tolerate(String misfit, String doubt, String name) {
        if (plan.now.isPresent() || (isEarlier && carried.followsList)) {
            doubts.add(doubt, name);
        } else {
            misfits.add(misfit);
        }
    }
}
