package org.hfsworkbench.io.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Step;

/** Gathers how far the orders have come, and takes what is done out of their routes. */
final class OrderStates {

    final Map<String, Progress.Order> orders = new LinkedHashMap<>();
    private final Set<String> outOfTurn = new LinkedHashSet<>();
    private final Set<String> unmeasured = new LinkedHashSet<>();
    private final Set<String> setUpAgain = new LinkedHashSet<>();

    /**
     * Returns the steps of a route as they are left. Those that are over take no time already. The lags before the next operation
     * have begun to run, so they leave the route.
     */
    List<Step> note(String job, List<Step> route, List<Rest> rests, boolean isMeasured) {
        List<Progress.State> states = rests.stream().map(Rest::state).toList();
        if (states.stream().allMatch(state -> state == Progress.State.OPEN)) {
            return route;
        }
        int next = (int) route.stream().takeWhile(step -> !step.isOperation()).count();
        int last = IntStream.range(0, next)
                .filter(index -> states.get(index) == Progress.State.DONE)
                .max()
                .orElse(-1);
        List<Step> left = new ArrayList<>();
        double lag = 0;
        for (int index = 0; index < route.size(); index++) {
            Step step = states.get(index).isOver() ? route.get(index).withSetup(0) : route.get(index);
            boolean isBehind = states.get(index) == Progress.State.CANCELLED || (last >= 0 && index < next);
            lag += last >= 0 && index >= last && index < next && states.get(index) != Progress.State.CANCELLED
                    ? step.lag()
                    : 0;
            left.add(isBehind ? step.withLag(0).withMaxLag(Double.POSITIVE_INFINITY) : step);
            if (index > next
                    && states.get(index) == Progress.State.DONE
                    && rests.get(index).time().isEmpty()) {
                outOfTurn.add(job);
            }
        }
        boolean goesOn = last >= 0 && next < route.size();
        if (next < route.size() && states.get(next) == Progress.State.RUNNING && !isMeasured) {
            unmeasured.add(job);
        } else if (next < route.size()
                && states.get(next) == Progress.State.BEGUN
                && route.get(next).setup() > 0) {
            setUpAgain.add(job);
        }
        orders.put(
                job,
                new Progress.Order(
                        states,
                        goesOn ? OptionalDouble.of(lag) : OptionalDouble.empty(),
                        goesOn
                                ? route.get(last).maxLag()
                                        + lag
                                        - route.get(last).lag()
                                : Double.POSITIVE_INFINITY));
        return left;
    }

    void report(String place, boolean hasStatus, Findings findings) {

        findings.warnOf(
                place, outOfTurn, "a step is done though an earlier one is not, and the earlier one is still planned");
        findings.warnOf(
                place, unmeasured, "running with no Quantity done or Time left, so the step's whole time is planned");
        findings.warnOf(
                place,
                hasStatus ? Set.of() : setUpAgain,
                "partly made, and no column Status says that they are running, so their setups are planned again");
        long cancelled =
                orders.values().stream().filter(Progress.Order::isCancelled).count();
        long finished = orders.values().stream().filter(Progress.Order::isOver).count() - cancelled;
        long running = orders.values().stream()
                .filter(order -> order.steps().contains(Progress.State.RUNNING))
                .count();
        Stream.of(finished + " finished", cancelled + " cancelled", running + " running")
                .filter(part -> !part.startsWith("0 "))
                .reduce((first, later) -> first + ", " + later)
                .ifPresent(findings::note);
    }
}
