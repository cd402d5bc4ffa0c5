package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * A shop's {@link Baseline} made complete with the least change: what it lacks goes to the end of a machine. Only its sequences mean anything.
 *
 * @hidden
 */
@Internal
public final class KeptPlan {
    private record Place(int stage, int machine) {}

    private final Routes routes;
    private final Map<Place, Long> free = new HashMap<>();
    private final List<Operation> operations = new ArrayList<>();
    private final IntStream.Builder steps = IntStream.builder();
    private final LongStream.Builder setupStarts = LongStream.builder();

    private KeptPlan(Routes routes) {
        this.routes = routes;
    }

    public static Schedule of(Instance shop) {
        Baseline plan = shop.baseline().orElseThrow();
        Routes routes = shop.routes();
        KeptPlan kept = new KeptPlan(routes);
        long end = plan.now().orElse(0);
        for (Baseline.Entry entry : plan.entries()) {
            Operation planned = entry.operation();
            boolean stays = entry.hold() == Baseline.Hold.PAST
                    || routes.time(entry.number(), planned.stage(), planned.machine()) > 0;
            Place place = stays ? new Place(planned.stage(), planned.machine()) : kept.soonest(entry.number());
            kept.add(entry.number(), place, entry.setupStart(), planned.start(), planned.end());
            kept.free.put(place, planned.end());
            end = Math.max(end, Math.max(planned.start(), planned.end()));
        }
        for (int operation :
                Arrays.stream(routes.jobsInOrder()).flatMap(routes::ofJob).toArray()) {
            if (plan.entry(operation).isEmpty()) {
                Place place = kept.soonest(operation);
                kept.free.put(place, kept.end(operation, place));
                end++;
                kept.add(operation, place, Schedule.JUST_IN_TIME, end, end + 1);
            }
        }
        return new Schedule(
                shop.scale(),
                kept.operations,
                kept.steps.build().toArray(),
                kept.setupStarts.build().toArray());
    }

    private void add(int operation, Place place, long setupStart, long start, long end) {
        setupStarts.add(setupStart);
        operations.add(new Operation(routes.job(operation), place.stage(), place.machine(), start, end));
        steps.add(routes.step(operation));
    }

    private long end(int operation, Place place) {
        return free.getOrDefault(place, 0L) + routes.time(operation, place.stage(), place.machine());
    }

    private Place soonest(int operation) {
        return routes.stages(operation)
                .boxed()
                .flatMap(stage -> IntStream.range(0, routes.centre(stage).machineCount())
                        .mapToObj(machine -> new Place(stage, machine)))
                .filter(place -> routes.time(operation, place.stage(), place.machine()) > 0)
                .min(Comparator.comparingLong(place -> end(operation, place)))
                .orElseThrow();
    }
}
