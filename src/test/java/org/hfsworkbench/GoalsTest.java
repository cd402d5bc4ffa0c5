package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.generator.DueDateGenerator;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.Enumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every solver and the front, under every kind of objective, against enumeration. */
@net.jqwik.api.Tag("slow")
class GoalsTest {
    private static final List<String> GOALS =
            List.of("makespan", "tardiness", "late-jobs", "max-tardiness", "flow-time", "setup-time");

    private static Instance shop(long seed, int mostJobs) {
        return TinyShops.withDueDates(seed, mostJobs).withObjective(TinyShops.objective(seed));
    }

    @Property(tries = 600, seed = "31")
    void noBoundExceedsTheOptimumOfItsRankAlone(@ForAll long seed) {
        Instance instance = TinyShops.withDueDates(seed, 4)
                .withObjective(TinyShops.objective(seed).split(",", 2)[0]);
        assertThat(Result.none(instance, Duration.ZERO).valueBound().doubleValue())
                .isLessThanOrEqualTo(Enumeration.values(instance).get(0).get(0));
    }

    @Property(tries = 300, seed = "32")
    void gaReachesTheOptimum(@ForAll long seed) {
        Instance instance = shop(seed, 4);
        assertThat(Samples.value(Workbench.solver("ga").solve(instance, Samples.evaluations(20_000), 1)))
                .isEqualTo(Enumeration.values(instance).get(0));
    }

    /** One evaluation leaves the warm start poor. */
    @ParameterizedTest
    @CsvSource({
        "cpsat, 90, own-proof=true",
        "milp, 30, own-proof=true",
        "milp, 40, strengthen=true",
        "milp, 25, backend=scip"
    })
    @Tag("slow")
    void anExactSolverProvesTheOptimum(String solver, int shops, String option) {
        for (int seed = 0; seed < shops; seed++) {
            Instance instance = shop(1000L * shops + seed, 4);
            Result result = Workbench.solver(solver, Map.of(option.split("=", 2)[0], option.split("=", 2)[1]))
                    .solve(instance, Samples.evaluations(1), 1);
            assertThat(List.of(Samples.value(result), result.status(), result.warnings()))
                    .as(instance.name())
                    .containsExactly(Enumeration.values(instance).get(0), Status.OPTIMAL, List.of());
        }
    }

    @Property(tries = 40, seed = "33")
    void aSmallShopsFrontIsExact(@ForAll long seed) {
        List<String> goals = new ArrayList<>(GOALS);
        Collections.shuffle(goals, new Random(seed));
        Instance instance = TinyShops.withDueDates(seed, 4).withObjective(goals.get(0) + "," + goals.get(1));
        List<List<Double>> expected = new ArrayList<>();
        for (List<Double> value : Enumeration.values(instance)) {
            if (expected.isEmpty()
                    || value.get(1) < expected.get(expected.size() - 1).get(1)) {
                expected.add(value);
            }
        }
        ParetoFront front = ParetoFront.of(instance, goals.get(0), goals.get(1), Samples.evaluations(10), 1);
        assertThat(front.isExact()).isTrue();
        assertThat(front.points().stream().map(Samples::value)).containsExactlyElementsOf(expected);
    }

    private static Instance plant(int jobs) {
        return new DueDateGenerator(Optional.of(new Generator.Range(10, 90)), new Generator.Range(1, 5))
                .addTo(Generator.table6(jobs, List.of(2, 3, 2), 0.1).draw("plant", 1), 1);
    }

    @Test
    void aLargeShopsFrontIsApproximateAndTradesOneGoalForTheOther() {
        ParetoFront front = ParetoFront.of(plant(30), "makespan", "tardiness", Samples.evaluations(60_000), 1);
        assertThat(front.isExact()).isFalse();
        assertThat(front.points()).hasSizeBetween(3, 30);
        assertThat(front.points().stream().map(point -> point.value().get(0)))
                .doesNotHaveDuplicates()
                .isSorted();
        assertThat(front.points().stream().map(point -> point.value().get(1).negate()))
                .doesNotHaveDuplicates()
                .isSorted();
    }

    @ParameterizedTest
    @ValueSource(strings = {"tardiness", "late-jobs,setup-time", "makespan,flow-time", "max-tardiness+2*setup-time"})
    void aSeedRepeatsUnderAnEvaluationLimit(String objective) {
        Supplier<List<Operation>> solve = () -> Workbench.solver("ga")
                .solve(
                        plant(20).withObjective(objective),
                        Samples.evaluations(10_000).withThreads(3),
                        1)
                .schedule()
                .orElseThrow()
                .operations();
        assertThat(solve.get()).isEqualTo(solve.get());
    }

    @Test
    void thePapersAlgorithmsSayThatTheyAreForTheMakespan() {
        assertThatThrownBy(() ->
                        Workbench.solver("rkgaf").solve(plant(5).withObjective("tardiness"), Budget.defaults(), 1))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("for the makespan only");
    }
}
