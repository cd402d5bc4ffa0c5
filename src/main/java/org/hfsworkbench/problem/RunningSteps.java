package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/** Puts the steps that an order list reports as running on their machines, from now on. */
final class RunningSteps {
    /** By operation of the shop: its rest. */
    final Map<Integer, NamedOperation> running = new LinkedHashMap<>();

    private final Instance shop;
    private final Routes routes;
    private final PlannedSteps plan;
    private final long now;
    private final PlanDoubts doubts;
    private final WorkingTime time;
    private final Set<List<Integer>> busy = new HashSet<>();

    /** {@code now} is in thousandths of the unit. */
    RunningSteps(Instance shop, PlannedSteps plan, long now, PlanDoubts doubts) {
        this.shop = shop;
        this.plan = plan;
        this.now = now;
        this.doubts = doubts;
        routes = shop.routes();
        time = new WorkingTime(shop);
        // Those whose machines are certain go first, and of two on one machine the plan's earlier one.
        IntStream.range(0, routes.count())
                .filter(number -> Progress.of(shop)
                                .order(shop.jobName(routes.job(number)))
                                .step(routes.step(number))
                        == Progress.State.RUNNING)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                number -> machinesOf(number).size() > 1)
                        .thenComparingLong(number -> plan.of(number)
                                .map(planned -> planned.named().start())
                                .orElse(Long.MAX_VALUE)))
                .forEachOrdered(this::place);
    }

    /** The plan's, if the row allows that, and otherwise all that it allows. */
    private List<Operation> machinesOf(int number) {
        List<Operation> allowed = routes.stages(number)
                .boxed()
                .flatMap(stage -> IntStream.range(0, shop.stage(stage).machineCount())
                        .filter(machine -> routes.time(number, stage, machine) > 0)
                        .mapToObj(machine -> new Operation(routes.job(number), stage, machine, 0, 0)))
                .toList();
        return plan.of(number)
                .flatMap(PlannedSteps.Planned::place)
                .flatMap(planned -> allowed.stream()
                        .filter(place -> place.stage() == planned.stage() && place.machine() == planned.machine())
                        .findFirst())
                .map(List::of)
                .orElse(allowed);
    }

    private void place(int number) {
        int job = routes.job(number);
        String name = shop.jobName(job) + " at " + routes.place(number);
        if (routes.previous(number) != Routes.NONE || waitsForOthers(job)) {
            doubts.add("reported as running before their earlier steps are done, so planned as open", name);
            return;
        }
        WorkingTime own = time.of(number);
        List<Operation> machines = machinesOf(number);
        Optional<Operation> free = machines.stream()
                .filter(place -> !busy.contains(List.of(place.stage(), place.machine()))
                        && own.opening(place, now) < Calendar.NEVER)
                .min(Comparator.comparing(place -> !isSetUpFor(place, number)));
        if (free.isEmpty()) {
            doubts.add(
                    "reported as running on a machine that runs another step, or never opens, so planned as open",
                    name);
            return;
        }
        Operation place = free.get();
        Stage stage = shop.stage(place.stage());
        if (!stage.isUnlimited()) {
            busy.add(List.of(place.stage(), place.machine()));
        }
        if (machines.size() > 1) {
            doubts.add(
                    "running, and neither the row nor a plan says where; if this machine is wrong, name the right one in a column Machine",
                    name + " on " + stage.machineName(place.machine()));
        }
        long start = own.opening(place, now);
        running.put(
                number,
                new NamedOperation(
                        shop.jobName(job),
                        StepLabel.of(shop, number),
                        stage.name(),
                        stage.machineName(place.machine()),
                        Optional.empty(),
                        Schedule.JUST_IN_TIME,
                        start,
                        own.end(place, start, own.processing(number, place)),
                        NamedOperation.marks(true, false, false, true),
                        Optional.of(routes.family(number))));
    }

    private boolean waitsForOthers(int job) {
        return Arrays.stream(routes.after(job)).anyMatch(other -> shop.hasWork(other) || waitsForOthers(other));
    }

    private boolean isSetUpFor(Operation place, int number) {
        return routes.family(number)
                .equals(Progress.of(shop)
                        .families()
                        .get(shop.stage(place.stage()).machineName(place.machine())));
    }
}
