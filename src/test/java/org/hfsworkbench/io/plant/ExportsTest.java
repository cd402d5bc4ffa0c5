package org.hfsworkbench.io.plant;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.hfsworkbench.io.cells.Cell;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.WorkbookWriter;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.PlantFolder;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Exports are read as they are. Every expected time is worked out by hand from the rows. */
class ExportsTest {
    private static final String MACHINES = "Stage,Machine|Cut,Saw 1|Cut,Saw 2|Pack,Packer";

    @TempDir
    private Path root;

    private PlantFolder plant;

    @BeforeEach
    void open() {
        plant = new PlantFolder(root);
    }

    private static Sheet sheet(String name, String rows) {
        return Sheet.of(
                name,
                Arrays.stream(rows.split("\\|"))
                        .map(row -> Arrays.stream(row.split(",", -1))
                                .map(Cell::typed)
                                .toList())
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"order-lines, 35", "zero-quantity-row, 40", "routing-table-as-products, 60", "quantity-done, 200"})
    void theFaultsOfTheLastReleaseAreCured(String name, int makespan) {
        assertThat(plant.run(Samples.TABLE_FAULTS.resolve(name), "").ok().out())
                .contains("makespan     " + makespan + "\n");
    }

    @Test
    void aRunTimeBesideASetupAndAQuantityTakesOneFlag() {
        Path shop = Samples.TABLE_FAULTS.resolve("setup-and-run-columns");
        assertThat(plant.run(shop, "").expect(2).err()).contains("--column \"Time each=Run time\"");
        Exit byPiece = plant.run(shop, "--column {}", "Time each=Run time").ok();
        assertThat(byPiece.out()).contains("makespan     345\n");
        assertThat(byPiece.err()).contains("'Run time' is for a piece");
        assertThat(plant.run(shop, "--column {}", "Time=Run time").ok().err())
                .contains("'Run time' is for the whole order, not for a piece");
    }

    @Test
    void aSettingsFileAndStandingTablesReadEveryLaterWorkbook() {
        plant.write("machines", MACHINES).write("jobs", "Job,Cut,Pack|Old,1,1");
        Path settings = plant.beside(
                "erp.csv",
                "With,shop|jobs sheet,Aufträge *|Job column,Auftrag+Pos|Stage column,Platz|Column,Time=Dauer (Std)|Unit,minutes");
        for (String day : List.of("11.01.", "12.01.")) {
            Path export = root.resolve("export.xlsx");
            WorkbookWriter.write(
                    export,
                    List.of(
                            sheet("Setup notes", "From,To|me,you"),
                            sheet("Mails", "From,To|me,you"),
                            sheet("Aufträge " + day, "Auftrag,Pos,Platz,Dauer (Std)|7,10,Cut,1.5|7,20,Pack,2")));

            assertThat(plant.run(export, "--settings {}", settings).ok().err())
                    .contains(
                            "jobs from 'Aufträge " + day + "'",
                            "not read: 'Mails'",
                            "'Dauer (Std)' converted from hours");
            assertThat(plant.plan()).containsExactly("7/10 Saw 1 0-90", "7/20 Packer 0-120");
        }
    }

    @Test
    void flagsGoBeforeTheSettingsFileAndThatBeforeTheStandingSettings() {
        plant.write("machines", "Stage,Machine|Cut,Saw").write("settings", "Per,10");
        Path export = plant.beside("today.csv", "Job,Stage,Qty,Time each|A,Cut,1000,2");
        Path settings = plant.beside("erp.csv", "Per,100");
        plant.run(export, "--with {}", plant.shop()).ok();
        assertThat(plant.plan()).containsExactly("A Saw 0-200");
        plant.run(export, "--with {} --settings {}", plant.shop(), settings).ok();
        assertThat(plant.plan()).containsExactly("A Saw 0-20");
        plant.run(export, "--with {} --settings {} --set Per=1,000", plant.shop(), settings)
                .ok();
        assertThat(plant.plan()).containsExactly("A Saw 0-2");
        assertThat(plant.run(
                                export,
                                "--with {} --out {}",
                                plant.shop(),
                                plant.shop().resolve("machines.csv"))
                        .expect(2)
                        .err())
                .contains("would replace");
    }

    @Test
    void tablesThatWereSentToAServerOpenNoOtherFile() {
        plant.beside("other/machines.csv", "Stage,Machine|Cut,Elsewhere");
        plant.write("jobs", "Job,Stage,Time|A,Cut,5").write("settings", "With,../other");
        List<String> warnings = new ArrayList<>();
        assertThat(PlantReader.read(plant.shop(), TableOptions.NONE, warnings::add)
                        .stage(0)
                        .machineName(0))
                .isEqualTo("Elsewhere");
        assertThat(PlantReader.read(plant.shop(), TableOptions.NONE.namingNoPaths(), warnings::add)
                        .stage(0)
                        .machineName(0))
                .isEqualTo("Cut M1");
        assertThat(warnings).anyMatch(warning -> warning.contains("no other file is opened"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Qty,Time each,Per|2500,12,1000 # 30",
                "Qty,Time each,Per|5,12,0 # 60",
                "Qty,Time each,Cycle|9,2,4 # 6",
                "Qty,Time each,Cycle|8,2,4 # 4",
                "Qty,Time each (s),Cycle|9,40,4 # 2",
                "Qty,Rate|90,3 # 30",
                "Qty,Time,Rate (pcs/h)|90,5,60 # 95",
                "Qty,Pieces per hour|30,60 # 30",
                "Qty,Time each (min/1000)|500,8 # 4",
                "Qty,Time,Time each|5,7, # 7",
                "Hours,Note|1.5,x # 90",
                "Duration,Unit|2,h # 120",
                "Setup,ME,Time,Einheit|1,STD,30,MIN # 90",
                "Time,Size|2,S # 2",
                "Time (h),Setup (min)|0:30,5 # 35",
                "Qty,Time,Rate|5,7,high # 7",
                "Qty,Time,Rate (EUR/h)|5,7,60 # 7",
                "Qty,Time each,Cycle|5,7,weekly # 35",
                "Qty,Time,Qty done|10,50,4 # 30",
                "Qty,Time,Time each,Qty done|10,50,2,4 # 62",
                "Time,Hours left|500,2 # 120",
                "Hours left,Note|0.25,x # 15"
            })
    void aStepsTimeFollowsFromItsRow(String columns, int end) {
        String[] rows = columns.split("\\|");
        plant.write("settings", "Unit,minutes")
                .write("jobs", "Job,Stage," + rows[0] + "|A,Cut," + rows[1])
                .solve("");
        assertThat(plant.workLists().get(0)).containsEntry("End", String.valueOf(end));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '#',
            value = {
                "Qty,Time each,X|5,7,weekly # Cycle=X # 'weekly' is no number of pieces",
                "Qty,Time,X|5,7,high # Rate=X # 'high' is no rate",
                "Time,X|7,3 # Rate=X # needs a column Quantity",
                "Qty,Time each,X|5,7,3 # Rate=X # both a rate and a time for each piece",
                "Qty,X|5,0 # Rate=X # has no time",
                "Qty,Time each,Per,X|5,7,100,4 # Cycle=X # either for a cycle or",
                "Time,X|7,soon # Setup=X # 'soon' is not a time",
                "Time,X|7,10a # Sequence=X # no number of a step",
                "Time,X|7,Z9 # Status=X # not known what 'Z9' means",
                "Time,Wait(weeks)|7,3 # Lag=Wait(weeks) # no fixed length",
                "Time,X|7,3 # Job=Job+Y # no table has the column 'Job+Y'"
            })
    void aMappedColumnThatCannotBeReadIsAnError(String columns, String mapping, String message) {
        String[] rows = columns.split("\\|");
        plant.write("jobs", "Job,Stage," + rows[0] + "|A,Cut," + rows[1]);
        assertThat(plant.run("--column " + mapping).expect(2).err()).contains(message);
    }

    @Test
    void headersInDifferentUnitsAreBroughtToMinutesAndOneUnitIsOnlyCounted() {
        Path mixed = plant.beside("mixed.csv", "Job,Cut (h),Pack (min)|A,2,30");
        assertThat(plant.run(mixed, "--machines 1,1").ok().out()).contains("makespan     150\n");
        Path hours = plant.beside("hours.csv", "Job,Cut (h),Pack (h)|A,2,3");
        assertThat(plant.run(hours, "--machines 1,1").ok().out()).contains("makespan     5\n");
    }

    @Test
    void theNameOfAStageOrAMachineWinsOverANewMeaning() {
        plant.write("machines", "Stage,Machine|Rate,R|Cycle,C|Status,S|Oven (h),O")
                .write("settings", "Unit,minutes")
                .write("jobs", "Job,Qty,Rate,Cycle,Status,Oven (h)|A,10,1,2,3,4");
        assertThat(plant.solve("").out()).contains("makespan     10\n");
    }

    @Test
    void aRoutingTableHasItsOwnHeadersAndAnOrderMayNameItsMachines() {
        plant.write("machines", MACHINES)
                .write("Arbeitsplan", "Material,Vorgang,Platz,Rüsten,Stück/h|P,10,Cut,5,120|P,20,Pack,0,60")
                .write("jobs", "Job,Artikel,Qty,Machine|A,P,20,Saw 2")
                .write(
                        "settings",
                        "Unit,minutes|products sheet,Arbeitsplan.csv|Product column,Artikel|products.Product column,Material|Sequence column,Vorgang"
                                + "|Stage column,Platz|Setup column,Rüsten|Rate column,Stück/h")
                .solve("");
        assertThat(plant.plan()).containsExactly("A Saw 2 5-15", "A Packer 15-35");
    }

    @Test
    void aPlantOfOneStageNeedNotNameItAndRatesMayStandByStage() {
        plant.write("machines", "Stage,Machine|Mould,Press")
                .write("products", "Product,Time each,Cycle,Setup|Cap,2,8,15");
        plant.write("jobs", "Job,Product,Qty|A,Cap,20").solve("");
        assertThat(plant.plan()).containsExactly("A Press 15-21");
        plant.write("products", "Product,Mould rate|Cap,4").solve("");
        assertThat(plant.plan()).containsExactly("A Press 0-5");
    }

    @Test
    void twoKeysThatJoinToOneNameAreRefused() {
        plant.write("jobs", "Order,Line,Stage,Time|A/1,2,Cut,5|A,1/2,Cut,5");
        assertThat(plant.run("--column Job=Order+Line").expect(2).err())
                .contains("row 3", "other parts give the key 'A/1/2'");
    }

    @Test
    void oneHeaderMayServeTwoColumnsAndADateMayStandBesideItsTime() {
        plant.write("settings", "Begin,2027-01-11 06:00")
                .write("jobs", "Item,Day,At,Stage,Time|Cap,2027-01-11,06:30,Cut,50");
        assertThat(plant.run("--column Job=Item --column Family=Item --column Due=Day+At")
                        .ok()
                        .out())
                .contains("Cap  late by 20");
        assertThat(plant.workLists().get(0)).containsEntry("Family", "Cap");
    }

    @Test
    void settingsSayWhatAnExportLeavesOpen() throws IOException {
        Path export = Files.writeString(
                root.resolve("export.csv"),
                "工单;Stage;Qty;Std\n-----;;;\nA;切割;1.200;0,005\nTotal 1;;1.200;\n",
                Charset.forName("GBK"));
        Path settings = plant.beside("erp.csv", "Encoding,GBK|Job column,工单|Time each (h) column,Std|Unit,minutes");
        assertThat(plant.run(export, "--settings {}", settings).expect(2).err())
                .contains("'Total 1', in the setting Skip rows");
        assertThat(plant.run(export, "--settings {} --set {}", settings, "Skip rows=Total*,--*")
                        .expect(2)
                        .err())
                .contains("set Decimal");

        plant.run(export, "--settings {} --set {} --set Decimal=comma", settings, "Skip rows=Total*,--*")
                .ok();

        assertThat(Samples.read(root.resolve("plan.csv"))).contains("切割 M1,A,,0,0,360");
    }

    @Test
    void rowsInDifferentUnitsAreBroughtToMinutes() {
        plant.write("jobs", "Job,Stage,Duration,Unit|A,Cut,30,min|B,Cut,2,h");
        assertThat(plant.solve("").out()).contains("makespan     150\n");
        plant.write("jobs", "Job,Stage,Duration,Unit|A,Cut,30,min|B,Cut,2,shifts");
        assertThat(plant.run("").expect(2).err()).contains("row 3", "'shifts' is no unit of time");
    }

    @Test
    void aUnitInCapitalsIsConvertedUnlessItMayBePartOfAName() {
        plant.write("settings", "Unit,minutes").write("jobs", "JOB,CUT (H)|A,2");
        Exit lone = plant.run("--machines 1").ok();
        assertThat(lone.out()).contains("makespan     2\n");
        assertThat(lone.err()).contains("'CUT (H)' is in hours");
        plant.write("machines", "Stage,Machine|Cut,Saw").write("setups", "STAGE,FROM,TO,TIME (H)|Cut,start,*,0.5");
        assertThat(plant.solve("").out()).contains("makespan     150\n");
    }
}
