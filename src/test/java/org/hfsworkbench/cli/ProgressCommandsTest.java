package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Changes;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.testing.PlantFolder;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The export says what has happened, and the earlier plan only what to stay close to. 11 January 2027 is a Monday. */
class ProgressCommandsTest {
    private static final String TUESDAY = "2027-01-12T06:00";
    private static final String PAINTS = "Stage,From,To,Time|Paint,black,white,90|Paint,white,black,10";

    @TempDir
    private Path root;

    private PlantFolder plant;

    @BeforeEach
    void open() {
        plant = new PlantFolder(root)
                .write("machines", "Stage,Machine|Paint,Booth|Pack,Left|Pack,Right")
                .write("shifts", "Machine,Days,From,To|*,Mon-Fri,06:00,14:00")
                .write("settings", "Begin,2027-01-11 06:00");
    }

    private void jobs(String rows) {
        plant.write("jobs", "Job,Family,Sequence,Stage,Machine,Time,Status|" + rows);
    }

    private void planOf(String rows) {
        plant.beside(
                "plan.csv", "Job,Family,Stage,Machine,Start,End|" + rows.replaceAll("(\\d\\d \\d\\d:)", "2027-01-$1"));
    }

    @ParameterizedTest
    @CsvSource({
        "unfinished-order-counts-as-done, 2027-01-12T06:00, A Saw 12 06:00-12 07:00",
        "quantity-raised-while-running, 2027-01-11T07:00, A Saw 11 07:00-11 11:00",
        "machine-family-cannot-correct, 2027-01-12T06:00, B Booth 12 07:30-12 08:30",
        "stage-gone-from-export, 2027-01-12T06:00, A Pack M1 12 06:00-12 06:30"
    })
    void theFaultsOfTheLastReleaseAreCured(String name, String now, String row) {
        Path day = Samples.RESOURCES.resolve("faults/days/" + name);
        plant.run(day.resolve("shop"), "--start {} --now " + now, day.resolve("plan.csv"))
                .ok();
        assertThat(plant.plan()).contains(row);
        Hfs.run("verify {} {}", day.resolve("shop"), root.resolve("plan.csv")).ok();
    }

    @Test
    void nowNeedsNoPlanAndNoBeginning() {
        jobs("A,,10,Paint,,60,");
        assertThat(plant.solve("--now " + TUESDAY).out())
                .contains("makespan     60 from now", "finish       2027-01-12 07:00");
        plant.write("settings", "Unit,minutes").solve("--now 2027-01-13T13:30");
        assertThat(plant.plan()).containsExactly("A Booth 13 13:30-14 06:30");
        assertThat(plant.run("--now 2027-01-13T13:30 --objective changes")
                        .expect(2)
                        .err())
                .contains("--start");
    }

    @Test
    void theFlagSaysThatAllThatIsListedIsStillToDo() {
        plant.write("jobs", "Job,Paint,Pack|A,60,0");
        planOf("A,,Paint,Booth,11 06:00,11 07:00");
        assertThat(plant.replan(TUESDAY, "").err()).contains("taken as finished", "--progress export");
        plant.replan(TUESDAY, "--progress export");
        assertThat(plant.plan()).containsExactly("A Booth 12 06:00-12 07:00");
    }

    @Test
    void aRunningStepGoesOnWithNoSetupOnTheRowsMachineOrElseThePlans() {
        plant.write(
                "jobs",
                "Job,Stage,Machine,Setup,Time left,Status|A,Pack,,30,20,running|B,Pack,Left,30,40,running|C,Pack,Right,5,10,open");
        planOf("B,,Pack,Right,11 06:00,11 07:00|C,,Pack,Right,11 07:00,11 08:00|A,,Pack,Right,11 08:00,11 09:00");
        assertThat(plant.replan("2027-01-11T20:00", "").out()).contains("2 running operations", "setup-time 5");
        assertThat(plant.plan())
                .containsExactly("B Left 12 06:00-12 06:40", "A Right 12 06:00-12 06:20", "C Right 12 06:25-12 06:35");
        assertThat(Samples.schemaErrors("result", Samples.read(root.resolve("plan.json"))))
                .isEmpty();
    }

    @Test
    void aStepThatCannotBeRunningCountsAsOpen() {
        plant.write(
                "jobs",
                "Job,Stage,Machine,Setup,Time left,Status|A,Paint,,5,20,running|B,Paint,,5,30,running|B,Pack,Left,0,10,running");
        assertThat(plant.solve("").err())
                .contains(
                        "runs another step, or never opens, so planned as open: B at",
                        "earlier steps are done, so planned as open: B at");
        assertThat(plant.plan())
                .containsExactly("A Booth 11 06:00-11 06:20", "B Booth 11 06:25-11 06:55", "B Left 11 06:55-11 07:05");
    }

    @Test
    void verifyHoldsARunningStepToTheListAndTrustsNoMark() {
        jobs("A,,10,Paint,,60,running|B,,10,Paint,,30,open");
        plant.solve("");
        Path edited = plant.beside(
                "edited.csv",
                "Job,Stage,Machine,Start,End,Now,Fixed,Goes on|B,Paint,Booth,0,30,0,yes,yes|A,Paint,Booth,30,90,0,,");
        assertThat(Hfs.run("verify {} {}", plant.shop(), edited).expect(1).out())
                .contains("A starts", "is fixed");
    }

    @Test
    void aMachineKeepsItsFamilyOverDaysOnWhichNothingRuns() {
        plant.write("setups", PAINTS);
        jobs("A,black,10,Paint,,480,|B,white,10,Paint,,60,");
        planOf("A,black,Paint,Booth,11 06:00,11 14:00|B,white,Paint,Booth,12 07:30,12 08:30");
        jobs("B,white,10,Paint,,60,open");
        assertThat(plant.replan(TUESDAY, "").out()).contains("finished     A").doesNotContain("moved");
        plant.replan("2027-01-13T06:00", "");
        assertThat(plant.plan()).containsExactly("B Booth 13 07:30-13 08:30");
        plant.write("machines", "Stage,Machine,Current family|Paint,Booth,white|Pack,Left,")
                .replan("2027-01-14T06:00", "");
        assertThat(plant.plan()).containsExactly("B Booth 14 06:00-14 07:00");
    }

    @Test
    void anOrderThatNeverRanOrWasCancelledLeavesNoFamilyOnItsMachine() {
        plant.write("setups", PAINTS);
        planOf(
                "W,white,Paint,Booth,11 06:00,11 07:00|A,black,Paint,Booth,11 07:10,11 08:00|B,white,Paint,Booth,11 10:00,11 11:00|C,black,Paint,Booth,12 09:00,12 10:00");
        jobs("W,white,10,Paint,,60,done|A,black,10,Paint,,50,cancelled|B,white,10,Paint,,60,open");
        assertThat(plant.replan(TUESDAY, "--show-done").out())
                .contains("finished     W", "cancelled    A", "dropped      C");
        assertThat(plant.plan()).containsExactly("B Booth 12 06:00-12 07:00");
        assertThat(Samples.read(root.resolve("plan-done.csv"))).contains("A,10,Paint,,cancelled", "W,");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "A,10,Paint,60,4320,done|"})
    void theLagAfterAFinishedStepHoldsForDaysWhetherItsRowStaysOrLeaves(String doneRow) {
        String header = "Job,Sequence,Stage,Time,Lag,Status|";
        plant.write("machines", "Stage,Machine|Paint,Booth|Pack,Packer");
        plant.write("jobs", header + "A,10,Paint,60,4320,open|A,20,Pack,30,,open")
                .solve("");
        plant.write("jobs", header + doneRow + "A,20,Pack,30,,open");
        for (String now : List.of(TUESDAY, "2027-01-13T06:00")) {
            plant.replan(now, "");
            assertThat(plant.plan()).containsExactly("A Packer 14 07:00-14 07:30");
        }
    }

    @Test
    void aMaximumLagAfterAFinishedStepStillHolds() {
        plant.write("machines", "Stage,Machine|Paint,Booth|Pack,Packer")
                .write(
                        "jobs",
                        "Job,Sequence,Stage,Time,Max lag,Status|A,10,Paint,60,20,done|A,20,Pack,100,,open|B,10,Pack,30,,open");
        assertThat(plant.solve("--objective flow-time").err()).contains("lags count from now: A");
        assertThat(plant.plan()).containsExactly("A Packer 11 06:00-11 07:40", "B Packer 11 07:40-11 08:10");
    }

    @Test
    void aSetupThatThePlanHasUnderWayGoesOn() {
        String header = "Job,Stage,Setup,Time,Status|";
        plant.write("jobs", header + "A,Paint,0,460,open|B,Paint,50,60,open");
        planOf("A,,Paint,Booth,11 06:00,11 13:40|B,,Paint,Booth,12 06:30,12 07:30");
        plant.replan("0", "--objective changes");
        plant.write("jobs", header + "B,Paint,50,60,open").replan(TUESDAY, "");
        assertThat(plant.plan()).containsExactly("B Booth 12 06:30-12 07:30");
    }

    @Test
    void aPinOrAFreezeHoldsOnlyWhereTheWorkCanStillKeepIt() {
        jobs("A,,10,Paint,,60,open|B,,10,Paint,,60,open|C,,10,Pack,,60,open|D,,10,Pack,,60,open");
        plant.beside(
                "plan.csv",
                "Job,Stage,Machine,Start,End,Pin|A,Paint,Booth,0,60,yes|B,Paint,Booth,110,170,|C,Pack,Left,110,170,|D,Pack,Right,300,360,yes");
        assertThat(plant.replan("100", "--freeze 30 --objective changes,flow-time")
                        .err())
                .contains("pin is dropped: A at Paint", "behind the plan: B at Paint");
        assertThat(plant.plan())
                .containsExactly(
                        "A Booth 11 07:40-11 08:40",
                        "B Booth 11 08:40-11 09:40",
                        "C Left 11 07:50-11 08:50",
                        "D Right 11 11:00-11 12:00");
    }

    @Test
    void thePlanMayCountAsWhatHasHappenedSinceTheExport() {
        plant.write("jobs", "Job,Stage,Setup,Time left,Status|Z,Paint,5,0,done|A,Paint,30,60,running|B,Paint,0,60,open")
                .solve("");
        assertThat(plant.replan("90", "--progress plan").err()).doesNotContain("before now,");
        assertThat(plant.plan()).containsExactly("A Booth 11 06:00-11 07:00", "B Booth 11 07:00-11 08:00");
    }

    @Test
    void anUnknownStatusIsNeverGuessed() {
        jobs("A,,10,Paint,,60,40-TECO|B,,10,Paint,,30,30-Activity reported|C,,10,Paint,,10,10-Released");
        assertThat(plant.solve("").err())
                .contains("ignored the column 'Status'", "'40-TECO', '30-Activity reported' means");
        assertThat(plant.plan()).hasSize(3);
        plant.write("settings", "Begin,2027-01-11 06:00|Done status,TECO,CLSD");
        assertThat(plant.run("").expect(2).err()).contains("'30-Activity reported' means");
        plant.write("settings", "Begin,2027-01-11 06:00|Done status,TECO,CLSD|Running status,30-activity reported")
                .solve("");
        assertThat(plant.plan()).containsExactly("B Booth 11 06:00-11 06:30", "C Booth 11 06:30-11 06:40");
        jobs("A,,10,Paint,,60,REL PRT TECO|B,,10,Paint,,30,open");
        plant.solve("");
        assertThat(plant.plan()).containsExactly("B Booth 11 06:00-11 06:30");
    }

    @Test
    void aListWithNothingLeftHasAnEmptyPlan() {
        jobs("A,,10,Paint,,60,open");
        plant.solve("");
        jobs("A,,10,Paint,,60,done");
        assertThat(plant.run(
                                "--start {} --now " + TUESDAY + " --gantt {} --gantt {}",
                                root.resolve("plan.csv"),
                                root.resolve("a.svg"),
                                root.resolve("a.html"))
                        .ok()
                        .out())
                .contains("finished     A");
        assertThat(plant.plan()).isEmpty();
    }

    @Test
    void theLibraryReadsProgressToo() {
        jobs("Z,,10,Paint,,5,done|A,,10,Paint,,60,running|B,,10,Paint,,1,open");
        Instance shop = Workbench.read(plant.shop()).withObjective("flow-time");
        Schedule plan = Workbench.solver("cpsat")
                .solve(shop, Samples.evaluations(100), 1)
                .schedule()
                .orElseThrow();
        assertThat(plan.operations()).containsExactly(new Operation(1, 0, 0, 0, 60), new Operation(2, 0, 0, 60, 61));

        jobs("B,,10,Paint,,1,open");
        Instance next = Replanning.of(shop, plan).withNow(70).applyTo(Workbench.read(plant.shop()));
        Schedule later = Workbench.solver("ga")
                .solve(next, Samples.evaluations(100), 1)
                .schedule()
                .orElseThrow();
        assertThat(later.operations()).containsExactly(new Operation(0, 0, 0, 70, 71));
        assertThat(Changes.of(next, later).finished()).containsExactly("A");
    }

    @Test
    void aResultInJsonCarriesTheFamilyOfAMachineWithNoName() throws IOException {
        Files.delete(plant.shop().resolve("machines.csv"));
        plant.write("setups", PAINTS)
                .write("jobs", "Job,Family,Stage,Time,Status|A,black,Paint,60,open")
                .solve("");
        plant.write("jobs", "Job,Family,Stage,Time,Status|P,black,Pack,10,open");
        plant.solve("--start {} --now " + TUESDAY, root.resolve("plan.json"));
        plant.write("jobs", "Job,Family,Stage,Time,Status|B,white,Paint,60,open");
        plant.solve("--start {} --now 2027-01-13T06:00", root.resolve("plan.json"));
        assertThat(plant.plan()).containsExactly("B Paint M1 13 07:30-13 08:30");
    }

    @Test
    void aDoneRowSaysOnWhichMachineItsFamilyIs() {
        plant.write("setups", PAINTS.replace("Paint", "Pack"));
        planOf("A,black,Pack,Left,11 06:00,11 07:00");
        jobs("A,black,10,Pack,Right,60,done|B,white,10,Pack,Right,60,open|C,white,10,Pack,Left,60,open");
        plant.replan(TUESDAY, "");
        assertThat(plant.plan()).containsExactly("C Left 12 06:00-12 07:00", "B Right 12 07:30-12 08:30");
    }

    @Test
    void aLagOutlastsACancelledStepAndAWaitThatOpensARouteCountsFromNow() {
        String header = "Job,Sequence,Stage,Time,Lag,Status|";
        plant.write("machines", "Stage,Machine|Paint,Booth|Pack,Packer");
        plant.write("jobs", header + "A,10,Paint,60,2880,open|A,20,Paint,5,,open|A,30,Pack,30,,open")
                .solve("");
        plant.write(
                "jobs",
                header
                        + "A,10,Paint,60,2880,done|A,20,Paint,5,,cancelled|A,30,Pack,30,,open|B,10,Paint,0,120,open|B,20,Pack,30,,open");
        plant.replan(TUESDAY, "--objective flow-time");
        assertThat(plant.plan()).containsExactly("B Packer 12 08:00-12 08:30", "A Packer 13 07:00-13 07:30");
    }

    @Test
    void aMaximumLagKeepsItsEndOverSeveralPlans() {
        String rows = "Job,Sequence,Stage,Time,Max lag,Status|A,10,Paint,60,2900,%s|A,20,Pack,100,,open";
        plant.write("machines", "Stage,Machine|Paint,Booth|Pack,Packer")
                .write("jobs", rows.formatted("open"))
                .solve("");
        plant.write("jobs", rows.formatted("done")).replan(TUESDAY, "");
        plant.write("jobs", rows.formatted("done") + "|B,10,Pack,90,,open")
                .replan("2027-01-13T06:00", "--objective flow-time");
        assertThat(plant.plan()).containsExactly("A Packer 13 06:00-13 07:40", "B Packer 13 07:40-13 09:10");
    }

    @Test
    void aLagFromANowBetweenTicksPassesTheCheck() {
        plant.write("settings", "Begin,2027-01-11 06:00|Unit,hours")
                .write("jobs", "Job,Sequence,Stage,Time,Lag,Status|A,10,Paint,1,3,done|A,20,Pack,1,,open")
                .solve("--now 2027-01-11T06:10");
        plant.replan("2027-01-11T07:00", "");
        assertThat(plant.workLists().get(0).get("Start")).startsWith("2027-01-11 09:10");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "A,Paint,90,,open|B,Pack,60,A,open # behind the plan: B",
                "A,Paint,60,,done|B,Pack,50,A,open # times have changed: B",
                "A,Paint,60,,done|B,Pack,60,,open|N,Pack,300,,running # behind the plan: B"
            })
    void aFreezeGivesWayWhereTheListRulesItOut(String rows, String warning) {
        plant.write("machines", "Stage,Machine|Paint,Booth|Pack,Packer")
                .write("jobs", "Job,Stage,Time,After,Status|" + rows);
        planOf("A,,Paint,Booth,11 06:00,11 07:00|B,,Pack,Packer,11 07:00,11 08:00");
        assertThat(plant.replan("30", "--freeze 2h").err()).contains(warning);
    }

    @Test
    void twoRunningStepsThatShareOneToolAreNamed() {
        plant.write("settings", "Tool column,Mould|Begin,2027-01-11 06:00")
                .write("jobs", "Job,Stage,Time left,Mould,Status|A,Paint,60,M7,running|B,Pack,60,M7,running");
        assertThat(plant.run("").ok().err()).contains("M7 is short");
    }

    @Test
    void anEmptyPlanIsGoneOnFrom() {
        plant.write("settings", "Unit,minutes");
        jobs("A,,10,Paint,,60,done");
        plant.run("--now 2027-01-11T06:00").ok();
        jobs("B,,10,Paint,,60,open");
        plant.replan(TUESDAY, "");
        assertThat(plant.plan()).containsExactly("B Booth 12 06:00-12 07:00");
    }
}
