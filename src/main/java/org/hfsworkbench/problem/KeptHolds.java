package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Says which pins and frozen operations of an earlier plan can still be kept, now that an order list has said what really happened. It
 * takes the plan's operations by start.
 */
final class KeptHolds {
    private final Instance shop;
    private final Replanning plan;
    private final PlanDoubts doubts;
    private final WorkingTime time;

    /** The jobs, machines and resources that are behind the plan. */
    private final Set<List<Object>> behind = new HashSet<>();

    KeptHolds(Instance shop, Replanning plan, PlanDoubts doubts) {
        this.shop = shop;
        this.plan = plan;
        this.doubts = doubts;
        time = new WorkingTime(shop);
    }

    private Stream<List<Object>> partsOf(int number, NamedOperation named) {
        return Stream.concat(
                Stream.of(
                        List.<Object>of("job", shop.routes().job(number)),
                        List.<Object>of("machine", named.stage(), named.machine())),
                shop.routes()
                        .stages(number)
                        .boxed()
                        .flatMap(stage -> shop.rules().needs(number, stage).stream())
                        .map(need -> List.<Object>of("resource", need.resource())));
    }

    /** For a step that runs now, but not as it was planned to, or for longer. */
    void addRunning(int number, NamedOperation rest, Optional<NamedOperation> planned) {
        if (planned.filter(named -> rest.end() <= named.end()
                        && named.start() <= rest.start()
                        && rest.machine().equals(named.machine()))
                .isEmpty()) {
            partsOf(number, rest).forEach(behind::add);
        }
    }

    /** Negative if less is left of a step than the plan had, and positive if more. */
    int growthOf(PlannedSteps.Planned planned) {
        WorkingTime own = time.of(planned.number());
        Operation place = planned.place().orElseThrow();
        return Long.compare(
                own.processing(planned.number(), place),
                own.between(place, planned.named().start(), planned.named().end()));
    }

    /** An open step with the marks that it keeps. {@code isOverdue} if the plan has begun it. */
    NamedOperation held(PlannedSteps.Planned planned, boolean isOverdue) {
        NamedOperation named = planned.named();
        String name = named.job() + " at " + named.stage();
        boolean wasFrozen = !isOverdue && plan.holdOf(named) == Baseline.Hold.FROZEN;
        boolean isHeldUp = wasFrozen
                && Stream.concat(
                                partsOf(planned.number(), named),
                                Arrays.stream(shop.routes().after(planned.job()))
                                        .mapToObj(part -> List.<Object>of("job", part)))
                        .anyMatch(behind::contains);
        int growth = wasFrozen ? growthOf(planned) : 0;
        if (isOverdue || isHeldUp || growth > 0) {
            partsOf(planned.number(), named).forEach(behind::add);
        }
        if (isHeldUp || growth != 0) {
            doubts.add(
                    isHeldUp
                            ? "not frozen, as the work before them is behind the plan"
                            : "not frozen, as their times have changed",
                    name);
        }
        if (isOverdue && named.is(NamedOperation.Mark.PINNED)) {
            doubts.add("pinned before now and not begun, so the pin is dropped", name);
        }
        return named.with(NamedOperation.marks(
                wasFrozen && !isHeldUp && growth == 0,
                !isOverdue && named.is(NamedOperation.Mark.PINNED),
                false,
                false));
    }
}
