package org.hfsworkbench.io.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.edits.Amended;
import org.hfsworkbench.io.InstanceFiles;
import org.hfsworkbench.io.file.AtomicFile;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Resource;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyRoutes;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Shared resources in a planner's tables. In the texts, {@code |} ends a line. */
class ResourceTablesTest {
    private static final String RESOURCES = "Resource,Count,Mounted|Operator,3,|Mould 7,,yes|Box 2,2,";
    private static final String MACHINES = "Stage,Machine|Press,P1|Press,P2";
    private static final String MONDAY = "Setting,Value|Begin,2027-01-11 00:00|Unit,hours";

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

    private static List<String> needs(Instance shop) {
        return IntStream.range(0, shop.operationCount())
                .mapToObj(each -> shop.rules()
                        .resources()
                        .describe(shop.rules().needs(each, shop.routes().stage(each))))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "\"Operator x2, Mould 7\" # Operator x2, Mould 7",
                "mould 7; 2 x operator # Operator x2, Mould 7",
                "Box 2 # Box 2",
                "Box 2*2 # Box 2 x2",
                "- # ``"
            })
    void aListNamesResourcesWithTheirUnits(String cell, String expected) {
        assertThat(needs(read("resources", RESOURCES, "machines", MACHINES, "jobs", "Job,Press,Needs|A,5," + cell)))
                .containsExactly(expected);
        assertThat(warnings).isEmpty();
    }

    @Test
    void theNeedsOfAStageAProductsStepAndAnOrderAddUp() {
        Instance shop = read(
                "resources",
                RESOURCES,
                "machines",
                "Stage,Machine,Needs,Setup needs|Press,P1,Operator,Box 2|Trim,T1,,",
                "products",
                "Product,Stage,Time,Needs|Lid,Press,5,Mould 7|Lid,Trim,2,Operator",
                "jobs",
                "Job,Product,Needs|A,Lid,|B,Lid,Operator");

        assertThat(needs(shop)).containsExactly("Operator, Mould 7", "Operator", "Operator x2, Mould 7", "Operator x2");
        assertThat(shop.rules().resources().describe(shop.rules().resources().ofSetups(0)))
                .isEqualTo("Box 2");
    }

    @Test
    void aColumnOfToolsCountsOnlyOnceItIsMapped() {
        Instance carried = read("machines", MACHINES, "jobs", "Job,Press,Mould|A,5,7|B,5,7|C,5,");

        assertThat(carried.details(0)).containsEntry("Mould", "7");
        assertThat(needs(carried)).containsOnly("");
        assertThat(warnings).singleElement().asString().contains("--column Tool=\"Mould\"");

        Instance mapped = read("settings", "Tool column,Mould");
        assertThat(needs(mapped)).containsExactly("7", "7", "");
        assertThat(mapped.rules().resources().all())
                .extracting(Resource::count, Resource::mounted)
                .containsExactly(tuple(1, true));
        assertThat(read("resources", "Resource,Count|7,2").rules().resources().all())
                .extracting(Resource::count, Resource::mounted)
                .containsExactly(tuple(2, true));
    }

    @Test
    void anOrdersOwnToolReplacesThatOfItsProductsStep() {
        Instance shop = read(
                "settings",
                "Tool column,Mould",
                "machines",
                "Stage,Machine|Press,P1|Trim,T1",
                "products",
                "Product,Stage,Time,Mould|Lid,Press,5,M1|Lid,Trim,2,n/a",
                "jobs",
                "Job,Product,Mould|A,Lid,M2|B,Lid,none");

        assertThat(needs(shop)).containsExactly("M2", "", "M1", "");
        assertThatThrownBy(() -> read("jobs", "Job,Product,Mould|A,Lid,0"))
                .hasMessageContaining("'0' may mean no tool");
        read("jobs", "Job,Product,Mould|A,Lid,|B,Lid,M-1");
        assertThat(warnings).singleElement().asString().contains("'M-1' is taken as another tool than 'M1'");
    }

    @Test
    void aMachineAtTwoStagesWithOtherNeedsGetsAWarning() {
        read(
                "resources",
                RESOURCES,
                "machines",
                "Stage,Machine,Needs|Saw,P1,|Drill,P2,Operator|Drill,P1,",
                "jobs",
                "Job,Saw,Drill|A,5,5");

        assertThat(warnings).singleElement().asString().contains("'P1' has the needs of its first stage, Saw");
    }

    @Test
    void tablesOfEarlierReleasesKeepTheirMeaning() {
        Instance noTable = read("machines", MACHINES, "jobs", "Job,Press,Needs|A,5,rush");
        assertThat(noTable.details(0)).containsEntry("Needs", "rush");
        assertThat(warnings).singleElement().asString().contains("a table 'resources'");

        Instance noNeeds = read("jobs", "Job,Press|A,5", "resources", "Resource,Count|P1,many|P1,few");
        assertThat(noNeeds.rules().resources().all()).isEmpty();
    }

    @Test
    void shiftsGiveTheUnitsPresentAndDowntimeThoseAway() {
        Instance shop = read(
                "resources",
                RESOURCES,
                "machines",
                MACHINES,
                "jobs",
                "Job,Press,Needs|A,5,Operator",
                "settings",
                MONDAY,
                "shifts",
                "Machine,Days,From,To,Count|Operator,Mon-Fri,06:00,14:00,|Operator,Mon-Fri,14:00,22:00,2",
                "downtime",
                "Machine,From,To,Count|Operator,2027-01-11 12:00,2027-01-11 16:00,1|Operator,2027-01-12 06:00,2027-01-12 08:00,");
        Calendar open = shop.rules().openFor(0, 0, 0);

        assertThat(LongStream.of(6, 12, 14, 16, 168 + 14)
                        .mapToInt(shop.rules().resources().availability(0)::at))
                .containsExactly(3, 2, 1, 2, 2);
        assertThat(open.stretches(48).map(Arrays::toString)).containsExactly("[6, 22]", "[32, 46]");
        assertThat(shop.rules().withCalendar(0, 0).open().isAlways()).isTrue();
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '`',
            value = {
                "jobs # Job,Press,Needs|A,5,Operater # did you mean 'Operator'",
                "jobs # Job,Press,Needs|A,5,Operator;Operator # listed twice",
                "resources # Resource,Count|Operator,1.5 # whole number",
                "resources # Resource,Count|Operator,1|operator,2 # duplicate",
                "machines # Stage,Machine,Needs|Press,P1,Operator|Press,P2,Operator x2 # disagrees",
                "shifts # Machine,Days,From,To,Count|Operator,Mon,06:00,14:00,4 # only 3 of Operator",
                "downtime # Machine,From,To|Operatr,1,2 # did you mean 'Operator'"
            })
    void aFaultNamesItsCellAndItsCure(String table, String text, String cure) {
        assertThatThrownBy(() -> read(
                        "resources",
                        RESOURCES,
                        "machines",
                        MACHINES,
                        "jobs",
                        "Job,Press,Needs|A,5,Operator",
                        "settings",
                        MONDAY,
                        table,
                        text))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll(table + ".csv", cure);
    }

    @Property(tries = 25, seed = "106")
    void aNewOrderNeedsWhatItsLikeDoes(@ForAll long seed) {
        Instance shop = TinyRoutes.drawWithResources(seed, 4).instance();
        Instance longer = Amended.withOrder(
                shop,
                new Amended.Order(
                        "New",
                        0,
                        Amended.timesOf(shop, 0).stream()
                                .map(BigDecimal::doubleValue)
                                .toList(),
                        0,
                        OptionalDouble.empty(),
                        1,
                        false));

        assertThat(needs(longer))
                .startsWith(needs(shop).toArray(String[]::new))
                .endsWith(needs(shop).subList(0, shop.routes().first(1)).toArray(String[]::new));
        assertThat(longer.rules().resources().all())
                .isEqualTo(shop.rules().resources().all());
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.json", "shop.xlsx", "shop"})
    void everyFormatHoldsTheResources(String name) {
        Stream.concat(
                        Stream.of(Path.of("instances/moulding-works")),
                        IntStream.rangeClosed(1, 12)
                                .mapToObj(number ->
                                        Samples.RESOURCES.resolve("cases/resources/resources-" + number + ".json")))
                .forEach(file -> {
                    Path copy = folder.resolve(file.getFileName() + "-copy").resolve(name);
                    AtomicFile.createFolder(copy.getParent());
                    InstanceFiles.write(Workbench.read(file), copy, warnings::add);
                    assertThat(Fingerprint.of(Workbench.read(copy))).isEqualTo(Fingerprint.of(Workbench.read(file)));
                });
    }
}
