package org.hfsworkbench.io.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.Step;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyRoutes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Routes in a planner's tables. In the texts, {@code |} ends a line. */
class RouteTablesTest {
    private static final String MACHINES = "Stage,Machine|Turn,Lathe 1|Turn,Lathe 2|Harden,unlimited|Grind,Grinder";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** Names and texts in turn. */
    private Instance read(String... tables) {
        for (int i = 0; i < tables.length; i += 2) {
            Samples.write(folder.resolve(tables[i] + ".csv"), tables[i + 1].replace('|', '\n'));
        }
        return PlantReader.read(folder, TableOptions.NONE, warnings::add);
    }

    private static String route(Instance shop, int job) {
        return shop.route(job).stream()
                .map(step -> step.stage()
                        .map(stage -> stage + "=" + step.time())
                        .orElse(step.machines().toString())
                        .replace(".0", ""))
                .collect(Collectors.joining(" "));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "Job,Stage,Time|A,Turn,5|A,Harden,90|A,Turn,3 # Turn=5 Harden=90 Turn=3",
                "Job,Seq,Stage,Time|A,30,Turn,3|A,10,Grind,5|A,20,Turn,4 # Grind=5 Turn=4 Turn=3",
                "Job,Operation,Work center,Time|A,Rough,Turn,5|A,Finish,Turn,3 # Turn=5 Turn=3",
                "Job,Stage,Machine,Time|A,Turn,Lathe 1,5|A,Turn,Lathe 2,6|A,Harden,unlimited,9 # {Lathe 1=5, Lathe 2=6} Harden=9",
                "Job,Stage,Machine,Time|A,Turn,Lathe 2,6|A,Turn,,5 # {Lathe 2=6, Lathe 1=5}",
                "Job,Sequence,Machine,Time|A,1,Lathe 2,25|A,1,Grinder,18|A,2,Harden,4 # {Lathe 2=25, Grinder=18} Harden=4",
                "Job,Sequence,Stage,Machine,Time|A,1,,Lathe 2,25|A,1,,Grinder,18 # {Lathe 2=25, Grinder=18}",
                "Job,Machine,Time|A,Grinder; lathe 1,5|A,Turn,2 # {Grinder=5, Lathe 1=5} Turn=2",
                "Job,Stage,Time,Machines|A,Turn,5,Lathe 1|A,Grind,2,|A,Turn,3,Lathe 2 # {Lathe 1=5} Grind=2 {Lathe 2=3}",
                "Job,Sequence,Stage,Time|A,0,Turn,5|A,0,Grind,2 # Turn=5 Grind=2"
            })
    void rowsAreStepsOrMachinesToChooseFrom(String jobs, String expected) {
        assertThat(route(read("machines", MACHINES, "jobs", jobs), 0)).isEqualTo(expected);
    }

    @Test
    void aStepHasItsSetupFamilyNameAndNumber() {
        Instance shop = read(
                "machines",
                MACHINES,
                "jobs",
                "Job,Op no,Step name,Stage,Time,Setup time,Family,Lag|A,0010,Rough,Turn,5,2,raw,|A,0020,,Grind,3,,hard,4|A,0030,,Turn,1,,,");
        assertThat(shop.route(0))
                .extracting(
                        step -> step.sequence().orElse("")
                                + step.name().orElse("")
                                + step.family().orElse(""),
                        Step::setup,
                        Step::lag)
                .containsExactly(tuple("0010Rough", 2.0, 0.0), tuple("0020hard", 0.0, 4.0), tuple("0030", 0.0, 0.0));
        assertThat(shop.family(0)).contains("raw");
        assertThat(warnings).isEmpty();
    }

    @Test
    void withNoMachinesTableRoutesMayCrossAndShareAMachine() {
        Instance shop = read("jobs", "Job,Op,Machine,Time|A,1,M1,5|A,1,M2,6|A,2,M1,8|B,1,M2,3|B,2,M1,4");
        assertThat(List.of(route(shop, 0), route(shop, 1))).containsExactly("{M1 M1=5, M2 M1=6} M1=8", "M2=3 M1=4");

        shop = read("jobs", "Job,Process,Machine,Time|A,Cut,Robot,5|A,Dry,unlimited,9|A,Paint,Robot,8");
        assertThat(shop.stages())
                .extracting(Stage::name, Stage::isUnlimited)
                .containsExactly(tuple("Cut", false), tuple("Dry", true));
        assertThat(route(shop, 0)).isEqualTo("Cut=5 Dry=9 {Robot=8}");
        assertThat(warnings).last().asString().contains("'Robot' also works at another stage");
    }

    @Test
    void unnumberedRowsOfAFlowShopFollowTheMachinesTableAsReleased() {
        Instance shop =
                read("machines", "Stage,Machine|Cut,Saw|Paint,Booth", "jobs", "Job,Stage,Time|A,Paint,8|A,Cut,5");
        assertThat(route(shop, 0)).isEqualTo("Cut=5 Paint=8");
        assertThat(shop.isFlowShop()).isTrue();
        assertThat(warnings).singleElement().asString().contains("row 3", "a column Sequence");
    }

    @Test
    void aMachineUnderTwoStagesIsOneMachine() {
        Instance shop = read(
                "machines",
                "Stage,Machine|Blank,Press|Wash,Washer|Form,Press|Form,Brake",
                "jobs",
                "Job,Blank,Wash,Form,Brake|A,4,1,6,no|B,3,,2,5",
                "setups",
                "Stage,From,To,Time|Form,*,*,0");
        assertThat(List.of(route(shop, 0), route(shop, 1)))
                .containsExactly("Blank=4 Wash=1 {Press=6}", "Blank=3 Wash=0 {Press=2, Brake=5}");
        assertThat(warnings).anyMatch(warning -> warning.contains("does not hold for 'Press'"));
        assertThatThrownBy(() -> read("jobs", "Job,Blank,Wash,Form,Press|A,4,1,6,5"))
                .hasMessageContaining("could be for either");
        assertThatThrownBy(() -> read(
                        "machines",
                        "Stage,Machine,Ready|Blank,Press,5|Wash,Washer,|Form,Press,7",
                        "jobs",
                        "Job,Blank,Wash,Form|A,4,1,6"))
                .hasMessageContainingAll("the machine of row 2", "name that stage or the machine");
    }

    @Test
    void aListOfMachinesBarsASharedOneOnlyAtItsOwnStages() {
        Instance shop = read(
                "machines",
                "Stage,Machine|Turn,L1|Turn,L2|Mill,M|Mill,L2",
                "products",
                "Product,Stage,Time|P,Turn,10|P,Mill,1",
                "jobs",
                "Order,Product,Machines|X,P,M|Y,P,L1");
        assertThat(List.of(route(shop, 0), route(shop, 1))).containsExactly("Turn=10 {M=1}", "{L1=10} {M=1, L2=1}");
        assertThat(route(read("jobs", "Job,Stage,Time,Machines|Z,Turn,10,|Z,Mill,1,L2"), 0))
                .isEqualTo("Turn=10 {L2=1}");
    }

    @Test
    void aProductHasARouting() {
        Instance shop = read(
                "machines",
                MACHINES,
                "products",
                "Part no,Sequence,Work center,Time,Time each|Shaft,20,Harden,60,|Shaft,10,Turn,10,2|Shaft,30,Turn,,1|Pin,10,Grind,4,",
                "jobs",
                "Order,Part no,Qty,Machines|A,Shaft,10,|B,shaft,1,Lathe 2|C,Pin,,");
        assertThat(List.of(route(shop, 0), route(shop, 1), route(shop, 2)))
                .containsExactly("Turn=30 Harden=60 Turn=10", "{Lathe 2=12} Harden=60 {Lathe 2=1}", "Grind=4");
        assertThat(shop.family(1)).contains("Shaft");
        assertThat(warnings).singleElement().asString().contains("row 2", "counts as 0");
    }

    @Test
    void afterListsOrders() {
        Instance shop = read("machines", "Stage,Machine|Fit,Bench", "jobs", "Job,Fit,After|A,1,|B,2,|C,3,a; B; Gone");
        assertThat(shop.after(2)).containsExactly(0, 1);
        assertThat(warnings).singleElement().asString().contains("count as finished", "'Gone' in row 4");
        assertThat(read("jobs", "Job,Fit,After|A,1,lunch").details(0)).containsEntry("After", "lunch");
        assertThatThrownBy(() -> read("jobs", "Job,Fit,After|A,1,B|B,2,A"))
                .hasMessageContaining("'A' comes after 'B' comes after 'A'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Job,Stage,Time|A,Turn,5|A,Turn,8 # row 2 has this operation on the same machines",
                "Job,Machine,Time,Setup|A,Lathe 1,5,1|A,Lathe 2,8,2 # differs from row 2 of the same step",
                "Job,Machine,Time|A,Lathe 1,5|A,Lathe 2,0 # row 3, column C (Time): the operation takes no time here",
                "Job,Stage,Machine,Time|A,Turn,Grinder,5 # Turn has no machine 'Grinder'",
                "Job,Stage,Machine,Time|A,,,5 # the cell is empty",
                "Job,Machine,Time,Machines|A,Lathe 1,5,Lathe 2 # may use no machine"
            })
    void whatIsUnclearIsRefused(String jobs, String message) {
        assertThatThrownBy(() -> read("machines", MACHINES, "jobs", jobs)).hasMessageContaining(message);
    }

    @Test
    void everyShopWithRoutesSurvivesEveryConversion() throws IOException {
        List<Instance> shops = new ArrayList<>(LongStream.range(0, 50)
                .mapToObj(seed -> TinyRoutes.draw(seed, 4).instance())
                // Tables cannot hold setups by job at one stage and by family at another.
                .filter(shop -> shop.stages().stream()
                                .filter(Stage::hasSetups)
                                .map(stage -> stage.changeovers().isEmpty())
                                .distinct()
                                .count()
                        < 2)
                .toList());
        try (Stream<Path> cases = Files.list(Samples.RESOURCES.resolve("cases/routes"))) {
            cases.filter(file -> file.toString().endsWith(".json"))
                    .sorted()
                    .map(Workbench::read)
                    .forEach(shops::add);
        }
        for (int index = 0; index < shops.size(); index++) {
            for (String name : List.of(index + ".json", index % 8 == 0 ? index + ".xlsx" : "tables" + index)) {
                Workbench.write(shops.get(index), folder.resolve(name));
                assertThat(Fingerprint.of(Workbench.read(folder.resolve(name))))
                        .as(name)
                        .isEqualTo(Fingerprint.of(shops.get(index)));
            }
            assertThat(Samples.schemaErrors("instance", Samples.read(folder.resolve(index + ".json"))))
                    .isEmpty();
        }
    }
}
