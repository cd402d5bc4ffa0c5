package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;

/**
 * When jobs are there for their next operations, where the step before is done and the shop no longer has it. Only an earlier plan
 * knows when that step ended. Times are in thousandths of the unit.
 *
 * @param followsList whether the order list says what is still to do
 */
record Arrivals(Instance shop, PlannedSteps plan, long now, boolean followsList, PlanDoubts doubts) {
    /** For a plan to record, by the schedule's operations and in its ticks. */
    static List<StartWindow> ofSchedule(Instance shop, Schedule schedule, int[] numbers) {
        Routes routes = shop.routes();
        long refinement = schedule.scale().ticksPer(shop.scale());
        long[] ends = new long[routes.count()];
        IntStream.range(0, numbers.length)
                .filter(index -> numbers[index] != Routes.NONE)
                .forEach(index ->
                        ends[numbers[index]] = schedule.operations().get(index).end());
        return Arrays.stream(numbers)
                .mapToObj(number -> {
                    // Only the rows of a route can leave a list.
                    if (number == Routes.NONE || shop.route(routes.job(number)).isEmpty()) {
                        return StartWindow.ANY;
                    }
                    int before = routes.previous(number);
                    return before == Routes.NONE
                            ? shop.baseline()
                                    .map(known -> known.window(number))
                                    .orElse(StartWindow.ANY)
                                    .map(time -> refinement * time)
                            : new StartWindow(
                                            routes.lagBefore(number),
                                            shop.rules().maxLagAfter(before))
                                    .map(lag -> ends[before] + refinement * lag);
                })
                .toList();
    }

    /** By operation. {@code stateOf} says what has become of a step of the plan. */
    Map<Integer, StartWindow> windows(Function<PlannedSteps.Planned, Progress.State> stateOf) {
        Map<Integer, StartWindow> windows = new HashMap<>();
        for (int job : shop.jobsWithWork()) {
            int first = shop.routes().first(job);
            Progress.Order order = Progress.of(shop).order(shop.jobName(job));
            List<PlannedSteps.Planned> before = plan.of(first).stream()
                    .flatMap(own -> plan.orderOf(own).stream().takeWhile(other -> !other.equals(own)))
                    .toList();
            if (order.step(shop.routes().step(first)) == Progress.State.RUNNING
                    || !before.stream().map(stateOf).allMatch(Progress.State::isOver)) {
                continue;
            }
            List<PlannedSteps.Planned> done = before.stream()
                    .filter(step -> stateOf.apply(step) == Progress.State.DONE)
                    .toList();
            StartWindow window =
                    of(first, order, done.stream().reduce((earlier, later) -> later), done.size() == before.size());
            if (window.latest() < now) {
                doubts.add("the maximum lag after their last finished step has run out", shop.jobName(job));
            }
            windows.put(
                    first,
                    new StartWindow(
                            window.earliest() > now ? window.earliest() : 0,
                            window.latest() >= now ? window.latest() : Calendar.NEVER));
        }
        windows.values().removeIf(StartWindow.ANY::equals);
        return windows;
    }

    /** The list's own lags go before those that the plan has recorded. {@code isAsPlanned} is false once a step in between is cancelled. */
    private StartWindow of(
            int first, Progress.Order order, Optional<PlannedSteps.Planned> lastDone, boolean isAsPlanned) {
        long planned = lastDone.map(step -> step.named().end()).orElse(now);
        long ended = Math.min(planned, now);
        Optional<StartWindow> recorded = plan.of(first)
                .filter(own -> isAsPlanned)
                .map(own -> own.named().window().map(time -> time - (planned - ended)));
        // A wait that opens a route is still to do as well.
        long opening = followsList ? shop.routes().lagBefore(first) * new TimeScale(3).ticksPer(shop.scale()) : 0;
        if ((order.lag().isEmpty() && opening == 0)
                || lastDone.filter(step -> step.step() <= 0).isPresent()) {
            return recorded.orElse(StartWindow.ANY);
        }
        StartWindow listed = new StartWindow(
                        opening + TimeScale.thousandths(order.lag().orElse(0)),
                        Double.isFinite(order.maxLag()) ? TimeScale.thousandths(order.maxLag()) : Calendar.NEVER)
                .map(lag -> ended + lag);
        if (lastDone.isEmpty() && recorded.isEmpty() && order.lag().isPresent() && !listed.equals(StartWindow.ANY)) {
            doubts.add(
                    "no earlier plan says when their last finished step ended, so its lags count from now",
                    shop.jobName(shop.routes().job(first)));
        }
        // Where the step was done before the plan was made, a window that it does not record was over by then.
        return recorded.filter(window -> lastDone.isEmpty())
                .map(window -> new StartWindow(
                        Math.min(window.earliest(), listed.earliest()),
                        listed.until().isEmpty() || window.until().isEmpty()
                                ? Calendar.NEVER
                                : Math.min(window.latest(), listed.latest())))
                .orElse(listed);
    }
}
