package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyPlants;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Plant rules in files and on the command line. */
class RuleCommandsTest {
    @TempDir
    Path folder;

    private Path write(String name, String text) {
        return Samples.write(folder.resolve(name), text.replace('\'', '"'));
    }

    private void tables(String jobs, String machines) {
        write("jobs.csv", jobs);
        write("machines.csv", machines);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'machines': 1, 'pausable': false, 'closed': [{'from': 8, 'to': 24, 'every': 24}]} | {'processing': [9]} | J1 takes 9 at S1, which cannot pause",
                "{'machines': 1}, {'machines': 1} | {'processing': [1, 1], 'lag': [3], 'maxLag': [2]} | J1's maximum lag of 2 after S1 is below its lag of 3",
                "{'machines': 1} | {'processing': [5], 'deadline': 4} | J1 cannot end before 5 even on its own",
                "{'machines': 1} | {'processing': [5], 'deadline': 8}, {'processing': [1], 'deadline': 7}, {'processing': [4], 'deadline': 8} | the deadlines of J1, J3 cannot all hold",
                "{'machines': 1, 'setup': [[0, null], [0, 0]]} | {'processing': [5], 'deadline': 6}, {'processing': [2], 'deadline': 50} | cannot all hold: the deadline of J1, 6; the ban on changing from J1 to J2 at S1"
            })
    void aShopWithNoScheduleSaysWhy(String stages, String jobs, String reason) {
        Path shop = write("shop.json", "{'stages': [" + stages + "], 'jobs': [" + jobs + "]}");
        Exit exit = Hfs.run("solve {} --max-evaluations 100 --out {}", shop, folder.resolve("result.json"));
        assertThat(exit.code()).isEqualTo(1);
        assertThat(exit.out()).contains("status       infeasible", reason);
        assertThat(Samples.read(folder.resolve("result.json"))).contains("\"status\": \"infeasible\"", reason);
    }

    @Test
    void withNoProofTheNearestAttemptIsNamed() {
        Path shop = write(
                "shop.json",
                "{'stages': [{'machines': 1, 'setup': [[0, 2], [2, 0]]}], 'jobs': [{'processing': [2], 'deadline': 5}, {'processing': [2], 'deadline': 4}]}");
        Exit exit = Hfs.run("solve {} --solver ga --max-evaluations 100", shop);
        assertThat(exit.code()).isEqualTo(1);
        assertThat(exit.out())
                .contains("status       unknown", "in the nearest attempt, J1 ends at 6, after its deadline of 5");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve {} --solver milp",
                "solve {} --solver rkgaf",
                "solve {} --solver johnson",
                "export {} --out {}"
            })
    void aMethodThatKnowsNoRuleNamesTheShops(String command) {
        Path shop = folder.resolve("shop.json");
        Hfs.run("generate --jobs 4 --blocking --shift 480/600 --machine-setups --out {}", shop)
                .ok();
        Exit exit = Hfs.run(command, shop, folder.resolve("model.lp"));
        assertThat(exit.code()).isEqualTo(2);
        assertThat(exit.err()).contains("cannot obey this shop's blocking, closed time, setups for each machine");
    }

    @Test
    void eachMachineHasItsOwnSetups() {
        tables(
                "Job,Family,Fill,Old line\nA,cola,50,no\nB,water,50,no\n",
                "Stage,Machine\nFill,Old line\nFill,New line\n");
        write("setups.csv", "Stage,Machine,From,To,Time\nFill,Old line,cola,water,0\nFill,New line,*,*,40\n");
        assertThat(Hfs.run("solve {}", folder).ok().out()).contains("status       optimal", "makespan     140");
    }

    /** Friday from 12:00 has 2 hours, Saturday night has 8 less an hour of repair, and the last comes on Monday. */
    @Test
    void shiftsAndDowntimeCountFromTheBeginning() {
        tables("Job,Deadline,Cut\nA,2027-01-11,10\n", "Stage,Machine\nCut,Saw\n");
        write("settings.csv", "Unit,hours\n");
        write("shifts.csv", "Machine,Days,From,To\n*,,0:00,24:00\nSaw,Mon-Fri,06:00,2 pm\nSaw,Sat,22:00,06:00\n");
        write("downtime.csv", "Machine,From,To\nCut,2027-01-10 01:00,2027-01-10 02:00\n");
        assertThat(Hfs.run("solve {}", folder).err()).contains("shifts need to know when the plan begins");
        Path plan = folder.resolve("plan.json");
        assertThat(Hfs.run("solve {} --begin 2027-01-08T12:00 --out {}", folder, plan)
                        .ok()
                        .out())
                .contains("makespan     67");
        Hfs.run("verify {} {}", folder, plan).ok();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Sae,Mon,6:00,14:00 | column A | did you mean 'Saw'",
                "Saw,Mon-Fro,6:00,14:00 | column B | 'Fro' is no day",
                "Saw,Mon,0.25,14:00 | column C | no time of day"
            })
    void aFaultyShiftNamesItsCell(String row, String place, String cure) {
        tables("Job,Cut\nA,10\n", "Stage,Machine\nCut,Saw\n");
        write("shifts.csv", "Machine,Days,From,To\n" + row);
        assertThat(Hfs.run("solve {} --begin 2027-01-08", folder).err()).contains("shifts.csv, row 2, " + place, cure);
    }

    @Test
    void aDateThatLostItsFormatGetsAWarning() {
        tables("Job,Due,Cut\nA,46399,10\n", "Stage,Machine\nCut,Saw\n");
        assertThat(Hfs.run("solve {} --begin 2027-01-08", folder).ok().err())
                .contains("row 2, column B", "looks like a spreadsheet's date");
    }

    @Test
    void everyRuleSurvivesJsonAndTables() {
        for (int seed = 0; seed < 40; seed++) {
            Instance plant = TinyPlants.draw(seed).withObjective("tardiness");
            for (Path file : List.of(folder.resolve(seed + ".json"), folder.resolve("tables" + seed))) {
                Workbench.write(plant, file);
                assertThat(Fingerprint.of(Workbench.read(file)))
                        .as(file.toString())
                        .isEqualTo(Fingerprint.of(plant));
            }
            assertThat(Samples.schemaErrors("instance", Samples.read(folder.resolve(seed + ".json"))))
                    .isEmpty();
        }
    }

    @Test
    void theExamplePlantsWorkListsAndChartsHoldItsRules() {
        Path plan = folder.resolve("plan.xlsx");
        Hfs.run(
                        "solve instances/tile-works --solver ga --max-evaluations 3000 --out {} --gantt {}",
                        plan,
                        folder.resolve("plan.svg"))
                .ok();
        Hfs.run("verify instances/tile-works {}", plan).ok();
        assertThat(Samples.read(folder.resolve("plan.svg"))).contains("class=\"closed\"", "12 Jan");
    }
}
