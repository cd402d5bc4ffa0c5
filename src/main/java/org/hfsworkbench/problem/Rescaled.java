package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntUnaryOperator;

/**
 * A shop in other ticks, with no plan under way.
 *
 * @hidden
 */
@Internal
public final class Rescaled {
    private Rescaled() {}

    /** In ticks that are as fine, or finer. */
    static Instance refinedTo(Instance shop, TimeScale finer) {
        long factor = finer.ticksPer(shop.scale());
        Instance.Context unplanned = shop.context.with(Optional.empty());
        if (factor == 1) {
            return new Instance(shop.name(), finer, shop.jobs, shop.goals(), shop.rules(), unplanned);
        }
        IntUnaryOperator ticks = time -> finer.toTicks(time * new TimeScale(3).ticksPer(shop.scale()));
        Stage[] stages = stages(shop, ticks);
        int[] releases = Arrays.stream(shop.jobs.releases()).map(ticks).toArray();
        return new Instance(
                shop.name(),
                finer,
                shop.jobs.with(releases, shop.jobs.dueDates().times(factor)),
                shop.goals(),
                shop.rules().times(factor, stages, releases),
                unplanned);
    }

    /** With its {@link CommonFactor} divided out of every time, for a solver of the makespan. It must use no plant rule. */
    public static Instance dividedBy(Instance shop, int factor) {
        Stage[] stages = stages(shop, time -> time / factor);
        int[] releases =
                Arrays.stream(shop.jobs.releases()).map(time -> time / factor).toArray();
        return new Instance(
                shop.name(),
                shop.scale(),
                shop.jobs.with(releases, shop.jobs.dueDates()),
                Objective.MAKESPAN,
                Rules.none(shop.routes().over(stages), releases),
                shop.context.with(Optional.empty()));
    }

    private static Stage[] stages(Instance shop, IntUnaryOperator ticks) {
        return shop.routes().centres().stream()
                .map(stage -> stage.with(
                        stage.machines().stream()
                                .map(machine -> machine.readyAt(ticks.applyAsInt((int) machine.ready())))
                                .toList(),
                        stage.times.rescaled(ticks),
                        table -> table.rescaled(ticks),
                        flag -> flag))
                .toArray(Stage[]::new);
    }
}
