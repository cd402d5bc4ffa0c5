package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
    @TempDir
    Path folder;

    @Test
    void theSummaryHasTheFiguresTheSequencesAndAChart() {
        assertThat(Hfs.run("solve {}", Samples.EXAMPLE).ok().out())
                .contains(
                        "status       optimal",
                        "makespan     22",
                        "lower bound  22",
                        "gap          0.00%",
                        "S1 M1  J3, ",
                        "|...[J3==]");
    }

    @Test
    void aResultRecordsItsVariantAndVerifyAppliesIt() {
        Path result = folder.resolve("result.json");
        JsonNode printed = Hfs.run("solve {} --variant 3 --seed 5 --json --out {}", Samples.EXAMPLE, result)
                .ok()
                .json();
        assertThat(Stream.of("makespan", "variant", "seed")
                        .map(key -> printed.get(key).asInt()))
                .containsExactly(24, 3, 5);
        assertThat(Hfs.run("verify {} {}", Samples.EXAMPLE, result).ok().out()).contains("makespan 24", "variant 3");
        Hfs.run("solve {} --out {}", Samples.EXAMPLE, result).ok();
        assertThat(Hfs.run("verify {} {} --variant 3", Samples.EXAMPLE, result)
                        .expect(1)
                        .out())
                .contains("not simultaneous");
    }

    @Test
    void verifyNeedsOnlyOperationsButHoldsAStatedMakespanToThem() {
        Path shop = Samples.RESOURCES.resolve("cases/idle-machines.json");
        String operations =
                "\"operations\": [{\"job\": \"J1\", \"stage\": \"S1\", \"machine\": 3, \"start\": 2, \"end\": 7}]}";
        Hfs.run("verify {} {}", shop, Samples.write(folder.resolve("a.json"), "{" + operations))
                .ok();
        assertThat(Hfs.run(
                                "verify {} {}",
                                shop,
                                Samples.write(folder.resolve("b.json"), "{\"makespan\": 6, " + operations))
                        .expect(1)
                        .out())
                .contains("states a makespan of 6");
    }

    /** The time limit is a year, so a check after the solve would hang. */
    @ParameterizedTest
    @CsvSource({
        "--out, missing/result.json, no such file",
        "--out, result.pdf, name a .json",
        "--gantt, chart.png, name an .svg",
        "--out, shop.json, would replace the instance"
    })
    void aBadOutputFailsBeforeTheSolve(String flag, String name, String message) throws IOException {
        Path shop = Files.copy(Samples.EXAMPLE, folder.resolve("shop.json"));
        assertThat(Hfs.run("solve {} --solver ga --variant 3 --time-limit 3e7 {} {}", shop, flag, folder.resolve(name))
                        .expect(2)
                        .err())
                .contains(message);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "--variant 5",
                "--threads 0",
                "--time-limit -1",
                "--time-limit NaN",
                "--solver best",
                "--backend scip",
                "--max-evaluations 0",
                "--unit hours",
                "--begin monday",
                "--nonsense",
                "--index 2"
            })
    void badUsageExitsWith2AndNoStackTrace(String options) {
        Exit exit = Hfs.run("solve {} " + options, Samples.EXAMPLE).expect(2);
        assertThat(exit.err()).startsWith("error: ").doesNotContain("\tat ");
        assertThat(exit.out()).isEmpty();
    }

    @Test
    void aJobWithNoWorkIsNamedUnlessQuiet() {
        Path shop = Samples.RESOURCES.resolve("cases/job-with-no-work.json");
        assertThat(Hfs.run("solve {}", shop).ok().err()).contains("skipping every stage: J2");
        assertThat(Hfs.run("solve {} -q", shop).ok().err()).isEmpty();
    }

    @Test
    void allMachinesIsOptimalOnlyUnderItsRestriction() {
        assertThat(Hfs.run(
                                "solve {} --solver milp --all-machines",
                                Samples.RESOURCES.resolve("cases/one-machine-is-better.json"))
                        .ok()
                        .out())
                .contains("optimal, under the restriction --all-machines only", "makespan     53");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "solve", "verify", "gantt", "export", "convert", "generate", "compare", "completion"})
    void everyCommandHasHelpWithAnExample(String command) {
        assertThat(Hfs.run(command + " --help").ok().out()).containsPattern("(?s)Examples:.*hfs " + command);
    }
}
