package org.hfsworkbench.io.plant;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.io.cells.Capacity;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.plant.writing.Template;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Order lists as other systems export them. In the texts, {@code |} ends a line. */
class OrderListsTest {
    private static final String MACHINES = "Stage,Machine|Cut,Saw 1|Cut,Saw 2|Paint,Booth";
    private static final String PRODUCTS =
            "Product,Family,Cut,Cut each,Saw 2 each,Cut lag,Paint each,Machines|Door,wood,10,0.0125,0.02,5,0.5,|Lid,,4,,,,,Saw 2";

    @TempDir
    Path folder;

    private final List<String> warnings = new ArrayList<>();

    /** Names and texts in turn. */
    private Instance read(TableOptions options, String... tables) {
        for (int i = 0; i < tables.length; i += 2) {
            Samples.write(folder.resolve(tables[i] + ".csv"), tables[i + 1].replace('|', '\n'));
        }
        return PlantReader.read(folder, options, warnings::add);
    }

    private Instance read(String... tables) {
        return read(TableOptions.NONE, tables);
    }

    /** Each job with its time on every machine. */
    private static String times(Instance shop) {
        return IntStream.range(0, shop.jobCount())
                .mapToObj(job -> shop.jobName(job)
                        + shop.stages().stream()
                                .flatMap(stage -> IntStream.range(0, stage.machineCount())
                                        .mapToObj(machine -> " " + shop.scale().format(stage.processing(job, machine))))
                                .collect(Collectors.joining()))
                .collect(Collectors.joining("|"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Order,Cut,Paint|A,5,8|B,7,",
                "Work order,Order,Cut,Paint|A,1,5,8|B,1,7,",
                "ID,Cut,Paint|A,5,8|B,7,",
                "Part,Cut,Paint|A,5,8|B,7,",
                ",Cut,Paint|A,5,8|B,7,",
                "Order,week 2|Part no,Order No.,Cut,Paint|x,A,5,8|x,B,7,",
                ",job_id,Cut,Paint|0,A,5,8|1,B,7,",
                "Order no,Order name,Cut,Paint|A,a,5,8|B,b,7,",
                "Job,stage_id,processing_time|A,Paint,8|B,cut,7|A,Cut,5",
                "Order;Operation;Work center;Duration (min)|A;10;Cut;5|A;20;Paint;8|B;10;Cut;7",
                "Job,Stage,Time,Time each,Qty|A,Cut,1,2,2E+00|A,Paint,,4,|B,Cut,7,,"
            })
    void manyLayoutsGiveOneShop(String jobs) {
        assertThat(times(read("machines", MACHINES, "jobs", jobs))).isEqualTo("A 5 5 8|B 7 7 0");
    }

    @ParameterizedTest
    @ValueSource(strings = {"Machines", "Product"})
    void aColumnWithAMeaningOfItsOwnIsAStageIfTheMachineCountsNeedIt(String header) {
        TableOptions counts = TableOptions.NONE.withMachines(List.of(1, 1));
        assertThat(times(read(counts, "jobs", "Job,Cut," + header + "|A,3,4|B,2,6")))
                .isEqualTo("A 3 4|B 2 6");
    }

    @Test
    void anyHeaderIsMappedByAFlagOrASettingAndTheReadingIsToldInOneLine() {
        String jobs = "Ref,Job,Sawing,Paint,Priority|A,x,5,8,3|B,x,7,,1";
        Instance shop = read("machines", MACHINES, "jobs", jobs, "settings", "Job column,Ref|Column,Cut=Sawing");
        assertThat(times(shop)).isEqualTo("A 5 5 8|B 7 7 0");
        assertThat(shop.reading())
                .contains("read " + folder
                        + ": 2 orders, a row for each; stages Cut, Paint; Job is 'Ref'; Cut is 'Sawing'");
        assertThat(shop.weight(0)).isOne();
        assertThat(warnings).singleElement().asString().contains("'Priority'", "--column Weight=Priority");
        assertThat(read(TableOptions.NONE.withColumns(Map.of("Weight", "priority")))
                        .weight(0))
                .isEqualTo(3);
    }

    @Test
    void rowsForOperationsNameTheStagesTheirOrderAndTheMachinesThatMayRunThem() {
        Instance shop = read(
                "jobs",
                "Job,Stage,Machine,Time,Lag,Due,Text|B,2,1,3,,9,x|A,1,1,5,2,20,cut|A,1,2,6,,20,cut|A,2,1,8,,,paint|C,1,2,4,,,");
        assertThat(times(shop)).isEqualTo("B 0 0 3|A 5 6 8|C 0 4 0");
        assertThat(List.of(shop.stage(0).machineName(1), shop.stage(0).lagAfter(1), shop.due(1), shop.details(1)))
                .containsExactly("1 M2", 2, OptionalLong.of(20), Map.of("Text", "cut / paint"));
        assertThat(times(read("jobs", "Job,Op,Machine,Time|A,2.0,Oven,8|A,1.0,Saw,5|B,1.0,Oven,3")))
                .isEqualTo("A 5 8|B 0 3");
        assertThat(read("jobs", "Job,Operation,Machine,Time,Qty|A,1,M1,5,9|A,1,M2,6,9|A,2,M3,8,8")
                        .stages())
                .extracting(Stage::machineCount)
                .containsExactly(2, 1);
        assertThat(warnings).last().asString().contains("'Qty'", "whole order");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "Job,Stage,Time|A,Cut,5|A,Paint,x1 # row 3, column C (Time): 'x1' is not a time",
                "Job,Stage,Time|A,S2,5|A,S1,8 # order of the stages is in doubt",
                "Job,Stage,Time|A,Cut,5|A,Cut,8 # on the same machines",
                "Job,Stage,Time|A,Cut,5|A,Paint, # has no time",
                "Job,Stage,Time,Due|A,Cut,5,20|A,Paint,8,30 # differs from row 2",
                "Job,Stage,Duration,Run time|A,Cut,5,4 # could be the time",
                "Order no,Order id,Cut|A,1,5|A,2,6 # could name the job",
                "Ref,Cut|A,5 # --column Job=",
                ",Ref,Stage,Time|0,A,Cut,5|1,A,Paint,8 # may only number the rows",
                "Job,Stage,Time|A,Cut,5|a,Paint,8 # only in letter case"
            })
    void whatCouldBeReadInTwoWaysIsRefusedAtItsCell(String jobs, String message) {
        assertThatThrownBy(() -> read("jobs", jobs))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(message);
    }

    @Test
    void productsGiveTheirOrdersTimesLagsFamiliesAndMachines() {
        Instance shop = read(
                "machines",
                MACHINES,
                "products",
                PRODUCTS,
                "jobs",
                "Job,Part,Qty,Machines,Customer|A,Door,400,,Arden|B,door,80,\"Saw 1, Booth\",|C,Lid,,,");
        assertThat(times(shop)).isEqualTo("A 15 18 200|B 11 0 40|C 0 4 0");
        assertThat(List.of(shop.stage(0).lagAfter(1), shop.family(0), shop.family(2)))
                .containsExactly(5, Optional.of("wood"), Optional.of("Lid"));
        assertThat(shop.details(0))
                .containsExactly(Map.entry("Part", "Door"), Map.entry("Qty", "400"), Map.entry("Customer", "Arden"));
        assertThat(warnings).singleElement().asString().contains("ignored the column 'Customer'");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            quoteCharacter = '"',
            value = {
                "Job,Product,Quantity|A,Dor,1 # did you mean 'Door'?",
                "Job,Product,Quantity|A,Door, # (Quantity): the cell is empty",
                "Job,Product,Quantity|A,Door,-1 # no quantity",
                "Job,Product|A,Door # need one column Quantity",
                "Job,Product,Machines|A,Lid,Saw 1 # may use no machine",
                "Job,Product,Machines|A,Lid,Saw 3 # there is no machine 'Saw 3'",
                "Job,Product,Cut lag|A,Lid,4 # belong there too"
            })
    void aFaultyOrderOfAProductIsNamed(String jobs, String message) {
        assertThatThrownBy(() -> read("machines", MACHINES, "products", PRODUCTS, "jobs", jobs))
                .hasMessageContaining(message);
    }

    @Test
    void aProductsSheetThatHoldsNoTimesIsStillIgnored() {
        assertThat(times(read(
                        "machines",
                        MACHINES,
                        "products",
                        "Product,Price|Door,9",
                        "jobs",
                        "Job,Product,Cut,Paint,Machines|A,Door,5,8,2")))
                .isEqualTo("A 5 5 8");
        assertThat(warnings).hasSize(2).allMatch(warning -> warning.contains("ignored"));
    }

    @Test
    void dayAndMonthAreSettledByTheFilesOtherDatesOrASetting() {
        String begin = "Begin,01.02.2027 00:00|Unit,days|Objective,tardiness";
        assertThat(read(
                                "machines",
                                MACHINES,
                                "settings",
                                begin,
                                "jobs",
                                "Job,Cut,Paint,Due|A,1,1,3/2/2027|B,1,1,13/2/2027")
                        .due(0))
                .hasValue(3);
        assertThat(read("jobs", "Job,Cut,Paint,Due|A,1,1,3/2/2027 12:00 AM|B,1,1,2/13/2027")
                        .due(0))
                .hasValue(29);
        assertThatThrownBy(() -> read("jobs", "Job,Cut,Paint,Due|A,1,1,3/2/2027"))
                .hasMessageContaining("may have the day or the month first");
        assertThat(read("settings", begin + "|Dates,day first").due(0)).hasValue(3);
        assertThat(read("jobs", "Job,Cut,Paint,Due|A,1,1,20270203").due(0)).hasValue(3);
    }

    @Test
    void theTemplateHasEverySheetAndSurvivesEveryConversion() {
        Path workbook = folder.resolve("shop.xlsx");
        Template.write(workbook);
        Instance shop = Workbench.read(Path.of("instances/cowl-works"));
        for (String name : List.of("again.xlsx", "shop.json", "tables")) {
            Workbench.write(Workbench.read(workbook), folder.resolve(name));
            Instance copy = Workbench.read(folder.resolve(name));
            assertThat(List.of(Fingerprint.of(copy), copy.details(2)))
                    .containsExactly(Fingerprint.of(shop), shop.details(2));
        }
        for (Path file : List.of(workbook, folder.resolve("again.xlsx"))) {
            assertThat(PlantFiles.load(file, Capacity.TABLES, Optional.empty(), Optional.empty(), warnings::add))
                    .extracting(Sheet::name)
                    .containsExactlyInAnyOrder(
                            "settings",
                            "jobs",
                            "products",
                            "machines",
                            "setups",
                            "shifts",
                            "downtime",
                            "resources",
                            "help");
        }
        assertThat(Samples.read(folder.resolve("tables/shifts.csv"))).contains("Cutting,Mon-Fri,06:00,22:00");
        assertThat(Samples.schemaErrors("instance", Samples.read(folder.resolve("shop.json"))))
                .isEmpty();
        assertThatThrownBy(() -> Template.write(workbook)).hasMessageContaining("is there already");
    }
}
