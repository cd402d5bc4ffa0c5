package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Cancellation;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.solver.Workers;
import org.hfsworkbench.testing.Enumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class WorkbenchTest {
    static Stream<String> solvers() {
        return Catalogue.NAMES.stream();
    }

    @ParameterizedTest
    @CsvSource({"1, 22", "2, 22", "3, 24", "4, 24"})
    void provesTheFourVariantsOfTheExample(int variant, long optimum) {
        for (String name : List.of("auto", "cpsat", "milp")) {
            Result result = Workbench.solver(name)
                    .solve(Samples.example().withVariant(Variant.of(variant)), Budget.seconds(600), 1);
            assertThat(List.of(Samples.makespan(result), result.lowerBound()))
                    .as(name)
                    .containsOnly(optimum);
        }
    }

    @ParameterizedTest
    @MethodSource("org.hfsworkbench.testing.Samples#cases")
    void autoProvesAndGaFindsEachCase(Path file, long optimum) {
        Result auto = Workbench.solver("auto").solve(Workbench.read(file), Budget.seconds(600), 1);
        assertThat(List.of(Samples.makespan(auto), auto.lowerBound())).containsOnly(optimum);
        assertThat(Samples.makespan(Workbench.solver("ga").solve(Workbench.read(file), Samples.evaluations(20_000), 1)))
                .isEqualTo(optimum);
    }

    @ParameterizedTest
    @CsvSource({"auto, OPTIMAL", "cpsat, OPTIMAL", "milp, OPTIMAL", "ga, FEASIBLE"})
    void theBakeryTakes223(String name, Status status) {
        Result result = Workbench.solver(name).solve(Workbench.read(Samples.BAKERY), Samples.evaluations(50_000), 1);
        assertThat(Samples.makespan(result)).isEqualTo(2230);
        assertThat(result.status()).isEqualTo(status);
    }

    @Test
    void theStoredOptimaOfTheTable5ShapesAreProvedAndFound() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("instances/optima.csv"));
        assertThat(rows).hasSize(13);
        for (String[] row : rows.stream().skip(1).map(line -> line.split(",")).toList()) {
            for (Variant variant : Variant.values()) {
                Instance instance = Workbench.read(Path.of("instances", row[0])).withVariant(variant);
                Result proof = Workbench.solver("auto").solve(instance, Budget.seconds(600), 1);
                long optimum = Long.parseLong(row[variant.number()]);
                Result search = Workbench.solver("ga")
                        .solve(instance, Samples.until(optimum, Samples.evaluations(250_000)), variant.number());
                assertThat(List.of(proof.lowerBound(), Samples.makespan(proof), Samples.makespan(search)))
                        .as(row[0])
                        .containsOnly(optimum);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void aScheduleComesBackWithNoTimeOrAfterACancellation(String name) {
        Instance instance = Generator.table6(30, List.of(2, 3), 0.1).draw("shop", 1);
        Cancellation cancelled = new Cancellation();
        cancelled.cancel();
        for (Budget budget : List.of(Budget.seconds(0), Budget.seconds(1e6).withCancellation(cancelled))) {
            assertThat(Workbench.solver(name).solve(instance, budget, 1).status())
                    .isEqualTo(Status.FEASIBLE);
        }
    }

    @ParameterizedTest
    @MethodSource("solvers")
    void everySolverHandlesAwkwardShopsAndOneWithNoWork(String name) {
        InstanceBuilder idle = Instance.builder("idle");
        idle.stage("S", 2);
        idle.job("A", 0).release(5);
        assertThat(Samples.makespan(Workbench.solver(name).solve(idle.build(), Samples.evaluations(10), 1)))
                .isZero();
        for (int seed = 0; seed < 40; seed++) {
            Instance instance = TinyShops.draw(seed);
            Result result = Workbench.solver(name).solve(instance, Samples.evaluations(500), seed);
            assertThat(Enumeration.optimum(instance)).isBetween(result.lowerBound(), Samples.makespan(result));
        }
    }

    @Test
    void solvesRunSideBySideWithoutDisturbingEachOther() {
        Instance instance = Generator.table6(20, List.of(2, 2), 0.1).draw("shop", 1);
        Solver ga = Workbench.solver("ga");
        Supplier<List<Operation>> solve = () -> ga.solve(instance, Samples.evaluations(20_000), 5)
                .schedule()
                .orElseThrow()
                .operations();
        List<Operation> alone = solve.get();
        Workers.inParallel(4, worker -> {
            assertThat(solve.get()).isEqualTo(alone);
            assertThat(Samples.makespan(
                            Workbench.solver("cpsat").solve(Samples.example(), Samples.evaluations(100), 1)))
                    .isEqualTo(22);
        });
    }

    @Test
    void aListenerSeesEachImprovementAndCanCancel() {
        Cancellation stop = new Cancellation();
        List<Long> seen = new ArrayList<>();
        Result result = Workbench.solver("ga")
                .solve(
                        Generator.table6(40, List.of(2, 2, 2), 0.1).draw("shop", 1),
                        Budget.seconds(1e6).withCancellation(stop).withListener(improvement -> {
                            seen.add(improvement.makespan());
                            if (seen.size() == 4) {
                                stop.cancel();
                            }
                        }),
                        1);
        assertThat(seen).isSortedAccordingTo(Comparator.reverseOrder()).endsWith(Samples.makespan(result));
    }

    @Test
    void aWrittenResultIsOneThatVerifyAccepts(@TempDir Path folder) {
        Instance instance = Samples.example();
        Workbench.writeResult(
                instance,
                Workbench.solver("sptch").solve(instance, Budget.defaults(), 1),
                "mine",
                1,
                folder.resolve("result.json"));
        assertThat(Hfs.run("verify {} {}", Samples.EXAMPLE, folder.resolve("result.json"))
                        .ok()
                        .out())
                .contains("makespan 34");
    }

    @Test
    void aWrongNameOrOptionIsRefusedWithAdvice() {
        assertThatThrownBy(() -> Workbench.solver("cpsta")).hasMessageContaining("did you mean 'cpsat'?");
        assertThatThrownBy(() -> Workbench.solver("milp", Map.of("bakend", "scip")))
                .hasMessageContaining("did you mean 'backend'?");
        assertThatThrownBy(() -> Workbench.solver("rkgaf", Map.of("copy", "2"))).isInstanceOf(InputException.class);
    }
}
