package org.hfsworkbench.cli;

import org.hfsworkbench.solver.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** What a run may spend. */
final class BudgetOptions {
    @Option(
            names = "--time-limit",
            paramLabel = "SECONDS",
            description = "Default: 10 for auto and ga, 60 for cpsat and milp, 20 for pareto.")
    private @Nullable Double seconds;

    @Option(
            names = "--max-evaluations",
            paramLabel = "N",
            description =
                    "Stop a GA after the work of N whole schedules. The same seed and threads then give the same schedule.")
    private @Nullable Long evaluations;

    @Option(
            names = "--threads",
            paramLabel = "N",
            description = "Default: all cores for solve, 1 for each run of compare.")
    private @Nullable Integer threads;

    @Option(names = "--seed", paramLabel = "N", description = "Default: 1. Further runs of compare count up from it.")
    private long seed = 1;

    long seed() {
        return seed;
    }

    Budget applyTo(Budget defaults) {
        Budget budget = seconds == null ? defaults : defaults.withSeconds(seconds);
        budget = evaluations == null ? budget : budget.withMaxEvaluations(evaluations);
        return threads == null ? budget : budget.withThreads(threads);
    }
}
