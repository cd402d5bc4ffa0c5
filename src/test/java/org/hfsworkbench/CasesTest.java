package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The small shops with goals and plant rules, against their stored optima and fronts. */
class CasesTest {
    private static final List<String> COLUMNS = List.of(
            "makespan", "tardiness", "late-jobs", "max-tardiness", "flow-time", "setup-time", "tardiness,setup-time");

    static Stream<Arguments> cases() {
        return Stream.of(Samples.GOAL_CASES, Samples.GOAL_CASES.resolveSibling("rules"))
                .flatMap(folder -> Samples.read(folder.resolve("optima.csv"))
                        .lines()
                        .skip(1)
                        .map(row -> Arguments.of(folder, row)));
    }

    private static String text(Result result, String separator) {
        return result.value().stream().map(BigDecimal::toPlainString).collect(Collectors.joining(separator));
    }

    @ParameterizedTest
    @MethodSource("cases")
    @Tag("slow")
    void autoProvesEachOptimumAndTheFront(Path folder, String row) {
        String[] fields = row.split(",");
        Instance instance = Workbench.read(folder.resolve(fields[0]));
        for (int column = 0; column < COLUMNS.size(); column++) {
            Result result = Workbench.solver("auto")
                    .solve(instance.withObjective(COLUMNS.get(column)), Samples.evaluations(300), 1);
            assertThat(result.isInfeasible() ? "infeasible" : text(result, " ")).isEqualTo(fields[column + 1]);
            assertThat(result.status() == Status.OPTIMAL).isEqualTo(!result.isInfeasible());
        }
        ParetoFront front = ParetoFront.of(instance, "makespan", "tardiness", Samples.evaluations(300), 1);
        assertThat(front.isExact()).isTrue();
        assertThat(
                        front.points().isEmpty()
                                ? "infeasible"
                                : front.points().stream()
                                        .map(point -> text(point, ":"))
                                        .collect(Collectors.joining(" ")))
                .isEqualTo(fields[COLUMNS.size() + 1]);
    }
}
