package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.hfsworkbench.generator.DueDateGenerator;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.generator.RuleGenerator;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.testing.PlantEnumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyPlants;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;

/** Every solver under mixed plant rules, against enumeration. */
@Tag("slow")
class RulesTest {

    private static Instance plant(long seed) {
        return TinyPlants.draw(seed).withObjective(seed % 3 == 0 ? "makespan" : TinyShops.objective(seed));
    }

    /** One evaluation leaves the warm start poor, or missing. */
    @Property(tries = 50, seed = "41")
    void cpSatProvesTheOptimumOrThatThereIsNone(@ForAll long seed) {
        Instance instance = plant(seed);
        List<Double> optimum = PlantEnumeration.optimum(instance);
        Result result =
                Workbench.solver("cpsat", Map.of("own-proof", "true")).solve(instance, Samples.evaluations(1), 1);
        assertThat(List.of(Samples.value(result), result.statusText(), result.warnings()))
                .containsExactly(optimum, optimum.isEmpty() ? "infeasible" : "optimal", List.of());
    }

    @Property(tries = 55, seed = "42")
    void gaReachesTheOptimumAndNoBoundPassesIt(@ForAll long seed) {
        Instance instance = plant(seed);
        List<Double> optimum = PlantEnumeration.optimum(instance);
        Result result = Workbench.solver("ga").solve(instance, Samples.evaluations(30_000), 1);
        assertThat(Samples.value(result)).isEqualTo(optimum);
        assertThat(result.reasons().isEmpty()).isEqualTo(!optimum.isEmpty());
    }

    @Property(tries = 25, seed = "43")
    void theTimingIsTheEarliestAndTheCheckerRejectsAnyEarlierOne(@ForAll long seed) {
        Instance instance = TinyPlants.draw(seed);
        for (Schedule schedule :
                PlantEnumeration.schedules(instance).stream().limit(60).toList()) {
            Sequences plain = new Sequences(instance);
            Sequences given = Sequences.of(instance, schedule);
            for (int index = 0; index < instance.stageCount(); index++) {
                System.arraycopy(given.order(index), 0, plain.order(index), 0, plain.order(index).length);
                System.arraycopy(given.machines(index), 0, plain.machines(index), 0, instance.jobCount());
            }
            assertThat(plain.toSchedule().operations()).isEqualTo(schedule.operations());
            assertThat(Checker.violations(instance, schedule)).isEmpty();
            for (Operation moved : schedule.operations()) {
                assertThat(Checker.violations(instance, Samples.shifted(schedule, moved, -1)))
                        .isNotEmpty();
            }
        }
    }

    @Property(tries = 25, seed = "44")
    void theCriticalPathLeadsFromAReleaseOrReadyTimeToTheMakespan(@ForAll long seed) {
        Instance instance = TinyPlants.draw(seed);
        for (Schedule schedule :
                PlantEnumeration.schedules(instance).stream().limit(30).toList()) {
            Timeline timeline = new Timeline(instance, schedule);
            List<Timeline.Slot> path =
                    timeline.criticalPath().stream().map(timeline.slots()::get).toList();
            assertThat(path.get(path.size() - 1).operation().end()).isEqualTo(schedule.makespan());
            boolean mayWaitForAShift =
                    instance.rules().used().containsAll(List.of(Rules.Rule.CLOSED_TIME, Rules.Rule.MAXIMUM_LAGS));
            assertThat(path.get(0).onMachine() == Timeline.NONE
                            || path.get(0).ofJob() == Timeline.NONE
                            || mayWaitForAShift)
                    .isTrue();
        }
    }

    /** The searches assert that every value they promise is that of the plain timing. */
    @Property(tries = 20, seed = "45")
    void aSeedRepeatsOnLargerPlants(@ForAll long seed) {
        Instance instance = TinyPlants.draw(seed, 12, seed % 2 == 0 ? List.of(2, 3, 2) : List.of(1, 1))
                .withObjective(seed % 3 == 0 ? "makespan" : TinyShops.objective(seed));
        Supplier<Object> solve = () -> {
            Result result = Workbench.solver("ga")
                    .solve(instance, Samples.evaluations(1500).withThreads(2), 1);
            return result.schedule().<Object>map(Schedule::operations).orElse(result.reasons());
        };
        assertThat(solve.get()).isEqualTo(solve.get());
    }

    @Property(tries = 14, seed = "46")
    void linesWithNoWaitOrNoBuffersReachTheOptimum(@ForAll long seed) {
        Generator.Range none = new Generator.Range(0, 0);
        boolean blocking = seed % 2 == 0;
        Instance instance = new DueDateGenerator(Optional.of(new Generator.Range(0, 60)), new Generator.Range(1, 3))
                .addTo(
                        new Generator(
                                        4,
                                        List.of(1, 1),
                                        new Generator.Range(1, 9),
                                        blocking ? none : new Generator.Range(0, 4),
                                        none,
                                        0,
                                        0)
                                .draw(
                                        "line",
                                        seed,
                                        new RuleGenerator(
                                                0,
                                                0,
                                                true,
                                                blocking,
                                                Optional.of(none).filter(range -> !blocking),
                                                Optional.empty(),
                                                0,
                                                false)),
                        seed)
                .withObjective(seed % 3 == 1 ? "tardiness+late-jobs" : "makespan");
        assertThat(Samples.value(Workbench.solver("ga").solve(instance, Samples.evaluations(3000), 1)))
                .isEqualTo(PlantEnumeration.optimum(instance));
    }

    @Property(tries = 40, seed = "47")
    void setupsForEachMachineTakeTheFastSearchToTheOptimum(@ForAll long seed) {
        Generator.Range few = new Generator.Range(0, 9);
        Instance instance = new Generator(3, List.of(2, 2), new Generator.Range(1, 9), few, few, 0.1, 0)
                .draw(
                        "own setups",
                        seed,
                        new RuleGenerator(0, 0, true, false, Optional.empty(), Optional.empty(), 0, true))
                .withVariant(Variant.of(1 + Math.floorMod(seed, 4)))
                .withObjective(seed % 3 == 0 ? "flow-time+setup-time" : "makespan");
        assertThat(Samples.value(Workbench.solver("ga").solve(instance, Samples.evaluations(10_000), 1)))
                .isEqualTo(PlantEnumeration.optimum(instance));
    }
}
