package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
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

/** Every solver on shops with routes, mixed with each rule and with replanning, against enumeration. */
@Tag("slow")
class RoutesTest {
    private static String objective(long seed) {
        return seed % 3 == 0 ? "makespan" : TinyShops.objective(seed);
    }

    private static Result proved(Instance shop) {
        return Workbench.solver("cpsat", Map.of("own-proof", "true")).solve(shop, Samples.evaluations(1), 1);
    }

    static Stream<Arguments> cases() throws IOException {
        return cases("cases/routes");
    }

    /** Each shop of a folder with each goal that its table has an optimum for. */
    static Stream<Arguments> cases(String name) throws IOException {
        Path folder = Samples.RESOURCES.resolve(name);
        List<String[]> rows = Files.readAllLines(folder.resolve("optima.csv")).stream()
                .map(line -> line.split(","))
                .toList();
        return rows.stream()
                .skip(1)
                .flatMap(row -> IntStream.range(1, row.length)
                        .mapToObj(column -> Arguments.of(
                                folder.resolve(row[0]), rows.get(0)[column], Double.parseDouble(row[column]))));
    }

    @ParameterizedTest
    @MethodSource("cases")
    void everyCaseIsProved(Path file, String goal, double optimum) {
        Result result = proved(Workbench.read(file).withObjective(goal));

        assertThat(List.of(Samples.value(result), result.statusText(), result.warnings()))
                .containsExactly(List.of(optimum), "optimal", List.of());
    }

    @Property(tries = 50, seed = "91")
    void cpSatProvesTheOptimumOrThatThereIsNone(@ForAll long seed) {
        TinyRoutes drawn = TinyRoutes.draw(seed);
        List<Double> optimum = new RouteEnumeration(drawn).optimum(objective(seed));

        Result result = proved(drawn.instance().withObjective(objective(seed)));

        assertThat(List.of(Samples.value(result), result.statusText(), result.warnings()))
                .containsExactly(optimum, optimum.isEmpty() ? "infeasible" : "optimal", List.of());
    }

    @Property(tries = 40, seed = "92")
    void gaReachesTheOptimumAndNoBoundPassesIt(@ForAll long seed) {
        TinyRoutes drawn = TinyRoutes.draw(seed);
        List<Double> optimum = new RouteEnumeration(drawn).optimum(objective(seed));

        Result result = Workbench.solver("ga")
                .solve(drawn.instance().withObjective(objective(seed)), Samples.evaluations(15_000), 1);

        assertThat(Samples.value(result)).isEqualTo(optimum);
        assertThat(result.valueBound().doubleValue())
                .isLessThanOrEqualTo(optimum.isEmpty() ? Double.MAX_VALUE : optimum.get(0));
    }

    @Property(tries = 40, seed = "93")
    void aPlanUnderWayIsKeptToAndTheRestIsOptimal(@ForAll long seed) {
        RouteEnumeration all = new RouteEnumeration(TinyRoutes.draw(seed));
        List<RouteEnumeration.Choice> valid = all.choices();
        Assume.that(!valid.isEmpty());
        String objective = List.of("tardiness+3*changes+setup-time", "changes,makespan", "flow-time")
                .get(Math.floorMod(seed >> 3, 3));
        Instance shop = all.replan(valid.get(Math.floorMod(seed, valid.size())).schedule(), objective, seed);
        List<Double> optimum = all.optimum(objective);

        Result exact = proved(shop);
        Result searched = Workbench.solver("ga").solve(shop, Samples.evaluations(10_000), 1);

        assertThat(List.of(Samples.value(exact), exact.statusText(), Samples.value(searched)))
                .containsExactly(optimum, optimum.isEmpty() ? "infeasible" : "optimal", optimum);
    }

    @Property(tries = 40, seed = "94")
    void theTimingIsTheEarliestAndTheCheckerRejectsAnyEarlierOne(@ForAll long seed) {
        TinyRoutes drawn = TinyRoutes.draw(seed);
        Instance shop = drawn.instance();
        for (RouteEnumeration.Choice choice :
                new RouteEnumeration(drawn).choices().stream().limit(25).toList()) {
            Schedule schedule = choice.schedule();
            Timeline timeline = new Timeline(shop, schedule);
            List<Integer> path = timeline.criticalPath();

            assertThat(Checker.violations(shop, schedule)).isEmpty();
            assertThat(Sequences.of(shop, schedule).toSchedule().operations())
                    .containsExactlyInAnyOrderElementsOf(schedule.operations());
            assertThat(timeline.slots()
                            .get(path.get(path.size() - 1))
                            .operation()
                            .end())
                    .isEqualTo(schedule.makespan());
            for (Operation moved : schedule.operations()) {
                assertThat(Checker.violations(shop, Samples.shifted(schedule, moved, -1)))
                        .isNotEmpty();
            }
        }
    }

    /** The searches assert that every value they promise is that of the plain timing. */
    @Property(tries = 20, seed = "95")
    void aSeedRepeatsOnLargerShops(@ForAll long seed) {
        Instance shop = TinyRoutes.draw(seed, 12).instance().withObjective(objective(seed));
        Supplier<Object> solve = () -> {
            Result result =
                    Workbench.solver("ga").solve(shop, Samples.evaluations(1500).withThreads(2), 1);
            return result.schedule().<Object>map(Schedule::operations).orElse(result.reasons());
        };

        assertThat(solve.get()).isEqualTo(solve.get());
    }
}
