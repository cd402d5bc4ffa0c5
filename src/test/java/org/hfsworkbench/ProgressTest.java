package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.statistics.Statistics;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Relabelled;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyPlants;
import org.hfsworkbench.testing.TinyRoutes;
import org.hfsworkbench.testing.TinyShops;

/** Random progress on tiny shops of every kind: any step may claim to run, and machines may have any family. */
class ProgressTest {
    private static Instance draw(long seed) {
        return (seed % 3 == 0
                        ? TinyPlants.draw(seed)
                        : seed % 2 == 0
                                ? TinyRoutes.draw(seed).instance()
                                : TinyRoutes.drawWithResources(seed).instance())
                .withObjective(TinyShops.objective(seed));
    }

    private static Instance withProgress(Instance shop, Random random) {
        Map<String, Progress.Order> orders = new HashMap<>();
        for (int job : shop.jobsWithWork()) {
            int steps = Math.max(shop.route(job).size(), shop.stageCount());
            boolean waits = random.nextInt(4) == 0;
            int lag = random.nextInt(9);
            orders.put(
                    shop.jobName(job),
                    new Progress.Order(
                            Stream.generate(() -> random.nextInt(3) == 0 ? Progress.State.RUNNING : Progress.State.OPEN)
                                    .limit(steps)
                                    .toList(),
                            waits ? OptionalDouble.of(lag) : OptionalDouble.empty(),
                            waits && random.nextBoolean() ? lag + random.nextInt(30) : Double.POSITIVE_INFINITY));
        }
        Map<String, String> families = new HashMap<>();
        shop.stages().stream()
                .filter(stage -> !stage.changeovers().isEmpty() && random.nextBoolean())
                .forEach(
                        stage -> families.put(stage.machineName(0), shop.setupFamily(random.nextInt(shop.jobCount()))));
        return Relabelled.withProgress(shop, new Progress(true, orders, families));
    }

    @Property(tries = 60, seed = "261")
    void allWorkLiesAfterNowAndThePlanPassesAsItsOwnFileWould(@ForAll long seed) {
        Random random = new Random(seed);
        Instance plain = draw(seed);
        Instance shop = withProgress(plain, random);
        int now = random.nextInt(12);
        Instance today = Workbench.solver("ga")
                .solve(plain, Samples.evaluations(50), 1)
                .schedule()
                .filter(plan -> random.nextInt(4) > 0)
                .map(plan -> Replanning.of(plain, plan).withNow(now).applyTo(shop))
                .orElseGet(() -> Replanning.from(now).holdIn(shop));

        Result proved = Workbench.solver("cpsat", Map.of("own-proof", "true")).solve(today, Samples.evaluations(1), 1);
        Result found = Workbench.solver("ga").solve(today, Samples.evaluations(2_000), 1);

        assertThat(proved.statusText()).isIn("optimal", "infeasible");
        found.schedule().ifPresent(plan -> {
            assertThat(Samples.value(found).get(0))
                    .isGreaterThanOrEqualTo(Samples.value(proved).get(0));
            assertThat(found.valueBound()).isLessThanOrEqualTo(proved.value().get(0));
            assertThat(plan.operations())
                    .hasSize(plain.operationCount())
                    .allMatch(
                            operation -> operation.start() >= now * plan.scale().ticksPerUnit());
            Instance reread = Replanning.of(today, plan).holdIn(shop);
            assertThat(Checker.violations(reread, plan)).isEmpty();
            assertThat(found.measures()).containsAllEntriesOf(Checker.measures(reread, plan));
        });
        Statistics.collect(Samples.value(found).equals(Samples.value(proved)));
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share >= 90));
    }
}
