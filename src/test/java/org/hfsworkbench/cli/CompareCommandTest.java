package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    @TempDir
    Path folder;

    private static List<String> makespans(Path out) {
        return Samples.read(out.resolve("runs.csv"))
                .lines()
                .map(line -> String.join(",", Arrays.copyOf(line.split(","), 4)))
                .toList();
    }

    @Test
    void table5HoldsTheGasAgainstProofs() {
        Exit exit = Hfs.run("compare table5 --variant 2 --solvers cpsat,ga --runs 2 --out {}", folder)
                .ok();
        assertThat(exit.out()).contains("paper's GA (other data)");
        List<String> rows = Samples.read(folder.resolve("table5.csv")).lines().toList();
        assertThat(rows)
                .filteredOn(row -> row.contains(",cpsat,"))
                .hasSize(11)
                .allMatch(row -> row.endsWith(",proved"));
        assertThat(rows)
                .filteredOn(row -> row.contains(",ga,"))
                .hasSize(11)
                .allMatch(row -> row.contains(",2/2,0.0000,0.0000,"));
    }

    @Test
    void table7HasThePapersTableAndOneWithGa() {
        Hfs.run("compare table7 --jobs 8,12 --instances 1 --generations 3 --max-evaluations 2000 --out {}", folder)
                .ok();
        assertThat(Samples.read(folder.resolve("table7.csv")).lines())
                .hasSize(6)
                .first()
                .isEqualTo("solver,8x2,8x4,8x8,12x2,12x4,12x8,average");
        assertThat(Samples.read(folder.resolve("rpd-pairs.csv")).lines())
                .hasSize(1 + 15)
                .anyMatch(row -> row.matches("sptch,ga,.*,ga"));
        assertThat(folder.resolve("table7-means.svg")).exists();
    }

    /** SPTCH gives 34 on the example, against an optimum of 22 and a reference of 20. */
    @Test
    void deviationsAreRelativeToTheBestAndToTheReference() {
        Path reference = Samples.write(folder.resolve("reference.csv"), "instance,reference\npaper-example.json,20\n");
        Path out = folder.resolve("out");
        Hfs.run("compare {} --solvers sptch,auto --reference {} --out {}", Samples.EXAMPLE, reference, out)
                .ok();
        assertThat(Samples.read(out.resolve("rpd.csv"))).contains("sptch,54.55,54.55", "auto,0.00,0.00");
        assertThat(Samples.read(out.resolve("instances.csv"))).contains(",22,0/1,20,70.00", ",22,1/1,20,10.00");
    }

    @Test
    void shardsAreBalancedAndAddUpToTheWhole() throws IOException {
        String command =
                "compare table7 --jobs 10 --instances 1 --solvers ga,rkgak --runs 2 --max-evaluations 500 --out {}";
        Hfs.run(command, folder.resolve("whole")).ok();
        for (int shard = 1; shard <= 3; shard++) {
            assertThat(Hfs.run(command + " --shard {}/3", folder.resolve("parts"), shard)
                            .ok()
                            .err())
                    .contains("12 runs to do");
        }
        assertThat(makespans(folder.resolve("parts"))).hasSize(37).isEqualTo(makespans(folder.resolve("whole")));
    }

    @Test
    void aUsersResultsJoinAndAreChecked() {
        Path mine = folder.resolve("mine");
        String result =
                Hfs.run("solve {} --solver sptch --json", Samples.EXAMPLE).ok().out();
        Samples.write(mine.resolve("a.json"), result);
        String command = "compare {} --solvers auto --results {} --out {}";
        assertThat(Hfs.run(command, Samples.EXAMPLE, mine, folder.resolve("out"))
                        .ok()
                        .out())
                .containsPattern("mine +34 .* 22 +0/1");
        Samples.write(mine.resolve("b.json"), result.replace("\"start\": 32", "\"start\": 31"));
        assertThat(Hfs.run(command, Samples.EXAMPLE, mine, folder.resolve("out"))
                        .expect(1)
                        .err())
                .contains("0 runs to do", "b.json is invalid: J1 starts");
    }

    @Test
    void aMakespanBelowAProofFailsTheComparison() {
        Hfs.run("compare {} --solvers auto,sptch --out {}", Samples.EXAMPLE, folder)
                .ok();
        Path run = folder.resolve("runs/001-paper-example/002-sptch-1.json");
        Samples.write(run, Samples.read(run).replaceFirst("\"lowerBound\": \\d+", "\"lowerBound\": 34"));
        assertThat(Hfs.run("compare --report --out {}", folder).expect(1).err())
                .contains("22 is below the bound 34 that sptch proved");
    }

    @Test
    void aDamagedRunIsDoneAgainAndAForeignFolderIsRefused() {
        String command = "compare {} --solvers johnson,sptch --out {}";
        Hfs.run(command, Samples.EXAMPLE, folder).ok();
        Samples.write(folder.resolve("runs/001-paper-example/002-sptch-1.json"), "{\"format\": 1, \"ope");
        assertThat(Hfs.run(command, Samples.EXAMPLE, folder).ok().err()).contains("1 run to do");
        assertThat(Hfs.run(command, Samples.EXAMPLE, folder.resolve("runs"))
                        .expect(2)
                        .err())
                .contains("holds other files");
    }
}
