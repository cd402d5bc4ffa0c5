package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import net.jqwik.api.constraints.LongRange;
import org.hfsworkbench.exact.tree.PermutationTree;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.PermutationRestriction;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.PlantEnumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.Taillard;
import org.hfsworkbench.testing.TinyPlants;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class PermutationRestrictionTest {
    private static Result solve(String solver, Instance shop, long evaluations) {
        return Workbench.solver(solver, Map.of("permutation", "true")).solve(shop, Samples.evaluations(evaluations), 1);
    }

    @ParameterizedTest
    @CsvSource({"1,1278", "2,1359", "3,1081", "4,1293", "5,1235", "6,1195", "7,1234", "8,1206", "9,1230", "10,1108"})
    void taillardsPublishedOptimaAreProved(int number, long optimum) {
        Result result = solve("auto", Taillard.shop(number), 20_000);
        assertThat(Samples.makespan(result)).isEqualTo(optimum);
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        assertThat(result.restriction()).contains("permutation");
    }

    private static void agreeWithEnumeration(Instance shop) {
        List<Double> optimum = PlantEnumeration.permutationOptimum(shop);
        for (String solver : List.of("ga", "cpsat", "auto")) {
            // With one evaluation the exact solvers do the finding too.
            Result result = solve(solver, shop, solver.equals("ga") ? 5_000 : 1);
            assertThat(Samples.value(result)).as(solver).isEqualTo(optimum);
            assertThat(solver.equals("ga") || result.status() == Status.OPTIMAL || result.isInfeasible())
                    .as(solver)
                    .isTrue();
        }
    }

    @Property(tries = 30, seed = "1")
    void plantsWithEveryRuleAndGoalEqualEnumeration(@ForAll @LongRange(min = 1, max = 1_000_000) long seed) {
        Instance shop = TinyPlants.draw(seed, 3, List.of(1, 1, 1));
        agreeWithEnumeration(
                seed % 2 == 0 || !shop.hasDueDates() ? shop : shop.withObjective(TinyShops.objective(seed)));
    }

    @Property(tries = 150, seed = "2")
    void theTreeFindsTheBestOfAllOrders(@ForAll @LongRange(min = 1, max = 1_000_000) long seed) {
        Instance shop = TinyShops.draw(seed, 6, 1);
        Result result = new PermutationRestriction(new PermutationTree())
                .asSolver(budget -> budget)
                .solve(shop, Budget.defaults().withThreads(1 + (int) (seed % 3)), 1);
        assertThat(Samples.makespan(result)).isEqualTo(shortest(shop, shop.jobsWithWork(), 0));
        assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    }

    private static long shortest(Instance shop, int[] jobs, int settled) {
        if (settled == jobs.length) {
            return Sequences.inOrder(shop, jobs).toSchedule().makespan();
        }
        return IntStream.range(settled, jobs.length)
                .mapToLong(next -> {
                    int[] order = jobs.clone();
                    order[settled] = jobs[next];
                    order[next] = jobs[settled];
                    return shortest(shop, order, settled + 1);
                })
                .min()
                .orElseThrow();
    }

    /** By hand: 14 in either order, and 12 if one overtakes the other. */
    @Test
    void overtakingCanBeShorterAndTheCheckerNamesIt() {
        InstanceBuilder builder = Instance.builder("two");
        List.of("S1", "S2", "S3", "S4").forEach(stage -> builder.stage(stage, 1));
        builder.job("A", 1, 4, 4, 1);
        builder.job("B", 4, 1, 1, 4);
        Instance shop = builder.build();
        Schedule free = Workbench.solver("auto")
                .solve(shop, Samples.evaluations(1000), 1)
                .schedule()
                .orElseThrow();
        assertThat(free.makespan()).isEqualTo(12);
        assertThat(Checker.overtaking(shop, free).orElseThrow())
                .contains("A comes before B at S1", "B comes before A at S3");
        for (String solver : List.of("ga", "cpsat", "auto")) {
            Result result = Workbench.solver(solver, Map.of("permutation", "true"))
                    .solve(shop, Samples.evaluations(1000).withStart(free), 1);
            assertThat(Samples.makespan(result)).isEqualTo(14);
            assertThat(result.warnings()).singleElement().asString().contains("overtake");
        }
    }

    @Test
    void jobsThatSkipStagesMayNotFormACircle() {
        InstanceBuilder builder = Instance.builder("circle");
        List.of("S1", "S2", "S3").forEach(stage -> builder.stage(stage, 1));
        builder.job("A", 1, 0, 1);
        builder.job("B", 1, 1, 0);
        builder.job("C", 0, 1, 1);
        Instance shop = builder.build();
        Schedule schedule = new Schedule(
                shop.scale(),
                List.of(
                        new Operation(0, 0, 0, 0, 1),
                        new Operation(1, 0, 0, 1, 2),
                        new Operation(1, 1, 0, 2, 3),
                        new Operation(2, 1, 0, 3, 4),
                        new Operation(2, 2, 0, 4, 5),
                        new Operation(0, 2, 0, 5, 6)));
        assertThat(Checker.overtaking(shop, schedule).orElseThrow())
                .contains("A comes before B at S1", "B comes before C at S2", "C comes before A at S3");
    }

    @Test
    void parallelMachinesAreRefused() {
        assertThatThrownBy(() -> solve("ga", Samples.example(), 1)).hasMessageContaining("one machine a stage");
    }
}
