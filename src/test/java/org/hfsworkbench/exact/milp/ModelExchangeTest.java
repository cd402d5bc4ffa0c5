package org.hfsworkbench.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelExchangeTest {
    /** J3 J2 J4 J1 at stage 1; J3 J4 and J2 J1 at stage 2: the optimum of the paper's Figure 1. */
    private static final List<String> ARCS = List.of(
            "x_t1_i0_j3",
            "x_t1_i3_j2",
            "x_t1_i2_j4",
            "x_t1_i4_j1",
            "x_t2_i0_j3",
            "x_t2_i3_j4",
            "x_t2_i0_j2",
            "x_t2_i2_j1");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void theStoredModelsAreWhatExportWrites(int variant) {
        Hfs.run("export {} --variant {} --out {}", Samples.EXAMPLE, variant, folder.resolve("model.lp"))
                .ok();
        assertThat(folder.resolve("model.lp"))
                .hasSameBinaryContentAs(Path.of("models/paper-example-variant" + variant + ".lp"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"model.lp", "model.mps"})
    void namesStayInShortAsciiComments(String name) {
        InstanceBuilder shop = Instance.builder("line\nEnd");
        shop.stage("Subject To\r\n", 1);
        shop.job("面包".repeat(90), 1234567.891 / 10 - 0.0001);
        Workbench.export(shop.build(), folder.resolve(name));
        List<String> lines = Samples.read(folder.resolve(name)).lines().toList();
        assertThat(lines).allMatch(line -> line.matches("[ -~]{1,200}")).anyMatch(line -> line.contains("123456.789"));
        assertThat(lines)
                .filteredOn(line -> line.contains("\""))
                .hasSize(3)
                .allMatch(line -> line.matches("[\\\\*] .*"));
    }

    @Test
    void aModelPastTheLimitIsRefusedWithItsSize() {
        Path shop = folder.resolve("large.json");
        Hfs.run("generate --jobs 2000 --stages 3 --families 5 --skip 0 --out {}", shop)
                .ok();
        assertThat(Hfs.run("export {} --out {}", shop, folder.resolve("model.lp"))
                        .expect(2)
                        .err())
                .contains("20,018,000 rows", "--solver ga");
        assertThat(Hfs.run("solve {} --solver cpsat", shop).expect(2).err()).contains("12,000,000 arcs");
        assertThat(folder.resolve("model.lp")).doesNotExist();
    }

    private Exit verify(String header, String lineFormat, List<String> arcs) {
        String text = header.replace("\\n", "\n") + "\n"
                + arcs.stream()
                        .map(arc -> lineFormat.replace("\\n", "\n").replace("ARC", arc) + "\n")
                        .collect(Collectors.joining());
        return Hfs.run(
                "verify {} {} --out {}",
                Samples.EXAMPLE,
                Samples.write(folder.resolve("model.sol"), text),
                folder.resolve("result.json"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '"',
            value = {
                "\"# Solution for model makespan\\n# Objective value = 22\\nz 22\" | ARC 9.9999999999e-01",
                "solution status: optimal solution found\\nobjective value:   22\\nz   22 \t(obj:1) | ARC    1 \t(obj:0)",
                "Stopped on time - objective value 22.00000000\\n  0 z  22  0 | **   7 ARC   1   0",
                "Problem:\\nStatus:     INTEGER OPTIMAL\\n   1 z   22  0 | 12 ARC\\n      *    1    0    1",
                "Model status\\nOptimal\\n\\n# Primal solution values\\nFeasible\\nObjective 22\\n# Columns 9\\nz 22 | ARC 1"
            })
    void eachSolversLayoutComesBackAsAResult(String header, String lineFormat) {
        Exit exit = verify(header, lineFormat, ARCS).ok();
        assertThat(exit.out()).contains("valid: makespan 22");
        assertThat(exit.err()).doesNotContain("warning");
        Hfs.run("verify {} {}", Samples.EXAMPLE, folder.resolve("result.json")).ok();
    }

    private Exit verifyCplex(String prologue, String status, String epilogue) {
        String variables = ARCS.stream()
                .map(arc -> "<variable index='1'\n value='0.9999999' name='" + arc + "'/>")
                .collect(Collectors.joining());
        return verify(
                "<?xml version = '1.0' encoding='UTF-8'?>" + prologue
                        + "<CPLEXSolution version='1.2'><header solutionStatusString='" + status
                        + "'/><variables><variable name='z' value='22'/>" + variables + epilogue,
                "",
                List.of());
    }

    @Test
    void cplexXmlComesBackAndNoEntityIsRead() {
        String end = "</variables></CPLEXSolution>";
        assertThat(verifyCplex("", "integer optimal solution", end).ok().out()).contains("valid: makespan 22");
        verifyCplex(
                        "<CPLEXSolutions>",
                        "time limit exceeded",
                        end + "<CPLEXSolution><variable name='z' value='30'/></CPLEXSolution></CPLEXSolutions>")
                .ok();
        assertThat(verifyCplex("", "integer infeasible", end).expect(1).out()).contains("holds no integer solution");
        assertThat(verifyCplex("", "integer optimal solution", "").expect(2).err())
                .contains("cut off");
        String entity = "<!DOCTYPE a [<!ENTITY own SYSTEM '"
                + Samples.write(folder.resolve("private.txt"), "secret").toUri() + "'>]>";
        assertThat(verifyCplex(entity, "infeasible &own;", end).expect(2).err())
                .contains("DOCTYPE")
                .doesNotContain("secret");
    }

    @Test
    void whatIsNoScheduleIsNotTakenForOne() {
        assertThat(verify("# x", "ARC 1", ARCS.subList(1, 8)).expect(1).out())
                .contains("at S1, no machine's route reaches J1");
        assertThat(verify("# x", "ARC 0.5", ARCS).expect(1).out()).contains("neither 0 nor 1");
        assertThat(verify("Infeasible - objective value 3", "1 ARC 1 0", ARCS)
                        .expect(1)
                        .out())
                .contains("holds no integer solution");
        assertThat(verify("# x", "ARC 1", List.of("x_t9_i0_j1")).expect(2).err())
                .contains("line 2", "no variable x_t9_i0_j1");
        assertThat(verify("# x\\nz 21", "ARC 1", ARCS).ok().err()).contains("states a makespan of 21");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Problem:\\nStatus:     OPTIMAL | 12 ARC  NL  0  0  1",
                "c Problem:\\ns bas 70 49 f f 0 | j 1 b 0 0",
                "Columns\\n Index Status Lower Upper Primal Dual Type Name | 1   0   1   Integer  ARC",
                "Model status\\nInfeasible\\n\\n# Primal solution values\\nNone | #",
                "solution status: infeasible\\nno solution available | #"
            })
    void aWholeFileWithNoIntegerSolutionSaysSo(String header, String lineFormat) {
        assertThat(verify(header, lineFormat, ARCS).expect(1).out()).contains("holds no integer solution");
    }

    @Test
    void aStatedMakespanOfAnotherVariantNamesIt() {
        verify("# x\\nz 22", "ARC 1", ARCS).ok();
        assertThat(Hfs.run("verify {} {} --variant 3", Samples.EXAMPLE, folder.resolve("model.sol"))
                        .ok()
                        .err())
                .contains("states a makespan of 22", "in variant 1");
    }
}
