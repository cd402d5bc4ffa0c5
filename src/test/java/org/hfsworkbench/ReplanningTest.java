package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.generator.DueDateGenerator;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.Changes;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.PlantEnumeration;
import org.hfsworkbench.testing.RunningPlan;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyPlants;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Test;

/** Replanning through the library, against enumeration. */
class ReplanningTest {
    private record Case(Instance shop, RunningPlan plan, String objective) {
        /** Empty if the drawn shop has no schedule to begin with. */
        static Optional<Case> draw(long seed, Instance shop) {
            String goal = TinyShops.objective(seed);
            String objective = List.of("makespan", goal, "changes," + goal, goal.split(",")[0] + "+3*changes")
                    .get(Math.floorMod(seed >> 3, 4));
            return Workbench.solver("ga")
                    .solve(shop, Samples.evaluations(1 + Math.floorMod(seed, 200)), seed)
                    .schedule()
                    .map(schedule ->
                            new Case(shop.withObjective(objective), RunningPlan.draw(shop, schedule, seed), objective));
        }

        static Optional<Case> tiny(long seed) {
            return draw(seed, seed % 5 == 0 ? TinyPlants.draw(seed, 4, List.of(1, 2)) : TinyPlants.draw(seed));
        }

        /** With the fewest changes as a last number, where the objective leaves them out. */
        List<Double> optimum() {
            return PlantEnumeration.optimum(shop, plan, objective + (objective.contains("changes") ? "" : ",changes"));
        }

        List<Double> value(Result result) {
            return Stream.concat(
                            Samples.value(result).stream(),
                            result
                                    .schedule()
                                    .filter(found -> !objective.contains("changes"))
                                    .map(found -> (double) plan.changes(found))
                                    .stream())
                    .toList();
        }
    }

    @Property(tries = 40, seed = "51")
    void cpSatProvesTheOptimumWithTheFewestChangesOrThatThereIsNone(@ForAll long seed) {
        Case.tiny(seed).ifPresent(drawn -> {
            Result result = Workbench.solver("cpsat", Map.of("own-proof", "true"))
                    .solve(drawn.plan().applyTo(drawn.shop()), Samples.evaluations(1), 1);
            List<Double> optimum = drawn.optimum();
            assertThat(List.of(drawn.value(result), result.statusText(), result.dispute()))
                    .containsExactly(optimum, optimum.isEmpty() ? "infeasible" : "optimal", Optional.empty());
        });
    }

    @Property(tries = 40, seed = "52")
    void gaReachesTheSame(@ForAll long seed) {
        Case.tiny(seed)
                .ifPresent(drawn -> assertThat(drawn.value(Workbench.solver("ga")
                                .solve(drawn.plan().applyTo(drawn.shop()), Samples.evaluations(30_000), 1)))
                        .isEqualTo(drawn.optimum()));
    }

    @Property(tries = 25, seed = "53")
    void whatIsHeldNeverMovesAndNothingElseStartsBeforeNow(@ForAll long seed) {
        Case.draw(seed, seed % 2 == 0 ? TinyPlants.draw(seed, 9, List.of(2, 3, 2)) : TinyShops.withDueDates(seed, 16))
                .filter(drawn ->
                        drawn.shop().scale().decimals() == 0 && drawn.plan().hasOrders())
                .ifPresent(drawn -> {
                    Instance shop = drawn.plan().applyTo(drawn.shop());
                    Supplier<Result> solve = () -> Workbench.solver("ga")
                            .solve(shop, Samples.evaluations(1500).withThreads(2), 1);
                    Result result = solve.get();
                    assertThat(solve.get().schedule().map(Schedule::operations))
                            .isEqualTo(result.schedule().map(Schedule::operations));
                    assertThat(result.reasons().isEmpty())
                            .isEqualTo(result.schedule().isPresent());
                    result.schedule().ifPresent(schedule -> {
                        assertThat(Checker.violations(shop, schedule)).isEmpty();
                        assertThat(result.measures().get("changes").longValue())
                                .isEqualTo(drawn.plan().changes(schedule));
                        schedule.operations().forEach(operation -> checkHeld(drawn.plan(), operation));
                    });
                });
    }

    private static void checkHeld(RunningPlan plan, Operation operation) {
        Optional<Operation> planned = plan.planned(operation.stage(), operation.job());
        planned.filter(plan::isFixed)
                .ifPresentOrElse(
                        fixed -> assertThat(operation).isEqualTo(fixed),
                        () -> assertThat(operation.start()).isGreaterThanOrEqualTo(plan.now()));
        planned.filter(plan::isHeld)
                .ifPresent(pin -> assertThat(operation)
                        .returns(pin.machine(), Operation::machine)
                        .returns(pin.start(), Operation::start));
    }

    @Property(tries = 25, seed = "54")
    void theCheckerRejectsAnyOperationThatStartsEarlierOrAHeldOneThatStartsLater(@ForAll long seed) {
        Case.tiny(seed).ifPresent(drawn -> {
            Instance shop = drawn.plan().applyTo(drawn.shop());
            Workbench.solver("ga")
                    .solve(shop, Samples.evaluations(300), 1)
                    .schedule()
                    .ifPresent(schedule -> schedule.operations().forEach(moved -> {
                        boolean held = drawn.plan()
                                .planned(moved.stage(), moved.job())
                                .filter(drawn.plan()::isHeld)
                                .isPresent();
                        IntStream.of(-1, held ? 1 : -2)
                                .forEach(shift -> assertThat(
                                                Checker.violations(shop, Samples.shifted(schedule, moved, shift)))
                                        .isNotEmpty());
                    }));
        });
    }

    /** One saw, with a changeover of 4 between any two orders. */
    private static InstanceBuilder saw(String... orders) {
        InstanceBuilder shop = Instance.builder("saw");
        shop.stage("Cut", 1).familySetup("*", "*", 4);
        Arrays.stream(orders).forEach(order -> shop.job(order, 10).due(order.equals("C") ? 40 : 99));
        return shop;
    }

    private static Replanning abc() {
        Instance shop = saw("A", "B", "C").build();
        return Replanning.of(
                shop,
                new Schedule(
                        shop.scale(),
                        List.of(
                                new Operation(0, 0, 0, 0, 10),
                                new Operation(1, 0, 0, 14, 24),
                                new Operation(2, 0, 0, 28, 38))));
    }

    private static Result solve(Instance shop) {
        return Workbench.solver("auto").solve(shop, Samples.evaluations(2000), 1);
    }

    private static List<String> starts(Instance shop, Result result) {
        Schedule schedule = result.schedule().orElseThrow();
        return schedule.operations().stream()
                .map(operation ->
                        shop.jobName(operation.job()) + "@" + schedule.scale().format(operation.start()))
                .toList();
    }

    @Test
    void onlyTheSetupThatThePlanHasNextMayHaveBegunAndNowMayFallBetweenTicks() {
        InstanceBuilder rush = saw("A", "B", "C").objective("tardiness");
        rush.job("R", 5).due(0).weight(50);
        Instance shop = abc().withNow(12.5).applyTo(rush.build());
        Result result = solve(shop);
        assertThat(starts(shop, result)).containsExactly("A@0", "R@16.5", "C@25.5", "B@39.5");
        Instance unchanged = abc().withNow(12.5).applyTo(saw("A", "B", "C").build());
        assertThat(starts(unchanged, solve(unchanged))).containsExactly("A@0", "B@14", "C@28");
    }

    @Test
    void theChangesNameWhatWasAddedDroppedMovedAndMadeLate() {
        InstanceBuilder changed = saw("B", "C").objective("changes");
        changed.job("R", 5).deadline(10);
        Instance shop = abc().withPin("B", "Cut").applyTo(changed.build());
        Changes changes = Changes.of(shop, solve(shop).schedule().orElseThrow());
        assertThat(List.of(changes.added(), changes.dropped(), changes.moved(), changes.shifted(), changes.newlyLate()))
                .containsExactly(List.of("R"), List.of("A"), List.of("B"), List.of(), List.of());
        Instance broken = abc().withNow(11)
                .applyTo(saw("A", "B", "C").objective("changes").closed(11, 20).build());
        assertThat(Changes.of(broken, solve(broken).schedule().orElseThrow()))
                .returns(List.of("B", "C"), Changes::shifted)
                .returns(List.of("C"), Changes::newlyLate);
    }

    @Test
    void aHoldThatCannotBeKeptIsNamedWithItsCureAndABrokenFactIsAWarning() {
        Instance down = saw("A", "B", "C").closed(5, 8).closed(16, 18).build();
        assertThat(solve(abc().withNow(9).withFreeze(6).applyTo(down)).reasons())
                .containsExactly("B is frozen on Cut M1 at 14 until 24, and would end at 26; shorten the freeze");
        assertThat(solve(abc().withPin("B", "Cut")
                                .withNow(9)
                                .applyTo(saw("A", "B", "C").closed(11, 20).build()))
                        .reasons())
                .singleElement()
                .asString()
                .contains("pinned", "remove the pin");
        assertThat(solve(abc().withNow(9).applyTo(down)).warnings())
                .hasSize(2)
                .startsWith(
                        "before now, A starts on Cut M1 at 0 and ends at 10, but its processing takes 10 of open time, until 13");
    }

    @Test
    void theChangeoverFromAFinishedOrderThatIsDroppedStillCounts() {
        Instance shop = abc().withNow(12).applyTo(saw("X").build());
        assertThat(starts(shop, solve(shop))).containsExactly("X@16");
        Instance asPlanned = abc().withNow(12).applyTo(saw("B", "C").build());
        assertThat(starts(asPlanned, solve(asPlanned))).containsExactly("B@14", "C@28");
    }

    @Test
    void whatCannotReplanRefuses() {
        Instance shop = saw("A", "B", "C").build();
        assertThatThrownBy(() -> solve(shop.withObjective("changes")))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("--start");
        assertThatThrownBy(() -> abc().withPin("A", "Paint")).hasMessageContaining("no operation of 'A' at 'Paint'");
        assertThatThrownBy(() -> abc().applyTo(saw("X").build())).hasMessageContaining("none of its orders");
        Stream.of("milp", "rkgaf")
                .forEach(name -> assertThatThrownBy(() ->
                                Workbench.solver(name).solve(abc().withNow(5).applyTo(shop), Samples.evaluations(1), 1))
                        .hasMessageContaining("auto, ga or cpsat"));
    }

    @Test
    void anUnchangedShopIsNotShuffledForNothing() {
        Instance shop = new DueDateGenerator(Optional.of(new Generator.Range(300, 400)), new Generator.Range(1, 1))
                .addTo(Generator.table6(30, List.of(2, 3, 2), 0.1).draw("slack", 1), 1);
        Schedule plan = Workbench.solver("johnson")
                .solve(shop, Samples.evaluations(1), 1)
                .schedule()
                .orElseThrow();
        for (Replanning replanning : List.of(
                Replanning.of(shop, plan),
                Replanning.of(shop, plan).withNow(300).withFreeze(100))) {
            assertThat(solve(replanning.applyTo(shop.withObjective("tardiness")))
                            .schedule()
                            .orElseThrow()
                            .operations())
                    .isEqualTo(plan.operations());
        }
    }

    /** Releases are raised past work that is done, which then has a flow time below 0. */
    @Property(tries = 25, seed = "55")
    void theFlowTimeIsProvedWhereWorkRanBeforeItsRelease(@ForAll long seed) {
        Random random = new Random(new Rng(seed).nextLong());
        InstanceBuilder builder = Instance.builder("early").objective("flow-time+setup-time");
        builder.stage("Cut", 1).familySetup("*", "*", 2);
        builder.stage("Pack", 1);
        List<JobBuilder> jobs = IntStream.range(0, 3)
                .mapToObj(job -> builder.job("J" + job, 1 + random.nextInt(6), 1 + random.nextInt(6))
                        .weight(1 + random.nextInt(4)))
                .toList();
        Schedule first = solve(builder.build()).schedule().orElseThrow();
        jobs.forEach(job -> job.release(random.nextInt(30)));
        Instance shop = builder.build();
        RunningPlan plan = new RunningPlan(
                first.operations().stream()
                        .sorted(Comparator.comparingLong(Operation::start))
                        .toList(),
                1 + random.nextInt((int) first.makespan()),
                0,
                Set.of());

        Result result = Workbench.solver("cpsat", Map.of("own-proof", "true"))
                .solve(plan.applyTo(shop), Samples.evaluations(1), 1);

        assertThat(List.of(Samples.value(result), result.status()))
                .containsExactly(PlantEnumeration.optimum(shop, plan, shop.objective()), Status.OPTIMAL);
    }

    @Test
    void anOrderThatWasFinishedBeforeItsReleaseIsAWarning() {
        Path fault = Samples.RESOURCES.resolve("faults/solvers/release-after-finished-order");
        Exit exit = Hfs.run(
                        "solve {} --start {} --now 2 --objective flow-time --json",
                        fault.resolve("shop.json"),
                        fault.resolve("plan.json"))
                .ok();
        assertThat(exit.json().at("/value/0").asInt()).isEqualTo((1 - 2) + (7 - 2));
        assertThat(exit.err()).contains("before now, A starts");
    }
}
