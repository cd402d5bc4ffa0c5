package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.statistics.Statistics;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.testing.RouteEnumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyRoutes;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Every solver on shops with shared resources, mixed with routes, each rule and replanning, against enumeration. */
@Tag("slow")
class ResourcesTest {
    private static String objective(long seed) {
        return seed % 3 == 0 ? "makespan" : TinyShops.objective(seed);
    }

    private static Result proved(Instance shop) {
        return Workbench.solver("cpsat", Map.of("own-proof", "true")).solve(shop, Samples.evaluations(1), 1);
    }

    /** A setup and its processing share one place in the search's list, which so cannot express a few optima. */
    private static void assertNearlyAlwaysOptimal(Result result, List<Double> optimum) {
        assertThat(result.schedule().isEmpty()).isEqualTo(optimum.isEmpty());
        assertThat(optimum.isEmpty() || Samples.value(result).get(0) >= optimum.get(0))
                .isTrue();
        Statistics.collect(Samples.value(result).equals(optimum));
        Statistics.coverage(coverage -> coverage.check(true).percentage(share -> share >= 95));
    }

    static Stream<Arguments> cases() throws IOException {
        return RoutesTest.cases("cases/resources");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyCaseIsProved(Path file, String goal, double optimum) {
        Result result = proved(Workbench.read(file).withObjective(goal));

        assertThat(List.of(Samples.value(result), result.statusText(), result.warnings()))
                .containsExactly(List.of(optimum), "optimal", List.of());
    }

    @Property(tries = 30, seed = "101")
    void cpSatProvesTheOptimumOrThatThereIsNone(@ForAll long seed) {
        TinyRoutes drawn = TinyRoutes.drawWithResources(seed);
        List<Double> optimum = new RouteEnumeration(drawn).optimum(objective(seed));

        Result result = proved(drawn.instance().withObjective(objective(seed)));

        assertThat(List.of(Samples.value(result), result.statusText(), result.warnings()))
                .containsExactly(optimum, optimum.isEmpty() ? "infeasible" : "optimal", List.of());
    }

    @Property(tries = 30, seed = "102")
    void gaNearlyAlwaysReachesTheOptimumAndNoBoundPassesIt(@ForAll long seed) {
        TinyRoutes drawn = TinyRoutes.drawWithResources(seed);
        List<Double> optimum = new RouteEnumeration(drawn).optimum(objective(seed));

        Result result = Workbench.solver("ga")
                .solve(drawn.instance().withObjective(objective(seed)), Samples.evaluations(10_000), 1);

        assertNearlyAlwaysOptimal(result, optimum);
        assertThat(result.valueBound().doubleValue())
                .isLessThanOrEqualTo(optimum.isEmpty() ? Double.MAX_VALUE : optimum.get(0));
    }

    @Property(tries = 30, seed = "103")
    void runningWorkHoldsItsResourcesAndTheRestIsOptimal(@ForAll long seed) {
        RouteEnumeration all = new RouteEnumeration(TinyRoutes.drawWithResources(seed));
        List<RouteEnumeration.Choice> valid = all.choices(20);
        Assume.that(!valid.isEmpty());
        String objective = List.of("tardiness+3*changes+setup-time", "changes,makespan", "flow-time")
                .get(Math.floorMod(seed >> 3, 3));
        Instance shop = all.replan(valid.get(Math.floorMod(seed, valid.size())).schedule(), objective, seed);
        List<Double> optimum = all.optimum(objective);

        Result exact = proved(shop);

        assertThat(List.of(
                        Samples.value(exact),
                        exact.statusText(),
                        exact.warnings().stream()
                                .filter(warning -> warning.contains("cpsat"))
                                .toList()))
                .containsExactly(optimum, optimum.isEmpty() ? "infeasible" : "optimal", List.of());
        assertNearlyAlwaysOptimal(Workbench.solver("ga").solve(shop, Samples.evaluations(5_000), 1), optimum);
    }

    @Property(tries = 30, seed = "104")
    void theCheckerTakesEveryEnumeratedScheduleAndItsTimingIsNoLater(@ForAll long seed) {
        TinyRoutes drawn = TinyRoutes.drawWithResources(seed);
        Instance shop = drawn.instance();
        for (RouteEnumeration.Choice choice : new RouteEnumeration(drawn).choices(10)) {
            Schedule timed = Sequences.of(shop, choice.schedule()).toSchedule();
            Timeline timeline = new Timeline(shop, timed);
            List<Integer> path = timeline.criticalPath();

            assertThat(Checker.violations(shop, choice.schedule())).isEmpty();
            assertThat(Checker.violations(shop, timed)).isEmpty();
            assertThat(timed.makespan()).isLessThanOrEqualTo(choice.schedule().makespan());
            assertThat(timeline.slots()
                            .get(path.get(path.size() - 1))
                            .operation()
                            .end())
                    .isEqualTo(timed.makespan());
        }
    }

    /** The searches assert that every value they promise is that of the plain timing. */
    @Property(tries = 20, seed = "105")
    void aSeedRepeatsOnLargerShops(@ForAll long seed) {
        Instance shop = TinyRoutes.drawWithResources(seed, 12).instance().withObjective(objective(seed));
        Supplier<Object> solve = () -> {
            Result result =
                    Workbench.solver("ga").solve(shop, Samples.evaluations(1500).withThreads(2), 1);
            return result.schedule().<Object>map(Schedule::operations).orElse(result.reasons());
        };

        assertThat(solve.get()).isEqualTo(solve.get());
    }
}
