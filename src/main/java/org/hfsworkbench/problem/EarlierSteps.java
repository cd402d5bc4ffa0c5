package org.hfsworkbench.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** Tells which step of today's route an operation of an earlier plan is. Finished rows leave an export, and that renumbers the rest. */
final class EarlierSteps {
    private final Instance shop;
    private final Replanning plan;
    private final Map<String, List<NamedOperation>> byJob;

    /** By job: how many steps have left the front of its route. */
    private final Map<Integer, Integer> departed = new HashMap<>();

    EarlierSteps(Instance shop, Replanning plan) {
        this.shop = shop;
        this.plan = plan;
        byJob = plan.operations.stream()
                .filter(named -> named.step().number() > 0)
                .collect(Collectors.groupingBy(NamedOperation::job));
    }

    /** As {@link StepLabel#in} gives it. */
    int of(NamedOperation named, Operation operation) {
        List<Step> route = shop.route(operation.job());
        int stated = named.step().in(route);
        if (stated <= 0 || named.step().goesBySequence(route)) {
            return stated;
        }
        List<NamedOperation> planned = byJob.getOrDefault(named.job(), List.of());
        int gone = departed.computeIfAbsent(operation.job(), job -> departedFrom(job, planned));
        if (gone > 0) {
            return stated > gone ? stated - gone : StepLabel.GONE;
        }
        // A single visit to a stage needs no number.
        return planned.stream()
                                        .filter(other -> other.stage().equals(named.stage()))
                                        .count()
                                == 1
                        && !fits(operation.job(), stated, named)
                ? 0
                : stated;
    }

    /** Only steps that have started can have left, and the rest must be the route. */
    private int departedFrom(int job, List<NamedOperation> planned) {
        int last = shop.routes().last(job);
        int gone = last == Routes.NONE
                ? 0
                : planned.stream()
                                .mapToInt(named -> named.step().number())
                                .max()
                                .orElse(0)
                        - shop.routes().step(last);
        boolean agrees = gone > 0
                && planned.stream()
                        .allMatch(named -> named.step().number() <= gone
                                ? plan.holdOf(named) == Baseline.Hold.PAST
                                : fits(job, named.step().number() - gone, named));
        return agrees ? gone : 0;
    }

    private boolean fits(int job, int step, NamedOperation named) {
        int operation = shop.routes().ofStep(job, step);
        return operation != Routes.NONE
                && shop.routes()
                        .stages(operation)
                        .anyMatch(stage -> shop.stage(stage).name().equalsIgnoreCase(named.stage()));
    }
}
