package org.hfsworkbench.io.plant;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkListTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({
        "plan.csv, ''",
        "plan.xlsx, ''",
        "plan.csv, --begin 2027-01-04T06:00",
        "plan.xlsx, --begin 2027-01-04T06:00 --unit hours --variant 4"
    })
    void workListsComeBackAsTheyWent(String name, String options) {
        Workbench.write(Samples.awkwardShop(), folder.resolve("shop.json"));
        JsonNode result = Hfs.run(
                        "solve {} --solver johnson --json --out {} " + options,
                        folder.resolve("shop.json"),
                        folder.resolve(name))
                .ok()
                .json();
        Hfs.run("verify {} {} --out {}", folder.resolve("shop.json"), folder.resolve(name), folder.resolve("back.json"))
                .ok();
        JsonNode back = new Exit(0, Samples.read(folder.resolve("back.json")), "").json();
        assertThat(back.get("operations")).isEqualTo(result.get("operations"));
        assertThat(back.get("variant")).isEqualTo(result.get("variant"));
    }

    @Test
    void noFieldOfACsvFileCanBeAFormula() {
        Workbench.write(Samples.awkwardShop(), folder.resolve("shop.json"));
        Hfs.run("solve {} --solver johnson --out {}", folder.resolve("shop.json"), folder.resolve("plan.csv"))
                .ok();
        for (String name : List.of("plan.csv", "plan-routes.csv", "plan-summary.csv")) {
            assertThat(Samples.read(folder.resolve(name))).contains("'=A1").doesNotContainPattern("(?m)(^|,)\"?[=+@-]");
        }
    }

    private Path edited(String before, String after) {
        Path plan = folder.resolve("plan.csv");
        Hfs.run("solve {} --solver sptch --out {}", Samples.EXAMPLE, plan).ok();
        assertThat(Samples.read(plan)).contains(before);
        return Samples.write(plan, Samples.read(plan).replace(before, after));
    }

    @Test
    void anEditThatBreaksATimeIsNamedAndStartMendsIt() {
        Path plan = edited("32,34", "31.5,33.5");
        String broken = "J1 starts on S2 M1 at 31.5 but it leaves S1 at 30 and then has a lag of 2";
        assertThat(Hfs.run("verify {} {}", Samples.EXAMPLE, plan).expect(1).out())
                .contains(broken);
        assertThat(Hfs.run("solve {} --start {}", Samples.EXAMPLE, plan).ok().err())
                .contains(broken);
    }

    @Test
    void anEditThatLosesAJobStopsTheSolve() {
        assertThat(Hfs.run("solve {} --start {}", Samples.EXAMPLE, edited("S2 M2,J3", "S2 M2,J33"))
                        .expect(1)
                        .err())
                .contains("did you mean 'J3'?", "J3 is missing at S2");
    }

    @Test
    void aValidEditMayBeFinerThanTheInstance() {
        assertThat(Hfs.run(
                                "verify {} {} --gantt {}",
                                Samples.EXAMPLE,
                                edited("32,34", "32.25,34.25"),
                                folder.resolve("chart.svg"))
                        .ok()
                        .out())
                .contains("makespan 34.25");
    }

    @Test
    void aPlanInClockTimesIsJudgedAndContinuedInThem() {
        Path plan = folder.resolve("plan.csv");
        Hfs.run("solve {} --solver sptch --begin 2027-01-04T06:00 --out {}", Samples.EXAMPLE, plan)
                .ok();
        Samples.write(
                plan,
                Samples.read(plan)
                        .replace("06:32:00", "06:31")
                        .replace("06:34:00", "06:33")
                        .replace("2027-01-04", "04.01.2027"));
        assertThat(Hfs.run("solve {} --start {} --out {}", Samples.EXAMPLE, plan, plan)
                        .ok()
                        .err())
                .contains("at 2027-01-04 06:31 but it leaves S1 at 2027-01-04 06:30 and then has a lag of 2");
        assertThat(Samples.read(plan)).contains("2027-01-04 06:22:00");
    }

    @Test
    void clockTimesCountFromTheBeginning() {
        Hfs.run(
                        "solve {} --solver sptch --begin 2027-01-04T23:30 --out {}",
                        Samples.EXAMPLE,
                        folder.resolve("plan.csv"))
                .ok();
        assertThat(Samples.read(folder.resolve("plan.csv")))
                .contains("J1,,2027-01-04 23:58:00,2027-01-05 00:02:00,2027-01-05 00:04:00");
    }

    @Test
    void aShopThatTablesCouldNotGiveBackIsNotWritten() {
        assertThat(Hfs.run("generate --jobs 11000 --stages 100 --setup 0 --out {}", folder.resolve("shop.xlsx"))
                        .expect(2)
                        .err())
                .contains("keep the JSON");
        assertThat(folder).isEmptyDirectory();
    }
}
