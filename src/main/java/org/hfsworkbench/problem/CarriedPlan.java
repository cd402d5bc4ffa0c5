package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * A plan as it stands beside today's order list. Where the list reports progress, it says what has happened: work that is done goes
 * to the machines' history, running work goes on from now, and all the rest is free to move, whenever the plan had it.
 */
final class CarriedPlan {
    final Replanning plan;

    /** Whether the list says what has happened, and not the plan. */
    final boolean followsList;

    /** By operation, in thousandths. */
    final Map<Integer, StartWindow> windows;

    /** The plan's orders that have no work left, each with how it left; open if nothing says so. */
    final Map<String, Progress.State> gone = new LinkedHashMap<>();

    /** The plan's operations that have been carried out since. */
    final List<NamedOperation> done = new ArrayList<>();

    /** By job: when the plan ended it, in thousandths. */
    final Map<Integer, Long> ends = new HashMap<>();

    private final Replanning given;
    private final Instance shop;
    private final Progress progress;
    private final PlannedSteps steps;
    private final PlanDoubts doubts;
    private final long now;
    private final List<NamedOperation> operations = new ArrayList<>();
    private final List<NamedOperation> history;

    private final KeptHolds holds;

    /** Without {@code isEarlier} the plan was made for this very list, and is only being checked. */
    CarriedPlan(Replanning given, Instance shop, boolean isEarlier, PlanDoubts doubts) {
        this.given = given;
        this.shop = shop;
        this.doubts = doubts;
        progress = Progress.of(shop);
        now = given.now.orElse(0);
        history = new ArrayList<>(given.history);
        holds = new KeptHolds(shop, given, doubts);
        // A plan that was made with its past as history is checked so.
        boolean hasPast = !isEarlier
                && given.operations.stream()
                        .anyMatch(named -> given.holdOf(named) == Baseline.Hold.PAST
                                && (named.start() < now || !named.is(NamedOperation.Mark.RUNNING)));
        followsList = given.operations.isEmpty() ? !isEarlier || progress.isStated() : progress.isStated() && !hasPast;
        steps = new PlannedSteps(
                given,
                shop,
                named -> followsList || given.holdOf(named) == Baseline.Hold.PAST,
                isEarlier ? doubts : new PlanDoubts());
        steps.all.forEach(planned -> ends.merge(planned.job(), planned.named().end(), Math::max));
        Map<Integer, NamedOperation> running =
                followsList ? new RunningSteps(shop, steps, now, doubts).running : Map.of();
        operations.addAll(running.values());
        if (!isEarlier) {
            restate(running);
        } else if (followsList) {
            sortOrders();
            running.forEach((number, rest) ->
                    holds.addRunning(number, rest, steps.of(number).map(PlannedSteps.Planned::named)));
            steps.all.forEach(planned -> follow(planned, running));
        } else {
            steps.all.forEach(this::believe);
        }
        windows = new Arrivals(shop, steps, now, followsList, doubts)
                .windows(planned -> followsList
                        ? stateOf(planned)
                        : planned.number() == Routes.NONE && given.holdOf(planned.named()) == Baseline.Hold.PAST
                                ? Progress.State.DONE
                                : Progress.State.OPEN);
        boolean needsNow = given.now.isPresent() || !running.isEmpty() || !windows.isEmpty() || !done.isEmpty();
        plan = followsList
                ? Replanning.of(operations, history, needsNow ? OptionalLong.of(now) : OptionalLong.empty())
                : given.listing(operations, history);
    }

    /** The coarsest that holds now and the windows. */
    TimeScale scale() {
        TimeScale scale = shop.scale().refinedFor(now);
        for (StartWindow window : windows.values()) {
            scale = scale.refinedFor(window.earliest())
                    .refinedFor(window.until().orElse(0));
        }
        return scale;
    }

    /** What the list reports as running must be in the plan just so, whatever the plan says. */
    private void restate(Map<Integer, NamedOperation> running) {
        if (!followsList) {
            operations.addAll(given.operations);
            return;
        }
        steps.all.stream()
                .filter(planned -> !isReplaced(planned, running))
                .map(PlannedSteps.Planned::named)
                .forEach(named -> operations.add(named.with(NamedOperation.marks(
                        !named.is(NamedOperation.Mark.RUNNING)
                                && given.holdOf(named).isFixed(),
                        named.is(NamedOperation.Mark.PINNED),
                        false,
                        false))));
    }

    /** A stage or a machine leaves a list with its last row. Any other that is not known is a slip, and is refused later. */
    private void believe(PlannedSteps.Planned planned) {
        boolean hasLeft = planned.place().isEmpty()
                && given.now.isPresent()
                && (planned.job() < 0
                        || (given.holdOf(planned.named()) == Baseline.Hold.PAST
                                && shop.routes()
                                        .ofJob(planned.job())
                                        .allMatch(number -> steps.of(number)
                                                .flatMap(PlannedSteps.Planned::place)
                                                .isPresent())));
        if (!hasLeft) {
            operations.add(planned.named());
        } else if (planned.job() < 0) {
            gone.put(planned.named().job(), Progress.State.OPEN);
        }
    }

    private void sortOrders() {
        Map<List<String>, Long> firstOpen = new HashMap<>();
        steps.all.stream()
                .filter(planned -> planned.number() != Routes.NONE)
                .forEach(planned -> firstOpen.putIfAbsent(
                        machineOf(planned.named()), planned.named().start()));
        steps.orders().stream()
                .filter(order ->
                        order.get(0).job() < 0 || !shop.hasWork(order.get(0).job()))
                .forEach(order -> gone.put(order.get(0).named().job(), howItLeft(order, firstOpen)));
    }

    /** An order that has left is done, unless it cannot have had its turn: the plan has not begun it, and has open work before it. */
    private Progress.State howItLeft(List<PlannedSteps.Planned> order, Map<List<String>, Long> firstOpen) {
        NamedOperation first = order.get(0).named();
        if (progress.order(first.job()).isCancelled()) {
            return Progress.State.CANCELLED;
        } else if (progress.order(first.job()).isOver() || hasBegun(first)) {
            return Progress.State.DONE;
        } else if (steps.all.get(0).named().start() >= now
                || order.stream()
                        .map(PlannedSteps.Planned::named)
                        .anyMatch(named -> named.start() >= firstOpen.getOrDefault(machineOf(named), Long.MAX_VALUE))) {
            return Progress.State.OPEN;
        } else if (order.stream()
                .flatMap(planned -> planned.place().stream())
                .anyMatch(place -> shop.stage(place.stage()).hasSetups())) {
            doubts.add(
                    "left the list before the plan began them, and taken as done; if one was cancelled, say what is on its machines under Current family",
                    first.job());
        }
        return Progress.State.DONE;
    }

    /** Whether a running step takes the place of this one. */
    private boolean isReplaced(PlannedSteps.Planned planned, Map<Integer, NamedOperation> running) {
        return running.containsKey(planned.number())
                && steps.of(planned.number()).equals(Optional.of(planned));
    }

    private boolean hasBegun(NamedOperation named) {
        return named.start() < now || named.is(NamedOperation.Mark.RUNNING);
    }

    private static List<String> machineOf(NamedOperation named) {
        return List.of(named.stage(), named.machine());
    }

    private Progress.State stateOf(PlannedSteps.Planned planned) {
        Progress.State stated = progress.order(planned.named().job()).step(planned.step());
        return planned.number() != Routes.NONE || stated.isOver()
                ? stated
                : gone.getOrDefault(planned.named().job(), Progress.State.DONE) == Progress.State.DONE
                        ? Progress.State.DONE
                        : Progress.State.CANCELLED;
    }

    private void follow(PlannedSteps.Planned planned, Map<Integer, NamedOperation> running) {
        NamedOperation named = planned.named();
        Progress.State state = stateOf(planned);
        if (isReplaced(planned, running)) {
            return;
        } else if (state == Progress.State.DONE) {
            done.add(named);
            warnIfItBlocks(planned);
        }
        boolean hasAdvanced = (state == Progress.State.BEGUN || state == Progress.State.RUNNING)
                && planned.place().isPresent()
                && holds.growthOf(planned) < 0;
        if (state == Progress.State.DONE || hasAdvanced || named.is(NamedOperation.Mark.RUNNING)) {
            history.add(onReportedMachine(planned)
                    .as(StepLabel.NONE, named.family().or(() -> familyOf(planned)))
                    .with(Set.of())
                    .at(Math.max(0, Math.min(named.start(), now)), Math.max(0, Math.min(named.end(), now))));
        }
        if (planned.place().isPresent() && planned.number() != Routes.NONE) {
            operations.add(
                    holds.held(planned, hasBegun(named)).as(StepLabel.of(shop, planned.number()), named.family()));
        } else if (planned.place().isPresent() && state == Progress.State.CANCELLED && gone.containsKey(named.job())) {
            operations.add(named.with(Set.of()));
        }
    }

    private Optional<Step> stepOf(PlannedSteps.Planned planned) {
        List<Step> route = planned.job() < 0 ? List.of() : shop.route(planned.job());
        return planned.step() > 0 && planned.step() <= route.size()
                ? Optional.of(route.get(planned.step() - 1))
                : Optional.empty();
    }

    private Optional<String> familyOf(PlannedSteps.Planned planned) {
        return stepOf(planned)
                .flatMap(Step::family)
                .or(() -> Optional.of(planned.job()).filter(job -> job >= 0).map(shop::setupFamily));
    }

    /** The row of a step that is done may name another machine than the plan. */
    private NamedOperation onReportedMachine(PlannedSteps.Planned planned) {
        NamedOperation named = planned.named();
        return stepOf(planned)
                .filter(step -> !step.isOperation()
                        && step.machines().size() == 1
                        && !step.machines().containsKey(named.machine()))
                .flatMap(step -> shop.stages().stream()
                        .flatMap(stage -> IntStream.range(0, stage.machineCount())
                                .mapToObj(stage::machineName)
                                .filter(step.machines()::containsKey)
                                .map(machine -> named.on(machine).called(named.job(), stage.name(), machine)))
                        .findFirst())
                .orElse(named);
    }

    private void warnIfItBlocks(PlannedSteps.Planned planned) {
        if (planned.place()
                        .filter(place -> shop.rules().isBlocking(place.stage()))
                        .isPresent()
                && steps.orderOf(planned).stream()
                        .dropWhile(other -> !other.equals(planned))
                        .skip(1)
                        .limit(1)
                        .anyMatch(next -> stateOf(next) == Progress.State.OPEN)) {
            doubts.add(
                    "done at a stage with no buffer and not begun at the next, but the machine counts as free; if it is not, enter downtime",
                    planned.named().job() + " on " + planned.named().machine());
        }
    }
}
