package org.hfsworkbench;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Files as the first release stored them. They must open in every later one, so they are never regenerated. */
class StoredFilesTest {
    private static final Path FORMAT_1 = Samples.RESOURCES.resolve("format1");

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
}
