package org.hfsworkbench.search.graph;

import java.util.List;
import java.util.Optional;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.RunningPlan;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyPlants;
import org.hfsworkbench.testing.TinyRoutes;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Solution;

/** Small shops under every rule and variant, some with a plan under way, as the searches see them. */
final class MixedShops {
    private MixedShops() {}

    static Optional<Run> draw(long seed) {
        Instance shop = Math.floorMod(seed >> 8, 3) == 0
                ? TinyRoutes.draw(seed, 8).instance()
                : Math.floorMod(seed, 3) == 0
                        ? TinyShops.withDueDates(seed, 12)
                        : TinyPlants.draw(seed, 9, seed % 2 == 0 ? List.of(2, 3, 2) : List.of(1, 2));
        Instance drawn = shop.withObjective(TinyShops.objective(seed));
        if (Math.floorMod(seed >> 4, 3) == 0 && shop.scale().decimals() == 0 && shop.isFlowShop()) {
            drawn = Workbench.solver("ga")
                    .solve(shop, Samples.evaluations(20), 1)
                    .schedule()
                    .map(schedule -> RunningPlan.draw(shop, schedule, seed))
                    .filter(RunningPlan::hasOrders)
                    .map(plan -> plan.applyTo(shop.withObjective("tardiness+3*changes+setup-time")))
                    .orElse(drawn);
        }
        return begun(drawn);
    }

    static Optional<Run> withResources(long seed) {
        return begun(TinyRoutes.drawWithResources(seed, 8).instance().withObjective(TinyShops.objective(seed)));
    }

    private static Optional<Run> begun(Instance drawn) {
        return Optional.of(Run.begin(drawn, Samples.evaluations(1_000_000), 1))
                .filter(run -> run.instance().operationCount() > 0 && !run.isRefuted());
    }

    static Solution shuffled(OperationGraph graph, Rng random) {
        int[] jobs = graph.jobs.clone();
        random.shuffle(jobs);
        return Solution.ofJobs(graph, jobs);
    }
}
