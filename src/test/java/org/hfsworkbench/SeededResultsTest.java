package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.testing.Recorded;
import org.junit.jupiter.api.Test;

/** On the paper's shop, a seed and an evaluation limit give the very schedule that they gave in release 1.1.0. */
class SeededResultsTest {
    private static final Recorded RECORDED = new Recorded("paper-shop");

    private record Case(
            String name, Instance shop, String solver, Map<String, String> options, int threads, long evaluations) {
        /** The makespan, and a hash of all the operations. */
        String result() {
            Schedule schedule = Workbench.solver(solver, options)
                    .solve(shop, Budget.defaults().withThreads(threads).withMaxEvaluations(evaluations), 7)
                    .schedule()
                    .orElseThrow();
            String operations = schedule.operations().stream()
                    .map(each -> List.of(each.job(), each.stage(), each.machine(), each.start())
                            .toString())
                    .collect(Collectors.joining());
            return schedule.makespan() + "," + Integer.toHexString(operations.hashCode());
        }
    }

    private static Case ga(String name, Instance shop, int threads, long evaluations) {
        return new Case(name + " ga on " + threads, shop, "ga", Map.of(), threads, evaluations);
    }

    private static Instance table6(int jobs, Integer... machines) {
        return Generator.table6(jobs, List.of(machines), 0.1).draw("shop", jobs);
    }

    /** Between them they take every search of that path: orders, lines, sweeps, routes, one stage, and a population. */
    private static List<Case> cases() {
        Instance hybrid = table6(30, 2, 3, 2, 4);
        Instance line = table6(20, 1, 1, 1, 1, 1);
        Instance families = new Generator(
                        60,
                        List.of(3, 2, 3),
                        new Generator.Range(5, 60),
                        new Generator.Range(10, 50),
                        new Generator.Range(0, 9),
                        0.2,
                        6)
                .draw("families", 1);
        return Stream.of(
                        Arrays.stream(Variant.values())
                                .map(variant ->
                                        ga("variant " + variant.number(), hybrid.withVariant(variant), 1, 8_000)),
                        Stream.of(
                                ga("hybrid", hybrid, 2, 40_000),
                                ga("small", table6(10, 2, 2, 2), 2, 150_000),
                                ga("line", line, 1, 20_000),
                                ga("line", line, 3, 20_000),
                                ga("one stage", table6(40, 4), 2, 20_000),
                                ga("one machine", table6(40, 1), 1, 20_000),
                                ga("families", families, 2, 10_000),
                                ga("wide", table6(100, 10, 10, 10, 10), 2, 4_000),
                                ga("long", table6(100, 2, 2, 2, 2, 2, 2, 2, 2), 1, 3_000),
                                new Case("permutation", line, "ga", Map.of("permutation", "true"), 2, 20_000)),
                        Stream.of("rkgaf", "rkgak", "johnson", "sptch", "palmer")
                                .map(solver -> new Case(solver, hybrid, solver, Map.of(), 1, 5_000)))
                .flatMap(some -> some)
                .toList();
    }

    private static Map<String, String> results() {
        Map<String, String> results = new LinkedHashMap<>();
        cases().forEach(each -> results.put(each.name(), each.result()));
        return results;
    }

    @Test
    void everyScheduleIsTheRecordedOne() {
        assertThat(results()).containsExactlyEntriesOf(RECORDED.read());
    }

    /** Records them anew, after a change to that search that is meant and measured. */
    public static void main(String[] args) {
        RECORDED.write(results());
    }
}
