package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.Step;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on shops with routes. */
class RouteCommandsTest {
    /** A is at the lathe from 0 to 4, outside until 14, and back until 16. B follows it on the bench. */
    private static final String SHOP = """
            {'format': 3,
             'stages': [{'name': 'Lathe', 'machines': 1}, {'name': 'Outside', 'machines': 'unlimited'}, {'name': 'Bench', 'machines': 1}],
             'jobs': [{'name': 'A', 'route': [{'stage': 'Lathe', 'time': 3, 'setup': 1, 'sequence': '10'},
                        {'stage': 'Outside', 'time': 10, 'sequence': '20'}, {'stage': 'Lathe', 'time': 2, 'sequence': '30'}]},
                      {'name': 'B', 'after': ['A'], 'due': 17, 'processing': [0, 0, 5]},
                      {'name': 'C', 'route': [{'stage': 'Outside', 'time': 9}, {'on': {'Lathe M1': 8, 'Bench M1': 4}}]}]}""";

    @TempDir
    Path folder;

    private Path write(String name, String text) {
        return Samples.write(folder.resolve(name), text.replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.xlsx", "plan.csv"})
    void aPlanIsWrittenVerifiedDrawnAndStartedFrom(String name) {
        Path shop = write("shop.json", SHOP);
        Path plan = folder.resolve(name);
        Exit solved = Hfs.run("solve {} --out {} --json", shop, plan).ok();
        assertThat(List.of(
                        solved.json().get("makespan").asText(),
                        solved.json().get("status").asText()))
                .containsExactly("21", "optimal");
        assertThat(Samples.schemaErrors("result", solved.out())).isEmpty();
        assertThat(Samples.schemaErrors("instance", Samples.read(shop))).isEmpty();

        Hfs.run("verify {} {}", shop, plan).ok();
        Hfs.run("gantt {} {} --out {}", shop, plan, folder.resolve("chart.svg")).ok();
        assertThat(Hfs.run("solve {} --start {} --now 5 --objective changes,makespan --json", shop, plan)
                        .ok()
                        .json()
                        .get("value")
                        .toString())
                .isEqualTo("[0,21]");
    }

    @Test
    void aPlanIsMatchedBySequenceAfterAStepHasLeftTheRoute() {
        Path plan = folder.resolve("plan.csv");
        Hfs.run("solve {} --out {}", write("shop.json", SHOP), plan).ok();
        Path later =
                write("later.json", SHOP.replace("{'stage': 'Lathe', 'time': 3, 'setup': 1, 'sequence': '10'},", ""));

        JsonNode operations = Hfs.run("solve {} --start {} --now 15 --json", later, plan)
                .ok()
                .json()
                .get("operations");

        assertThat(operations)
                .filteredOn(each -> each.get("job").asText().equals("A"))
                .extracting(
                        each -> each.get("step") + " " + each.get("sequence").asText() + " " + each.get("start"))
                .containsExactlyInAnyOrder("1 20 4", "2 30 14");
    }

    /** The plan is Turn from 0 to 10, Harden until 40 and Turn until 45. */
    @ParameterizedTest
    @CsvSource({
        "'A,Harden,30|A,Turn,5', 20, 10 40",
        "'A,Turn,5', 41, 40",
        "'A,Turn,10|A,Wash,1|A,Harden,30|A,Turn,5', 5, 0 10 11 41"
    })
    void withNoSequenceThePlanStillFitsAfterRowsHaveLeftOrCome(String rows, int now, String starts) {
        Path shop = folder.resolve("shop");
        Path plan = folder.resolve("plan.csv");
        write("shop/machines.csv", "Stage,Machine\nTurn,Lathe\nWash,Washer\nHarden,unlimited\n");
        write("shop/jobs.csv", "Job,Stage,Time\nA,Turn,10\nA,Harden,30\nA,Turn,5\n");
        Hfs.run("solve {} --out {}", shop, plan).ok();
        write("shop/jobs.csv", "Job,Stage,Time\n" + rows.replace('|', '\n'));

        assertThat(Hfs.run("solve {} --start {} --now {} --json", shop, plan, now)
                        .ok()
                        .json()
                        .get("operations")
                        .findValuesAsText("start"))
                .containsExactlyInAnyOrder(starts.split(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "'start': 16, 'end': 21 | 'start': 15, 'end': 20 | B",
                "'start': 1, 'end': 4 | 'start': 0, 'end': 3 | setup",
                "'start': 14, 'end': 16 | 'start': 5, 'end': 7 | step 3",
                "'Bench', 'step': 2, 'start': 9 | 'Outside', 'step': 2, 'start': 9 | Outside"
            })
    void verifyNamesWhatBreaksARoute(String right, String wrong, String named) {
        String plan = """
                {'operations': [{'job': 'A', 'machine': 1, 'stage': 'Lathe', 'step': 1, 'start': 1, 'end': 4},
                 {'job': 'A', 'machine': 1, 'stage': 'Outside', 'step': 2, 'start': 4, 'end': 14},
                 {'job': 'A', 'machine': 1, 'stage': 'Lathe', 'step': 3, 'start': 14, 'end': 16},
                 {'job': 'B', 'machine': 1, 'stage': 'Bench', 'start': 16, 'end': 21},
                 {'job': 'C', 'machine': 1, 'stage': 'Outside', 'step': 1, 'start': 0, 'end': 9},
                 {'job': 'C', 'machine': 1, 'stage': 'Bench', 'step': 2, 'start': 9, 'end': 13}]}""";
        Path shop = write("shop.json", SHOP);
        Hfs.run("verify {} {}", shop, write("plan.json", plan)).ok();
        assertThat(Hfs.run("verify {} {}", shop, write("plan.json", plan.replace(right, wrong)))
                        .expect(1)
                        .out())
                .contains(named);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve {} --solver milp",
                "solve {} --solver rkgaf",
                "solve {} --solver rkgak",
                "solve {} --solver johnson",
                "solve {} --solver sptch",
                "solve {} --solver palmer",
                "solve {} --permutation",
                "export {} --out {}"
            })
    void whatNeedsAFlowShopRefusesByName(String line) {
        assertThat(Hfs.run(line, write("shop.json", SHOP), folder.resolve("model.lp"))
                        .expect(2)
                        .err())
                .contains("routes");
    }

    @Test
    void aFrontAndAComparisonTakeRoutes() {
        Path shop = write("shop.json", SHOP);
        assertThat(Hfs.run("pareto {} --objectives makespan,tardiness --out {}", shop, folder.resolve("front"))
                        .ok()
                        .out())
                .containsPattern("21 +4");
        Hfs.run("compare {} --solvers cpsat,ga --max-evaluations 300 --out {}", shop, folder.resolve("comparison"))
                .ok();
    }

    @Test
    void aFlowShopThatIsWrittenAsRoutesGetsTheFlowShopsSolvers() {
        Path shop = write(
                "shop.json",
                "{'format': 3, 'stages': [{'machines': 1}, {'machines': 1}], 'jobs': ["
                        + "{'route': [{'stage': 'S1', 'time': 5}, {'stage': 'S2', 'time': 7}]}, {'processing': [3, 9]}, {'route': [{'stage': 'S2', 'time': 2}]}]}");
        JsonNode result = Hfs.run("solve {} --solver milp --json", shop).ok().json();
        // The second stage cannot begin the long jobs before 3.
        assertThat(result.get("makespan").asInt()).isEqualTo(19);
        assertThat(result.findValues("step")).hasSize(3);
        assertThat(Hfs.run("solve {} --permutation --json", Samples.RESOURCES.resolve("faults/research/pairs.txt"))
                        .ok()
                        .json()
                        .get("makespan")
                        .asInt())
                .isEqualTo(21);
    }

    /** By hand: in the first, machine 0 works 3 + 4 with no gap. In the second, each job has a fast machine to itself. */
    @ParameterizedTest
    @CsvSource({"'# two jobs|2 2|0 3 1 2|1 2 0 4', 7", "'2 2 1.5|2 2 1 3 2 9 1 1 2|1 1 2 4', 5"})
    void thePublishedLayoutsAreRecognised(String text, int makespan) {
        assertThat(Hfs.run("solve {} --json", write("shop.txt", text.replace('|', '\n')))
                        .ok()
                        .json()
                        .get("makespan")
                        .asInt())
                .isEqualTo(makespan);
    }

    @ParameterizedTest
    @CsvSource({
        "'2 2|0 3 1 2|1 2 2 4', jobshop, line 3",
        "'2 2|1 1 3 4|1 1 2 4', fjsp, line 2",
        "'2 2|1 1 1 4|2 1 2 4', fjsp, line 3"
    })
    void aFaultInALayoutNamesItsLine(String text, String format, String place) {
        assertThat(Hfs.run("solve {} --format {}", write("shop.txt", text.replace('|', '\n')), format)
                        .expect(2)
                        .err())
                .contains(place);
    }

    @Test
    void generatedRoutesHaveWhatWasAskedFor() {
        Path file = folder.resolve("drawn.json");
        Hfs.run(
                        "generate --jobs 30 --cross 0.3 --return 0.3 --flexible 0.3 --assembly 0.5 --unlimited 2 --step-setup 1..5 --due --out {}",
                        file)
                .ok();
        Instance shop = Workbench.read(file);
        List<List<Step>> routes = IntStream.range(0, 30).mapToObj(shop::route).toList();

        assertThat(shop.stages()).extracting(Stage::isUnlimited).containsExactly(false, true, false, false);
        assertThat(routes)
                .anyMatch(route -> route.size() > 4)
                .anyMatch(route -> route.get(0).stage().equals(Optional.of("S4")))
                .anyMatch(route -> route.get(0).machines().size() == 4)
                .allMatch(route -> route.stream().allMatch(step -> step.setup() >= 1 && step.setup() <= 5));
        assertThat(IntStream.range(0, 30).map(job -> shop.after(job).length)).anyMatch(parts -> parts > 1);
    }
}
