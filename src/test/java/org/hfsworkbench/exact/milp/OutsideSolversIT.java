package org.hfsworkbench.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** GLPK, CBC and HiGHS read our LP and MPS files, reach the enumerated optima, and their solutions come back. */
class OutsideSolversIT {
    private static final Path HIGHS = Path.of("src/test/scripts/highs.cjs").toAbsolutePath();

    @TempDir
    Path folder;

    @ParameterizedTest
    @MethodSource("org.hfsworkbench.testing.Samples#cases")
    void eachCase(Path file, long optimum) {
        assertAllReach(file, "", "", Long.toString(optimum));
    }

    @ParameterizedTest
    @CsvSource({"2, 22", "3, 24", "4, 24"})
    void theOtherVariantsStrengthened(int variant, String optimum) {
        assertAllReach(Samples.EXAMPLE, "--variant " + variant, "--strengthen", optimum);
    }

    @Test
    void theBakeryWithItsDecimalsAndUnequalMachines() {
        assertAllReach(Samples.BAKERY, "", "--strengthen", "223");
    }

    private void assertAllReach(Path instance, String variant, String form, String optimum) {
        for (String model : List.of("model.lp", "model.mps")) {
            Hfs.run("export {} --out {} " + variant + " " + form, instance, folder.resolve(model))
                    .ok();
            Program.run(
                            folder,
                            "glpsol",
                            model.endsWith("lp") ? "--lp" : "--freemps",
                            model,
                            "-o",
                            "glpk-report.sol",
                            "-w",
                            "glpk.sol")
                    .ok();
            Program.run(folder, "cbc", model, "solve", "solution", "cbc.sol").ok();
            Program.run(folder, "node", HIGHS, model, "highs.sol", model.endsWith("lp") ? "raw" : "pretty")
                    .ok();
            for (String solution : List.of("glpk-report.sol", "glpk.sol", "cbc.sol", "highs.sol")) {
                Exit exit = Hfs.run("verify {} {} " + variant, instance, folder.resolve(solution))
                        .ok();
                assertThat(exit.out()).as("%s of %s", solution, model).contains("makespan " + optimum + ",");
                assertThat(exit.err()).as("%s of %s", solution, model).doesNotContain("states a makespan");
                assertThat(folder.resolve(solution).toFile().delete()).isTrue();
            }
        }
    }
}
