package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands on shops with shared resources. */
class ResourceCommandsTest {
    /**
     * One setter mounts three jobs for 5 each, and A and B share a mould. A then B on the mould takes 2 x (5 + 10), and C's setup
     * fits beside A's processing.
     */
    private static final String SHOP = """
            {'format': 3, 'resources': [{'name': 'Setter'}, {'name': 'Mould <7>', 'mounted': true}],
             'stages': [{'name': 'Press', 'machines': 3, 'initialSetup': [5, 5, 5], 'setup': [[0, 9, 9], [9, 0, 9], [9, 9, 0]], 'setupNeeds': {'Setter': 1}}],
             'jobs': [{'name': 'A', 'processing': [10], 'needs': {'Mould <7>': 1}, 'due': 15}, {'name': 'B', 'processing': [10], 'needs': {'Mould <7>': 1}},
                      {'name': 'C', 'processing': [20]}]}""";

    /** C's setup is over at 10, and its processing starts at 12. */
    private static final String PLAN = """
            {'operations': [{'job': 'A', 'stage': 'Press', 'machine': 1, 'setupStart': 0, 'start': 5, 'end': 15},
             {'job': 'B', 'stage': 'Press', 'machine': 2, 'setupStart': 15, 'start': 20, 'end': 30},
             {'job': 'C', 'stage': 'Press', 'machine': 3, 'setupStart': 5, 'start': 12, 'end': 32}]}""";

    @TempDir
    Path folder;

    private Path write(String name, String text) {
        return Samples.write(folder.resolve(name), text.replace('\'', '"'));
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.xlsx", "plan.csv"})
    void aPlanIsWrittenVerifiedDrawnAndStartedFrom(String name) {
        Path shop = write("shop.json", SHOP);
        Path plan = folder.resolve(name);

        Exit solved = Hfs.run("solve {} --out {} --json", shop, plan).ok();

        assertThat(Stream.of("makespan", "lowerBound", "status", "format")
                        .map(key -> solved.json().get(key).asText()))
                .containsExactly("30", "30", "optimal", "3");
        assertThat(Samples.schemaErrors("result", solved.out())).isEmpty();
        assertThat(Samples.schemaErrors("instance", Samples.read(shop))).isEmpty();
        assertThat(Hfs.run("verify {} {}", shop, plan).ok().err()).doesNotContain("warning");
        Hfs.run("gantt {} {} --out {}", shop, plan, folder.resolve("chart.svg")).ok();
        assertThat(Samples.read(folder.resolve("chart.svg")))
                .contains("Resources", "waits 15 for Mould &lt;7&gt;, busy with");
        assertThat(Hfs.run("solve {} --start {} --now 7 --objective changes,makespan --json", shop, plan)
                        .ok()
                        .json()
                        .get("value")
                        .toString())
                .isEqualTo("[0,30]");
    }

    @Test
    void theSettersListIsInOrderOfTimeAndAnEditedSetupStartIsChecked() {
        Path shop = write("shop.json", SHOP);
        Path plan = folder.resolve("plan.csv");
        Hfs.run("solve {} --objective makespan,tardiness --out {}", shop, plan).ok();

        assertThat(Samples.read(folder.resolve("plan-setters.csv"))
                        .lines()
                        .skip(1)
                        .map(line -> line.replaceAll("Press M\\d,,,", "")))
                .containsExactly("Setter,0,5,A,Mould <7>", "Setter,5,10,C,", "Setter,15,20,B,Mould <7>");
        Path early = write("early.csv", Samples.read(plan).replace(",C,,5,", ",C,,4,"));
        assertThat(Hfs.run("verify {} {}", shop, early).expect(1).out()).contains("Setter is short at 4");
        Path unreadable = write("unreadable.csv", Samples.read(plan).replace(",C,,5,", ",C,,soon,"));
        assertThat(Hfs.run("verify {} {}", shop, unreadable).expect(2).err()).contains("Setup start", "soon");
    }

    @Test
    void withoutResourcesASetupStartIsStillPassedOver() {
        Path shop = write(
                "shop.json",
                "{'stages': [{'machines': 1, 'initialSetup': [5]}], 'jobs': [{'name': 'A', 'processing': [10]}]}");

        Hfs.run("verify {} {}", shop, write("plan.csv", "Job,Stage,Machine,Setup start,Start,End\nA,S1,1,soon,5,15\n"))
                .ok();
        Hfs.run(
                        "verify {} {}",
                        shop,
                        write(
                                "plan.json",
                                "{'operations': [{'job': 'A', 'stage': 'S1', 'machine': 1, 'setupStart': 4.5, 'start': 5, 'end': 15}]}"))
                .ok();
    }

    @Test
    void aStatedSetupKeepsItsTimeInTheChartAndRunningWorkHoldsItsMould() {
        Path shop = write("shop.json", SHOP);
        Path plan = write("plan.json", PLAN);
        Path late = write("late.json", PLAN.replace("'end': 15", "'end': 18"));

        Hfs.run("gantt {} {} --out {}", shop, plan, folder.resolve("chart.html"))
                .ok();
        assertThat(Samples.read(folder.resolve("chart.html"))).contains("[2,5.0,12.0,32.0,");
        assertThat(Hfs.run("solve {} --start {} --now 13 --json", shop, late)
                        .ok()
                        .json()
                        .get("operations"))
                .extracting(each -> each.get("job").asText() + " " + each.get("setupStart") + " " + each.get("end"))
                .containsExactlyInAnyOrder("A 0 18", "C 5 32", "B 18 33");
    }

    /** The setter is busy with A's setup from 20, so at 22 nothing else has been set up, whatever time there was. */
    @Test
    void replanningNeitherInventsNorMovesASetupInThePast() {
        Path plan = write(
                "plan.csv",
                "Job,Stage,Machine,Setup start,Start,End\nA,Press,1,20,40,50\nC,Press,2,25,40,60\nB,Press,3,50,55,65\n");

        assertThat(Hfs.run(
                                "solve {} --start {} --now 22 --objective tardiness,makespan --json",
                                write("shop.json", SHOP),
                                plan)
                        .ok()
                        .json()
                        .get("operations"))
                .extracting(each -> each.get("job").asText() + " " + each.get("setupStart") + " " + each.get("end"))
                .containsExactlyInAnyOrder("A 20 35", "C 25 50", "B 35 50");
    }

    @Test
    void anActualStartTakesItsSetupAlong() {
        Path plan = write(
                "plan.csv",
                "Job,Stage,Machine,Setup start,Start,End,Actual start\nA,Press,1,0,5,15,20\nB,Press,2,15,20,30,5\nC,Press,3,5,10,30,\n");

        Exit replanned = Hfs.run("solve {} --start {} --now 25", write("shop.json", SHOP), plan)
                .ok();

        assertThat(replanned.out() + replanned.err()).doesNotContain("is short");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'Setter': 1} | {'Setter': 2} | the setup for A needs 2 of Setter at Press, and there is never more than 1",
                "'mounted': true | 'count': 0 | A needs 1 of Mould <7>",
                "'mounted': true | 'closed': [{'from': 12, 'to': 24, 'every': 12}] | Mould <7> is open too",
                "[10], 'needs' | [10], 'deadline': 29, 'needs' | they need 30 of Mould <7> by 29"
            })
    void aShopWithNoScheduleNamesTheResource(String right, String wrong, String reason) {
        Exit exit = Hfs.run("solve {}", write("shop.json", SHOP.replace(right, wrong)));

        assertThat(exit.out()).contains("infeasible", reason);
    }

    /** The oven has time enough for both, but B's window cuts A's in two. */
    @Test
    void aConflictNamesTheResourceThatItRestsOn() {
        String shop =
                "{'resources': [{'name': 'Oven'}, {'name': 'Spare'}], 'stages': [{'machines': 2, 'needs': {'Oven': 1}}], 'jobs': ["
                        + "{'name': 'A', 'processing': [10], 'deadline': 14}, {'name': 'B', 'processing': [2], 'release': 5, 'deadline': 7, 'needs': {'Spare': 1}}]}";

        assertThat(Hfs.run("solve {} --solver cpsat", write("shop.json", shop)).out())
                .contains("the deadline of A", "the deadline of B", "the limit of 1 on Oven")
                .doesNotContain("Spare");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "{'Setter': 1} | {'Seter': 1} | did you mean 'Setter'",
                "{'Setter': 1} | ['Setter'] | write them as",
                "{'Setter': 1} | {'Setter': -1} | whole number",
                "{'Setter': 1} | {'Mould <7>': 1} | is mounted",
                "'Mould <7>', 'mounted' | 'Setter', 'mounted' | duplicate",
                "'machines': 3 | 'machines': 3, 'closed': [{'from': 1, 'to': 2, 'count': 1}] | only a resource"
            })
    void aFaultyShopIsRefusedWithItsCure(String right, String wrong, String cure) {
        assertThat(Hfs.run("solve {}", write("shop.json", SHOP.replace(right, wrong)))
                        .expect(2)
                        .err())
                .contains("shop.json", cure);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "solve {} --solver milp",
                "solve {} --solver rkgaf",
                "solve {} --solver sptch",
                "export {} --out {}"
            })
    void whatCannotShareResourcesRefusesByName(String line) {
        assertThat(Hfs.run(line, write("shop.json", SHOP), folder.resolve("model.lp"))
                        .expect(2)
                        .err())
                .contains("resources");
    }

    @Test
    void aResourceThatIsNeverShortChangesNothing() {
        List<String> plans = Stream.of("", " --operators 8 --setters 8")
                .map(more -> {
                    Hfs.run(
                                    "generate --jobs 30 --families 4 --shift 480/1440 --due --objective tardiness --out {}"
                                            + more,
                                    folder.resolve("drawn.json"))
                            .ok();
                    return Hfs.run("solve {} --solver ga --max-evaluations 2000 --json", folder.resolve("drawn.json"))
                            .ok()
                            .json()
                            .get("operations")
                            .toString();
                })
                .toList();

        assertThat(plans.get(1)).isEqualTo(plans.get(0));
    }

    @Test
    @Tag("slow")
    void aGeneratedShopHasItsResourcesAndTakesAFrontAndAPermutation() {
        Path file = folder.resolve("drawn.json");
        Hfs.run(
                        "generate --jobs 6 --stages 3 --machines 1 --families 3 --tools 2 --setters 1 --operators 2 --due --out {}",
                        file)
                .ok();

        assertThat(Workbench.read(file).rules().resources().all())
                .extracting(each -> each.name() + " " + each.count() + " " + each.mounted())
                .containsExactly("Operator 2 false", "Setter 1 false", "Tool 1 1 true", "Tool 2 1 true");
        Hfs.run(
                        "pareto {} --objectives makespan,tardiness --max-evaluations 500 --out {}",
                        file,
                        folder.resolve("front"))
                .ok();
        Hfs.run("solve {} --permutation --solver ga --max-evaluations 500", file)
                .ok();
    }
}
