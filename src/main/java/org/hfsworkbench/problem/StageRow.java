package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * The times of a job that has no route, stage by stage, in ticks.
 *
 * @hidden
 */
@Internal
public record StageRow(Instance shop, int job) {
    /** Whether such rows hold all of a shop's jobs. They do for tables that make a flow shop, even those with a row for each operation. */
    public static boolean saysAll(Instance shop) {
        return shop.isFlowShop()
                && IntStream.range(0, shop.jobCount())
                        .mapToObj(shop::route)
                        .allMatch(route -> route.isEmpty()
                                || (shop.reading().isPresent()
                                        && route.stream()
                                                .allMatch(step -> step.needs().isEmpty())));
    }

    /** The same times as a route, without the stages that the job skips. */
    public List<Step> asRoute() {
        List<Step> route = new ArrayList<>();
        double perUnit = (double) shop.scale().ticksPerUnit();
        for (int stage = 0; stage < shop.stageCount(); stage++) {
            Map<String, Double> times = new LinkedHashMap<>();
            for (int machine = 0; machine < shop.stage(stage).machineCount(); machine++) {
                times.put(shop.stage(stage).machineName(machine), time(stage, machine) / perUnit);
            }
            boolean isEven = Set.copyOf(times.values()).size() == 1;
            times.values().removeIf(time -> time == 0);
            if (!times.isEmpty()) {
                Step step = isEven ? Step.at(shop.stage(stage).name(), time(stage, 0) / perUnit) : Step.on(times);
                OptionalLong limit = maxLag(stage);
                route.add(step.withLag(lag(stage) / perUnit)
                        .withMaxLag(
                                limit.isPresent() ? (double) limit.getAsLong() / perUnit : Double.POSITIVE_INFINITY));
            }
        }
        return route;
    }

    /** Outside a flow shop, nothing is kept of a stage that the job skips. */
    private int visit(int stage) {
        int operation = shop.isFlowShop() ? Routes.NONE : shop.routes().ofStep(job, stage + 1);
        return shop.isFlowShop()
                ? job
                : operation == Routes.NONE ? Routes.NONE : shop.routes().visit(operation, stage);
    }

    /** On the machines that have no time of their own for it; 0 if it skips the stage. */
    public int usual(int stage) {
        return visit(stage) == Routes.NONE ? 0 : shop.routes().centre(stage).usualProcessing(visit(stage));
    }

    public int time(int stage, int machine) {
        return visit(stage) == Routes.NONE ? 0 : shop.routes().centre(stage).processing(visit(stage), machine);
    }

    public int lag(int stage) {
        return visit(stage) == Routes.NONE ? 0 : shop.routes().centre(stage).lagAfter(visit(stage));
    }

    public OptionalLong maxLag(int stage) {
        long lag = visit(stage) == Routes.NONE
                ? Calendar.NEVER
                : shop.rules().declared(stage).maxLag()[visit(stage)];
        return lag < Calendar.NEVER ? OptionalLong.of(lag) : OptionalLong.empty();
    }
}
