package org.hfsworkbench.io.cells;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Workbooks that a real spreadsheet program has opened and saved. */
class LibreOfficeIT {
    @TempDir
    static Path profile;

    @TempDir
    Path folder;

    private Path resaved(String name) {
        Program.run(
                        folder,
                        "soffice",
                        "-env:UserInstallation=" + profile.toUri(),
                        "--headless",
                        "--convert-to",
                        "xlsx",
                        "--outdir",
                        "saved",
                        name)
                .ok();
        return folder.resolve("saved").resolve(name);
    }

    @Test
    void theBakeryIsStill223() {
        Hfs.run("convert {} --out {}", Samples.BAKERY, folder.resolve("bakery.xlsx"))
                .ok();
        Path workbook = resaved("bakery.xlsx");
        for (String solver : List.of("cpsat", "milp", "ga")) {
            JsonNode result = Hfs.run("solve {} --solver {} --max-evaluations 50000 --json", workbook, solver)
                    .ok()
                    .json();
            assertThat(result.get("makespan").asText()).isEqualTo("223");
            assertThat(result.get("status").asText()).isEqualTo(solver.equals("ga") ? "feasible" : "optimal");
        }
    }

    @Test
    void workListsKeepTheirNamesAndClockTimes() {
        Workbench.write(Samples.awkwardShop(), folder.resolve("shop.json"));
        Hfs.run(
                        "solve {} --solver johnson --begin 2027-01-04T06:00 --out {}",
                        folder.resolve("shop.json"),
                        folder.resolve("plan.xlsx"))
                .ok();
        Hfs.run("verify {} {}", folder.resolve("shop.json"), resaved("plan.xlsx"))
                .ok();
    }

    @Test
    void formulasAndDurationsReadAsTheirSavedValues() throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("orders.xlsx"));
                Workbook workbook = new Workbook(out, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("Orders");
            List<String> header = List.of("Job", "Cut", "Bake", "Pack");
            IntStream.range(0, 4).forEach(column -> sheet.value(2, column, header.get(column)));
            sheet.value(0, 0, "Week 2");
            sheet.formula(3, 0, "CONCATENATE(\"00\",42)");
            sheet.formula(3, 1, "0.1+0.2");
            sheet.formula(3, 2, "TIME(1,10,0)");
            sheet.style(3, 2).format("[h]:mm").set();
            sheet.formula(3, 3, "IF(1=1,\"\",5)");
        }
        JsonNode result = Hfs.run("solve {} --machines 1,1,1 --json", resaved("orders.xlsx"))
                .ok()
                .json();
        assertThat(result.get("makespan").asText()).isEqualTo("70.3");
        assertThat(result.at("/operations/0/job").asText()).isEqualTo("0042");
    }

    @Test
    void theTemplateSavedAgainGivesTheSamePlanWhoseListsPrintAMachineToAPage() throws IOException {
        Hfs.run("template --out {}", folder.resolve("shop.xlsx")).ok();
        String solve = "solve {} --solver ga --max-evaluations 2000 --threads 1 --json --out {}";
        Path plan = folder.resolve("plan.xlsx");
        JsonNode first = Hfs.run(solve, folder.resolve("shop.xlsx"), plan).ok().json();
        Path shop = resaved("shop.xlsx");
        assertThat(Hfs.run(solve, shop, plan).ok().json().get("operations")).isEqualTo(first.get("operations"));
        assertThat(Hfs.run(
                                solve + " --start {} --now 240 --objective changes",
                                shop,
                                folder.resolve("new.xlsx"),
                                resaved("plan.xlsx"))
                        .ok()
                        .json()
                        .at("/measures/changes")
                        .asInt(-1))
                .isZero();
        Hfs.run("verify {} {}", shop, resaved("new.xlsx")).ok();
        try (XSSFWorkbook saved = new XSSFWorkbook(Files.newInputStream(folder.resolve("saved/plan.xlsx")))) {
            XSSFSheet lists = saved.getSheet("Work lists");
            assertThat(lists.getCTWorksheet().isSetAutoFilter()).isTrue();
            assertThat(Arrays.stream(lists.getRowBreaks())
                            .mapToObj(row -> lists.getRow(row + 1).getCell(1).getStringCellValue()))
                    .containsExactly("Table 1", "Table 2", "Table 3", "Autoclave A", "Autoclave B", "Router", "Booth");
        }
    }
}
