package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as the releases stored them. They must open in every later one, so they are never regenerated. */
class StoredFilesTest {
    private static final Path FORMAT_1 = Samples.RESOURCES.resolve("format1");
    private static final Path FORMAT_2 = Samples.RESOURCES.resolve("format2");

    @ParameterizedTest
    @ValueSource(strings = {"instance.json", "workbook.xlsx"})
    void theBakeryOpensWholeAndItsSchedulesAreValid(String name) {
        assertThat(Fingerprint.of(Workbench.read(FORMAT_1.resolve(name))))
                .isEqualTo(Fingerprint.of(Workbench.read(Samples.BAKERY)));
        for (String schedule : List.of(
                "result.json", "plan.csv", "plan.xlsx", "cbc.sol", "glpk.sol", "glpk-report.sol", "highs.sol")) {
            Exit exit = Hfs.run("verify {} {}", FORMAT_1.resolve(name), FORMAT_1.resolve(schedule))
                    .ok();
            assertThat(exit.out()).contains("makespan 223,");
            assertThat(exit.complaints()).isEmpty();
        }
    }

    @Test
    void aComparisonResumesWithNothingToDo(@TempDir Path folder) throws IOException {
        Path stored = Samples.copy(FORMAT_1.resolve("comparison"), folder.resolve("comparison"));
        Exit exit = Hfs.run("compare {} --solvers cpsat,johnson --out {}", FORMAT_1.resolve("instance.json"), stored)
                .ok();
        assertThat(exit.err()).contains("0 runs to do");
        assertThat(Samples.read(stored.resolve("runs.csv"))).contains("instance,cpsat,1,223,223,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"tiles.json", "tiles.xlsx", "tiles"})
    void theTileWorksOpenWithEveryRuleAndTheirSchedulesKeepTheirMeasures(String name) {
        Path shop = FORMAT_2.resolve(name);
        assertThat(Samples.read(FORMAT_2.resolve("tiles-result.json"))).contains(Fingerprint.of(Workbench.read(shop)));
        for (String schedule : List.of("tiles-result.json", "tiles-plan.csv", "tiles-plan.xlsx")) {
            Exit exit =
                    Hfs.run("verify {} {}", shop, FORMAT_2.resolve(schedule)).ok();
            assertThat(exit.out())
                    .contains(
                            "makespan 4395,",
                            "tardiness 1730, late-jobs 4, max-tardiness 465, flow-time 59590, setup-time 395");
            assertThat(exit.complaints()).isEmpty();
        }
    }

    @Test
    void theTemplateOpensWithItsProductsClockAndDetails() {
        Instance template = Workbench.read(FORMAT_2.resolve("template.xlsx"));
        Instance converted = Workbench.read(FORMAT_2.resolve("cowl.json"));
        assertThat(List.of(Fingerprint.of(template), template.clock(), template.details(0)))
                .containsExactly(Fingerprint.of(converted), converted.clock(), converted.details(0));
        assertThat(template.details(0)).containsEntry("Customer", "Belmar Jets");
    }

    @ParameterizedTest
    @ValueSource(strings = {"replanned.json", "replanned.csv", "replanned.xlsx"})
    void aReplannedWorkListKeepsItsNowItsFixedOperationsAndItsPin(String name) {
        Path shop = FORMAT_2.resolve("rush.xlsx");
        Path plan = FORMAT_2.resolve(name);
        assertThat(Hfs.run("verify {} {}", shop, plan).ok().out()).contains("makespan 1668,", "tardiness 808,");

        JsonNode next = Hfs.run(
                        "solve {} --start {} --objective changes --solver ga --max-evaluations 10 --json", shop, plan)
                .ok()
                .json();

        assertThat(List.of(
                        next.get("now").asInt(),
                        next.findValues("fixed").size(),
                        next.findValues("pinned").size(),
                        next.get("makespan").asInt()))
                .containsExactly(240, 17, 1, 1668);
    }

    @Test
    void aComparisonUnderPlantRulesResumesWithNothingToDo(@TempDir Path folder) throws IOException {
        Path stored = Samples.copy(FORMAT_2.resolve("comparison"), folder.resolve("comparison"));

        Exit exit = Hfs.run(
                        "compare {} --solvers ga --runs 2 --max-evaluations 500 --threads 1 --out {}",
                        FORMAT_2.resolve("tiles.json"),
                        stored)
                .ok();

        assertThat(exit.err()).contains("0 runs to do");
        assertThat(Samples.read(stored.resolve("runs.csv"))).contains("tiles,ga,1,1080,", "tiles,ga,2,2385,");
    }
}
