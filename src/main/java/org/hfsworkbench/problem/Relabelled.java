package org.hfsworkbench.problem;

import java.util.Optional;

/**
 * The same shop with other labels.
 *
 * @hidden
 */
@Internal
public final class Relabelled {
    private Relabelled() {}

    public static Instance withClock(Instance shop, Optional<WallClock> clock) {
        return with(shop, shop.name(), new Instance.Context(clock, shop.reading(), Progress.of(shop), shop.baseline()));
    }

    public static Instance called(Instance shop, String name, Optional<String> reading) {
        return with(shop, name, new Instance.Context(shop.clock(), reading, Progress.of(shop), shop.baseline()));
    }

    public static Instance withProgress(Instance shop, Progress progress) {
        return with(shop, shop.name(), new Instance.Context(shop.clock(), shop.reading(), progress, shop.baseline()));
    }

    private static Instance with(Instance shop, String name, Instance.Context context) {
        return new Instance(name, shop.scale(), shop.jobs, shop.goals(), shop.rules(), context);
    }
}
