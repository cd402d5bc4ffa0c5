package org.hfsworkbench.problem;

import java.util.List;
import java.util.function.Predicate;

/**
 * The same shop with fewer limits.
 *
 * @hidden
 */
@Internal
public final class Relaxed {
    private static final int PLENTY = Integer.MAX_VALUE;

    private Relaxed() {}

    /** Some of a whole shop's resources are always open, and never short. */
    public static Instance withPlentyOf(Instance shop, Predicate<Resource> chosen) {
        SharedResources declared = shop.rules().resources();
        if (declared.all().stream().noneMatch(chosen)) {
            return shop;
        }
        SharedResources relaxed = declared.with(number -> {
            Resource resource = declared.get(number);
            return chosen.test(resource)
                    ? new Resource(resource.name(), PLENTY, resource.mounted(), List.of(), List.of())
                    : resource;
        });
        return new Instance(
                shop.name(),
                shop.scale(),
                shop.jobs,
                shop.goals(),
                shop.rules().with(relaxed, shop.jobs.releases()),
                shop.context);
    }
}
