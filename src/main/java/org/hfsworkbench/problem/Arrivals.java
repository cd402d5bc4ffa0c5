package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * When jobs are there for their next operations, where the step before is done and the shop no longer has it. Only an earlier plan
 * knows when that step ended.
 */
final class Arrivals {
    /** The span in which an operation must start, in thousandths of the unit or in ticks. */
    record Window(long earliest, long latest) {
        Window in(TimeScale scale) {
            long thousandths = new TimeScale(3).ticksPer(scale);
            long first = -Math.floorDiv(-earliest, thousandths);
            return new Window(first, latest == Calendar.NEVER ? latest : Math.max(first, latest / thousandths));
        }
    }

    private Arrivals() {}

    /** For a plan to record, by the schedule's operations and in its ticks: when a lag before each is over, or 0. */
    static long[] ofSchedule(Instance shop, Schedule schedule, int[] numbers) {
        Routes routes = shop.routes();
        long refinement = schedule.scale().ticksPer(shop.scale());
        long[] ends = new long[routes.count()];
        IntStream.range(0, numbers.length)
                .filter(index -> numbers[index] != Routes.NONE)
                .forEach(index ->
                        ends[numbers[index]] = schedule.operations().get(index).end());
        return Arrays.stream(numbers)
                .mapToLong(number -> {
                    if (number == Routes.NONE || shop.route(routes.job(number)).isEmpty()) {
                        return 0;
                    }
                    return routes.previous(number) == Routes.NONE
                            ? refinement
                                    * shop.baseline()
                                            .map(plan -> plan.window(number).earliest())
                                            .orElse(0L)
                            : routes.lagBefore(number) == 0
                                    ? 0
                                    : ends[routes.previous(number)] + refinement * routes.lagBefore(number);
                })
                .toArray();
    }

    /** By operation, in thousandths. {@code isDone} says whether a step of the plan that the shop lacks was carried out. */
    static Map<Integer, Window> of(
            Instance shop, PlannedSteps plan, long now, Predicate<PlannedSteps.Planned> isDone, PlanDoubts doubts) {
        Map<Integer, Window> windows = new HashMap<>();
        for (int job : shop.jobsWithWork()) {
            int first = shop.routes().first(job);
            Progress.Order order = Progress.of(shop).order(shop.jobName(job));
            Optional<PlannedSteps.Planned> own = plan.of(first);
            Optional<PlannedSteps.Planned> before = own.stream()
                    .flatMap(known -> plan.orderOf(known).stream().takeWhile(other -> !other.equals(known)))
                    .reduce((earlier, later) -> later);
            if (order.step(shop.routes().step(first)) == Progress.State.RUNNING
                    || before.filter(isDone.negate()).isPresent()) {
                continue;
            }
            long planned = before.map(step -> step.named().end()).orElse(now);
            long ended = Math.min(planned, now);
            long lag = TimeScale.thousandths(order.lag().orElse(0));
            long recorded =
                    own.map(step -> step.named().ready() - (planned - ended)).orElse(Long.MAX_VALUE);
            long earliest = order.lag().isEmpty()
                    ? (own.isPresent() ? recorded : 0)
                    : before.isPresent() ? ended + lag : Math.min(recorded, now + lag);
            long latest =
                    Double.isFinite(order.maxLag()) ? ended + TimeScale.thousandths(order.maxLag()) : Calendar.NEVER;
            if (own.isEmpty() && (lag > 0 || latest < Calendar.NEVER)) {
                doubts.add(
                        "no earlier plan says when their last finished step ended, so its lags count from now",
                        shop.jobName(job));
            } else if (latest < now) {
                doubts.add("the maximum lag after their last finished step has run out", shop.jobName(job));
            }
            if (earliest > now || (latest >= now && latest < Calendar.NEVER)) {
                windows.put(first, new Window(earliest > now ? earliest : 0, latest >= now ? latest : Calendar.NEVER));
            }
        }
        return windows;
    }
}
