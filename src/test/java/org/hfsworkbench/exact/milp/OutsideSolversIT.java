package org.hfsworkbench.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.jna.NativeLibrary;
import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.exact.NativeCode;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** GLPK, CBC, HiGHS and SCIP read our LP and MPS files, reach the enumerated optima, and their solutions come back. */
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

    /** A count, a maximum, and two ranks. The optima are those of the case's enumeration. */
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "late-jobs | late-jobs 4,",
                "max-tardiness | max-tardiness 26,",
                "tardiness,setup-time | setup-time 46"
            })
    void otherGoals(String objective, String measure) {
        assertAllSay(Samples.GOAL_CASES.resolve("goals1.json"), "--objective " + objective, "--strengthen", measure);
    }

    /** One operation of 500,000 beside setups of 1. The optimum, by enumeration, is 500008. */
    @Test
    void aLeakThroughTheIntegralityToleranceIsNamedAndStrengtheningCuresIt() {
        Path shop = Samples.RESOURCES.resolve("faults/proofs/big-m.json");
        assertThat(throughGlpk(shop, "").err())
                .contains("integrality tolerance", "--strengthen")
                .doesNotContain("--variant");
        Exit cured = throughGlpk(shop, "--strengthen");
        assertThat(cured.out()).contains("makespan 500008,");
        assertThat(cured.err()).isEmpty();
    }

    private Exit throughGlpk(Path shop, String form) {
        Hfs.run("export {} --out {} " + form, shop, folder.resolve("model.lp")).ok();
        Program.run(folder, "glpsol", "--lp", "model.lp", "-w", "glpk.sol").ok();
        return Hfs.run("verify {} {}", shop, folder.resolve("glpk.sol")).ok();
    }

    @Test
    void aRelaxationOrAnInfeasibleModelHoldsNoIntegerSolution() {
        Path model = folder.resolve("model.lp");
        Hfs.run("export {} --out {}", Samples.EXAMPLE, model).ok();
        Program.run(folder, "glpsol", "--lp", model, "--nomip", "-o", "a.sol", "-w", "b.sol")
                .ok();
        Samples.write(model, Samples.read(model).replace("Binaries", " never: z <= -1\nBinaries"));
        Program.run(folder, "glpsol", "--lp", model, "-o", "c.sol", "-w", "d.sol")
                .ok();
        Program.run(folder, "cbc", model, "solve", "solution", "e.sol").ok();
        Program.run(folder, "node", HIGHS, model, "f.sol", "raw").ok();
        Program.run(folder, "node", HIGHS, model, "g.sol", "pretty").ok();
        scip(model, folder.resolve("h.sol"));
        for (String name : List.of("a", "b", "c", "d", "e", "f", "g", "h")) {
            assertThat(Hfs.run("verify {} {}", Samples.EXAMPLE, folder.resolve(name + ".sol"))
                            .expect(1)
                            .out())
                    .contains("holds no integer solution");
        }
    }

    /** SCIP's own command shell, from the library that OR-Tools brings and has loaded. */
    private static void scip(Path model, Path solution) {
        NativeCode.load();
        String library = Samples.read(Path.of("/proc/self/maps"))
                .lines()
                .filter(line -> line.contains("/libscip.so"))
                .map(line -> line.substring(line.indexOf('/')))
                .findFirst()
                .orElseThrow();
        String[] words = {
            "scip", "-q", "-c", "read " + model, "-c", "optimize", "-c", "write solution " + solution, "-c", "quit"
        };
        assertThat(NativeLibrary.getInstance(library)
                        .getFunction("SCIPrunShell")
                        .invokeInt(new Object[] {words.length, words, null}))
                .as("SCIP_OKAY")
                .isEqualTo(1);
    }

    private void assertAllReach(Path instance, String variant, String form, String optimum) {
        assertAllSay(instance, variant, form, "makespan " + optimum + ",");
    }

    private void assertAllSay(Path instance, String variant, String form, String expected) {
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
            scip(folder.resolve(model), folder.resolve("scip.sol"));
            for (String solution : List.of("glpk-report.sol", "glpk.sol", "cbc.sol", "highs.sol", "scip.sol")) {
                Exit exit = Hfs.run("verify {} {} " + variant, instance, folder.resolve(solution))
                        .ok();
                assertThat(exit.out()).as("%s of %s", solution, model).contains(expected);
                assertThat(exit.err()).as("%s of %s", solution, model).doesNotContain("the solver states");
                assertThat(folder.resolve(solution).toFile().delete()).isTrue();
            }
        }
    }
}
