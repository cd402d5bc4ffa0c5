package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.io.file.Version;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Results as other programs write them. In the texts, an apostrophe stands for a quotation mark and {@code |} ends a line. */
class ForeignResultsTest {
    /** By hand, A then B: in variant 1 A runs 0-2 and 3-6, and B 3-7 and 8-9. Variant 4 puts B's setup of 2 after its lag: 10-11. B then A takes 11. */
    private static final String SHOP = """
        {'stages': [{'name': 'Cut', 'machines': 1, 'setup': [[0, 1], [1, 0]]}, {'name': 'Paint', 'machines': 1, 'setup': [[0, 2], [2, 0]]}],
         'jobs': [{'name': 'A', 'processing': [2, 3], 'lag': [1]}, {'name': 'B', 'processing': [4, 1], 'lag': [1]}]}""";

    @TempDir
    Path folder;

    private Path shop;

    @BeforeEach
    void writeShop() {
        shop = write("shop.json", SHOP);
    }

    private Path write(String name, String text) {
        return Samples.write(folder.resolve(name), text.replace('\'', '"').replace('|', '\n'));
    }

    private Exit verify(String result, String options) {
        return Hfs.run("verify {} {} " + options, shop, write(result.startsWith("{") ? "r.json" : "r.csv", result));
    }

    private Exit compare(Path results) {
        return Hfs.run("compare {} --solvers auto --results mine={} --out {}", shop, results, folder.resolve("out"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{'order': ['A', 'B']}",
                "{'order': [1, 2], 'rule': 'same-order', 'makespan': 8.99999}",
                "{'order': [0, 1], 'rule': 'arrival'}",
                "{'sequences': {'Paint': [['A', 'B']], 'Cut': ['A', 'B']}}",
                "{'sequences': [[[0, 1]], [[0, 1]]]}",
                "{'sequences': {'Cut': {'1': [1, 2]}, 'Paint': {'1': [1, 2]}}}",
                "Job,Stage,Machine|A,Paint,1|A,Cut,1|B,Cut,1|B,Paint,1",
                "# job,stage,machine,start,end|1.0e+00,1,1,0,2|2,1,1,3,7|1,2,1,3,6|2,2,1,8,9",
                "job,stage,machine,end|0,0,0,2|1.0,0.0,0.0,7|0,1,0,6|1.000e+00,1,0,9",
                "job,stage,machine,start,end|1,1,1,0,2.00001|2,1,1,2.999999,7|1,2,1,3,6|2,2,1,8,9",
                "{'order': {'own': 1.5}, 'lowerBound': 8.12345, 'operations': [{'job': 1, 'stage': 1, 'machine': 1, 'start': 0}, {'job': 2, 'stage': 1, 'machine': 1, 'start': 3}, {'job': 1, 'stage': 2, 'machine': 1, 'start': 3}, {'job': 2, 'stage': 2, 'machine': 1, 'start': 7.999999}]}"
            })
    void manyFormsGiveOneScheduleToVerifyAndToStartFrom(String result) {
        assertThat(verify(result, "").ok().out()).contains("valid: makespan 9, 4 operations");
        Path file = folder.resolve(result.startsWith("{") ? "r.json" : "r.csv");
        assertThat(Hfs.run("solve {} --start {} --solver ga --time-limit 0", shop, file)
                        .ok()
                        .complaints())
                .isEmpty();
        assertThat(Samples.makespan(Workbench.readResult(Workbench.read(shop), file)))
                .isEqualTo(9);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "{'order': ['A', 'A']}; 1; B is missing from the order",
                "{'order': [1, 3]}; 1; there is no job '3'",
                "{'sequences': [[['A', 'B']], [['A'], ['B']]]}; 1; B is on machine 2 of Paint",
                "{'makespan': 9}; 1; cannot be checked",
                "{'order': [1, 2], 'makespan': 11}; 1; variant 3 or 4 gives that makespan",
                "{'order': [1, 2], 'makespan': 11}; 1; B at Paint: 10 to 11, against our 8 to 9",
                "{'order': [1, 2], 'makespan': 7}; 1; write each operation's start too",
                "Job,Stage,Machine,Start|A,Cut,1,0|B,Cut,1,2|A,Paint,1,3|B,Paint,1,7; 1; leaving out the setups gives exactly",
                "{'order': [1, 2], 'objective': 'flow-time', 'value': 14}; 1; its operations give 15",
                "{'order': [1, 2], 'Cmax': 7}; 0; 'Cmax' is not checked",
                "{'operations': [{'job': 1, 'stage': 1, 'machine': 1, 'start': 0, 'finish': 1}]}; 2; 'finish' is not read",
                "Job,Stage,Machine,Start|A,Cut,1,0|B,Cut,1,2|A,Paint,1,3|B,Paint,1,8; 1; B at Cut: 2 to 6, against our 3 to 7",
                "{'restriction': 'permutation', 'sequences': [[1, 2], [2, 1]]}; 1; A comes before B at Cut",
                "Job,Stage,Machine,Start|A,Cut,1,0|B,Cut,1,|A,Paint,1,3|B,Paint,1,8; 2; give times to all",
                "{'order': [1, 2], 'rule': 'arival'}; 2; arrival",
                "{'order': [0.3, 0.7]}; 2; order[0]",
                "{'order': [1, 2], 'makespan': 9.3333}; 2; more than three decimals"
            })
    void faultsAreNamed(String result, int code, String words) {
        Exit exit = verify(result, "").expect(code);
        assertThat(exit.out() + exit.err()).contains(words);
    }

    @Test
    void aStartWithAnotherMakespanIsExplained() {
        assertThat(Hfs.run("solve {} --start {}", shop, write("r.json", "{'order': [1, 2], 'makespan': 11}"))
                        .ok()
                        .err())
                .contains("give --variant 3", "B at Paint: 10 to 11, against our 8 to 9");
    }

    @Test
    void ourOwnPlanOfAChangedShopIsNoTimingError() {
        Path plan = folder.resolve("plan.json");
        Hfs.run("solve {} --out {}", shop, plan).ok();
        assertThat(Hfs.run("solve {} --start {}", write("slower.json", SHOP.replace("[4, 1]", "[5, 1]")), plan)
                        .ok()
                        .err())
                .contains("with new times")
                .doesNotContain("variant");
    }

    @Test
    void theVariantThatGivesTheFilesTimesIsNamed() {
        String times = "Job,Stage,Machine,Start|A,Cut,1,0|B,Cut,1,3|A,Paint,1,3|B,Paint,1,";
        assertThat(verify(times + "8", "--variant 4").expect(1).out())
                .contains("B at Paint: 8 to 9, against our 10 to 11", "give --variant 1");
        assertThat(verify(times + "10", "").ok().err()).contains("give --variant 3");
        assertThat(verify(times + "12", "").ok().err()).isEmpty();
    }

    /** With setups of 4 before A and 1 from A to B, against 6 back, the order takes 10: 6 with no initial setup, and 15 by the transposed matrix. */
    @ParameterizedTest
    @CsvSource({"6, initial setup does", "15, [to][from] does"})
    void aDecodersSlipIsNamed(int stated, String words) {
        shop = write(
                "shop.json",
                "{'stages': [{'machines': 1, 'setup': [[0, 1], [6, 0]], 'initialSetup': [4, 4]}], 'jobs': [{'processing': [2]}, {'processing': [3]}]}");
        assertThat(verify("{'order': [1, 2], 'makespan': " + stated + "}", "")
                        .expect(1)
                        .out())
                .contains(words);
    }

    @ParameterizedTest
    @ValueSource(strings = {"plan.json", "plan.csv"})
    void aCancelledOrderCalledZeroDoesNotShiftOurOwnNames(String plan) {
        Hfs.run(
                        "solve {} --out {}",
                        write("before.json", SHOP.replace("'A'", "'0'").replace("'B'", "'1'")),
                        folder.resolve(plan))
                .ok();
        Path after = write("after.json", SHOP.replace("'A'", "'2'").replace("'B'", "'1'"));
        assertThat(Hfs.run("solve {} --start {} --json", after, folder.resolve(plan))
                        .ok()
                        .out())
                .contains("\"added\": [\"2\"]", "\"dropped\": [\"0\"]");
    }

    @Test
    void overtakingIsValidUnlessAPermutationIsAskedFor() {
        verify("{'sequences': [[1, 2], [2, 1]]}", "").ok();
        verify("{'sequences': [[1, 2], [2, 1]]}", "--permutation").expect(1);
        Hfs.run("compare {} --permutation --solvers cpsat --out {}", shop, folder.resolve("a"))
                .ok();
        Hfs.run("compare {} --permutation --solvers johnson --out {}", shop, folder.resolve("c"))
                .expect(2);
        assertThat(Samples.read(folder.resolve("a/side-by-side.csv"))).contains("shop,2x2,9,9,");
        write("mine/shop.json", "{'sequences': [[1, 2], [2, 1]]}");
        assertThat(Hfs.run(
                                "compare {} --permutation --results {} --out {}",
                                shop,
                                folder.resolve("mine"),
                                folder.resolve("b"))
                        .expect(1)
                        .err())
                .contains("no permutation");
        Hfs.run(
                        "compare {} --permutation=false --solvers johnson --results {} --out {}",
                        shop,
                        folder.resolve("mine"),
                        folder.resolve("d"))
                .ok();
    }

    /** With a lag of 9, A reaches Paint at 11 and B at 8: 14 by arrival, and 17 if B has to follow. */
    @Test
    void anOrderNeedsItsRuleWhereThatMatters() {
        shop = write("shop.json", SHOP.replaceFirst("'lag': \\[1]", "'lag': [9]"));
        assertThat(verify("{'order': [1, 2]}", "").ok().out()).contains("makespan 17");
        assertThat(verify("{'order': [1, 2], 'makespan': 14}", "").ok().err()).contains("dispatched by arrival");
        Instance instance = Workbench.read(shop);
        assertThat(Workbench.dispatch(instance, new int[] {0, 1}, "arrival").makespan())
                .isEqualTo(14);
        assertThat(Workbench.schedule(instance, new int[][][] {{{0, 1}}, {{0, 1}}})
                        .makespan())
                .isEqualTo(17);
        assertThatThrownBy(() -> Workbench.dispatch(instance, new int[] {1, 2}, "arrival"))
                .hasMessageContaining("A is missing");
        // On two saws B ends at 4 and is painted from 5 to 6, and A from 11 to 14; behind A it ends at 17.
        shop = write("shop.json", Samples.read(shop).replaceFirst("\"machines\": 1", "\"machines\": 2"));
        assertThat(verify("{'order': [1, 2]}", "").expect(2).err()).contains("(makespan 14)", "(makespan 17)");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "{'status': 'OPTIMAL', 'order': [2, 1]}; 1; claims that 11 is optimal",
                "{'lowerBound': 10, 'order': [2, 1]}; 1; claims a lower bound of 10",
                "{'status': 'infeasible'}; 1; calls the shop infeasible",
                "{'makespan': 8}; 1; below the bound 9",
                "{'status': 'optimal', 'restriction': 'all-machines', 'order': [2, 1]}; 0; wrote",
                "{'status': 'optimal', 'order': [1, 2]}; 0; wrote",
                "{'status': 'unknown', 'operations': []}; 0; wrote"
            })
    void claimsAreHeldAgainstCheckedSchedules(String result, int code, String words) {
        assertThat(compare(write("mine/shop-1.json", result).getParent())
                        .expect(code)
                        .err())
                .contains(words);
        Hfs.run("compare --report --out {}", folder.resolve("out")).expect(code);
    }

    @Test
    void aTableOfValuesIsUncheckedAndHasNoTime() {
        Exit exit = compare(write(
                        "runs.csv",
                        "instance,run,makespan|shop,1,9|data/shop.json,2,11|shop,3,13|shop,4,nan|other,1,5"))
                .ok();
        assertThat(exit.err()).contains("3 values came with no schedule", "ignored the rows of 'other'");
        assertThat(Samples.read(folder.resolve("out/instances.csv"))).contains("shop,mine (unchecked),9,11.0,,");
        assertThat(Samples.read(folder.resolve("out/side-by-side.csv")))
                .contains("mine (unchecked) sd")
                .doesNotContain("(unchecked) s,")
                .contains(",3/4,9,11.0,2.0");
        compare(write("runs.csv", "# instance,makespan|shop,8|shop,10")).expect(1);
        assertThat(Samples.read(folder.resolve("out/side-by-side.csv"))).contains(",1/2,10,10.0");
        assertThat(compare(write("runs.csv", "instance,run,makespan|shop,1,9|shop,1,10"))
                        .expect(2)
                        .err())
                .contains("row 3", "duplicate");
    }

    @Test
    void aTraceGivesTheCurve() {
        compare(write(
                                "mine/shop.json",
                                "{'order': [1, 2], 'seconds': 20, 'trace': [{'seconds': 3, 'makespan': 18}, {'seconds': 8, 'makespan': 12}]}")
                        .getParent())
                .ok();
        assertThat(Samples.read(folder.resolve("out/convergence.csv")).lines())
                .contains("5,0.00,100.00", "10,0.00,33.33", "20,0.00,0.00")
                .anyMatch(line -> line.matches("2,[\\d.]*,"));
    }

    @Test
    void aResumedComparisonWarnsOfMixedVersions() throws IOException {
        String command = "compare {} --solvers johnson,palmer --out {}";
        Hfs.run(command, shop, folder.resolve("out")).ok();
        Path kept = folder.resolve("out/runs/001-shop/001-johnson-1.json");
        Samples.write(kept, Samples.read(kept).replace(Version.current(), "1.0.0"));
        Files.delete(kept.resolveSibling("002-palmer-1.json"));
        assertThat(Hfs.run(command, shop, folder.resolve("out")).ok().err())
                .contains("holds runs of version 1.0.0", "the tables mix");
        assertThat(Samples.read(folder.resolve("out/environment.csv")))
                .contains("johnson,1.0.0,", "Java " + System.getProperty("java.version"));
    }
}
