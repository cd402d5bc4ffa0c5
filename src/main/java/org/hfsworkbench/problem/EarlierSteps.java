package org.hfsworkbench.problem;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** Tells which step of today's route an operation of an earlier plan is. Finished rows leave an export, and that renumbers the rest. */
final class EarlierSteps {
    private final Instance shop;
    private final Predicate<NamedOperation> mayHaveLeft;
    private final Map<String, List<NamedOperation>> byJob;

    /** By job: how many steps have left the front of its route. */
    private final Map<Integer, Integer> departed = new HashMap<>();

    EarlierSteps(Instance shop, List<NamedOperation> operations, Predicate<NamedOperation> mayHaveLeft) {
        this.shop = shop;
        this.mayHaveLeft = mayHaveLeft;
        byJob = operations.stream()
                .filter(named -> named.step().number() > 0)
                .collect(Collectors.groupingBy(NamedOperation::job));
    }

    /** As {@link StepLabel#in} gives it. */
    int of(NamedOperation named, int job) {
        List<Step> route = shop.route(job);
        int stated = named.step().in(route);
        if (stated <= 0 || named.step().goesBySequence(route)) {
            return stated;
        }
        List<NamedOperation> planned = byJob.getOrDefault(named.job(), List.of());
        int gone = departed.computeIfAbsent(job, key -> departedFrom(job, planned));
        if (gone > 0) {
            return stated > gone ? stated - gone : StepLabel.GONE;
        }
        // A single visit to a stage needs no number.
        return planned.stream()
                                        .filter(other -> other.stage().equals(named.stage()))
                                        .count()
                                == 1
                        && !fits(job, stated, named)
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
                                ? mayHaveLeft.test(named)
                                : fits(job, named.step().number() - gone, named));
        return agrees ? gone : 0;
    }

    private boolean fits(int job, int step, NamedOperation named) {
        int operation = shop.routes().ofStep(job, step);
        return operation == Routes.NONE
                ? Progress.of(shop).order(shop.jobName(job)).step(step).isOver()
                        && shop.route(job)
                                .get(step - 1)
                                .stage()
                                .filter(stage -> !stage.equalsIgnoreCase(named.stage()))
                                .isEmpty()
                : shop.routes()
                        .stages(operation)
                        .anyMatch(stage -> shop.stage(stage).name().equalsIgnoreCase(named.stage()));
    }
}
