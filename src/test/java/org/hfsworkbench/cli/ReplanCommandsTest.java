package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A planner's day on the command line. */
class ReplanCommandsTest {
    private static final Path FAULTS = Samples.RESOURCES.resolve("faults/orders");
    private static final String QUICK = " --solver ga --max-evaluations 300 --threads 1";

    @TempDir
    Path folder;

    @Test
    void theOrderListsThatTheFirstReleaseRefusedAreRead() {
        Path rush = FAULTS.resolve("rush");
        assertThat(Hfs.run("solve {} --start {}", rush, FAULTS.resolve("rush-plan.csv"))
                        .ok()
                        .out())
                .contains("makespan     15", "added        RUSH");
        assertThat(Hfs.run("verify {} {}", rush, FAULTS.resolve("us-plan.csv"))
                        .ok()
                        .out())
                .contains("is valid");
        assertThat(Hfs.run("solve {}", FAULTS.resolve("one-row-an-operation.csv"))
                        .ok()
                        .out())
                .contains("2 jobs, 2 stages", "makespan     20");
    }

    @Test
    void aRushOrderAndABreakdownGiveAPlanThatEveryCommandTakesAsItIs() throws IOException {
        Path shop = Samples.copy(Path.of("instances/cowl-works"), folder.resolve("shop"));
        Path plan = folder.resolve("plan.xlsx");
        Hfs.run("solve {} --out {}" + QUICK, shop, plan).ok();
        Files.writeString(
                shop.resolve("jobs.csv"),
                "WO-24119 Duct,<b>Arden</b>,Duct,2,2027-01-11 15:00,=rush\n",
                StandardOpenOption.APPEND);
        Files.writeString(
                shop.resolve("downtime.csv"),
                "*,2027-01-11 09:50,2027-01-11 10:30,power cut\n",
                StandardOpenOption.APPEND);
        List<Path> results = Stream.of("new.json", "new.xlsx", "new.csv")
                .map(folder::resolve)
                .toList();
        Exit solved = Hfs.run(
                        "solve {} --start {} --now 2027-01-11T10:00:30 --objective tardiness+9*changes --json --out {} --out {} --out {}"
                                + QUICK,
                        shop,
                        plan,
                        results.get(0),
                        results.get(1),
                        results.get(2))
                .ok();
        assertThat(solved.err()).contains("warning: before now, ");
        assertThat(Samples.schemaErrors("result", solved.out())).isEmpty();
        assertThat(solved.json().at("/orders/added/0").asText()).isEqualTo("WO-24119 Duct");
        assertThat(solved.json().get("operations"))
                .allMatch(operation ->
                        operation.has("fixed") == operation.get("start").asDouble() < 240.5)
                .anyMatch(operation -> operation.has("fixed"));
        assertThat(Samples.read(results.get(2)))
                .contains(",Now,Fixed,Changed,Pin,Customer,Product,Qty,Notes\n", ",yes,,<b>Arden</b>,Duct,2,'=rush\n");
        Path chart = folder.resolve("chart.svg");
        for (Path result : results) {
            assertThat(Hfs.run("verify {} {} --gantt {}", shop, result, chart)
                            .ok()
                            .err())
                    .contains("before now")
                    .doesNotContain("another instance", "column '");
            assertThat(Samples.read(chart)).contains("class=\"now\"", "Customer: &lt;b&gt;Arden", ">19</text>");
        }
        assertThat(Hfs.run("solve {} --start {} --json" + QUICK, shop, results.get(1))
                        .ok()
                        .json()
                        .get("now")
                        .asDouble())
                .isEqualTo(240.5);
    }

    private Exit replan(String plan, String options) {
        Samples.write(folder.resolve("shop/machines.csv"), "Stage,Machine\nCut,Saw\nCut,Laser\nPaint,Booth\n");
        Samples.write(folder.resolve("shop/jobs.csv"), "Job,Cut,Laser,Paint\nA,10,,5\nB,10,no,5\n");
        return Hfs.run(
                "solve {} --start {}" + options,
                folder.resolve("shop"),
                Samples.write(
                        folder.resolve("plan.csv"),
                        "Job,Stage,Machine,Start,End,Pin,Actual end\n" + plan.replace('|', '\n')));
    }

    @Test
    void aPinKeepsItsPlaceAndAnActualEndDelaysWhatFollows() {
        String rest = "|A,Paint,Booth,10,15|B,Cut,Saw,10,20|B,Paint,Booth,40,45";
        assertThat(replan("A,Cut,Saw,0,10" + rest, "").ok().out()).contains("makespan     20");
        assertThat(replan("A,Cut,Saw,0,10" + rest + ",yes", "").ok().out())
                .contains("makespan     45", "1 pin", "changes 0");
        Exit late = replan("A,Cut,Saw,0,10,,17" + rest, " --now 0:05").ok();
        assertThat(late.out()).contains("makespan     32", "1 fixed operation; now is 5");
        assertThat(late.err()).contains("ends at 17, but its processing takes 10");
        assertThat(replan("A,Cut,Saw,0,10,,17" + rest, " --now 5 --freeze 6")
                        .expect(1)
                        .out())
                .contains("infeasible", "shorten the freeze");
    }

    @Test
    void whatTheFloorHasReportedIsFixedEvenAtNowAndNeedsANow() {
        String plan =
                "B,Cut,Saw,2027-01-14 06:09,2027-01-14 06:19,,06:19|B,Paint,Booth,2027-01-14 06:19,2027-01-14 06:24";
        assertThat(replan(plan, " --begin 2027-01-14T06:00 --now 06:09").ok().out())
                .contains("1 fixed operation");
        assertThat(replan(plan, " --begin 2027-01-14T06:00").expect(2).err()).contains("only with --now");
    }

    @Test
    void aResultKeepsItsMachinesByNameWhenOneIsAddedBeforeThemAndAFrontCanTradeItsChanges() {
        Path plan = folder.resolve("plan.json");
        replan("A,Cut,Laser,0,10|A,Paint,Booth,10,15", " --out " + plan).ok();
        Samples.write(
                folder.resolve("shop/machines.csv"), "Stage,Machine\nCut,Knife\nCut,Saw\nCut,Laser\nPaint,Booth\n");
        assertThat(Hfs.run("solve {} --start {} --now 1", folder.resolve("shop"), plan)
                        .ok()
                        .out())
                .contains("Knife  (unused)", "Laser  A");
        assertThat(Hfs.run(
                                "pareto {} --start {} --now 1 --objectives changes,makespan --out {}",
                                folder.resolve("shop"),
                                plan,
                                folder.resolve("front"))
                        .ok()
                        .out())
                .contains("exact front of 1 point");
    }

    @Test
    void aPlanThatDoesNotFitIsRefusedUnlessWorkIsUnderWay() {
        String plan = "A,Cut,Saw,0,10|B,Cut,Laser,5,15|B,Paint,Booth,20,25|Z,Paint,Booth,0,9";
        assertThat(replan(plan, "").expect(1).err()).contains("B may not run on Laser");
        Exit taken = replan(plan, " --now 2").ok();
        assertThat(taken.err())
                .contains(
                        "moved off a machine that it may not use: B at Cut",
                        "not this operation: A at Paint",
                        "dropped while running");
        assertThat(taken.out()).contains("dropped      Z");
        assertThat(replan("A,Cut,Saw,9,19|A,Paint,Booth,0,5", " --now 2")
                        .expect(1)
                        .err())
                .contains("A has started at Paint before now, but not at Cut");
    }

    @Test
    void nowIsANumberADateOrATimeOfDayThatCanBeOnlyOne() {
        String plan = "A,Cut,Saw,0,10|A,Paint,Booth,10,15";
        Stream.of("6:05", "1/14/2027T6:05AM", "5", "300s")
                .forEach(now -> assertThat(replan(plan, " --begin 2027-01-14T06:00 --now " + now)
                                .ok()
                                .out())
                        .contains("now is 2027-01-14 06:05"));
        assertThat(replan(plan, " --begin 2027-01-14T06:00 --unit days --now 9:00")
                        .expect(2)
                        .err())
                .contains("several days");
        assertThat(replan(plan, " --begin 2027-01-14T06:00 --now 2027-01-13")
                        .expect(2)
                        .err())
                .contains("before the plan begins");
        assertThat(replan(plan, " --now 2027-01-14").expect(2).err()).contains("--begin");
        assertThat(Hfs.run("solve {} --now 5 --freeze 5", Samples.BAKERY)
                        .expect(2)
                        .err())
                .contains("--start");
        assertThat(Hfs.run(
                                "solve {} --start {} --begin 2027-01-15 --now 5",
                                FAULTS.resolve("rush"),
                                FAULTS.resolve("us-plan.csv"))
                        .expect(2)
                        .err())
                .contains("keep the plan's beginning");
    }
}
