package org.hfsworkbench.io.cells;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    @TempDir
    Path folder;

    private static Exit solve(Object file, String options) {
        return Hfs.run("solve {} --json " + options, Samples.TABLE_FAULTS.resolve(file.toString()));
    }

    /** Rows with cells between bars, and ranges such as {@code A1:B2} to merge. */
    private Path workbook(String rows, String... merges) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("orders.xlsx"));
                Workbook workbook = new Workbook(out, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            List<String[]> cells = rows.lines().map(line -> line.split("\\|")).toList();
            for (int row = 0; row < cells.size(); row++) {
                for (int column = 0; column < cells.get(row).length; column++) {
                    sheet.value(row, column, cells.get(row)[column]);
                }
            }
            for (String range : merges) {
                sheet.range(range.charAt(1) - '1', range.charAt(0) - 'A', range.charAt(4) - '1', range.charAt(3) - 'A')
                        .merge();
            }
        }
        return folder.resolve("orders.xlsx");
    }

    private Path zip(String name, Map<String, byte[]> entries) throws IOException {
        try (ZipOutputStream out = new ZipOutputStream(Files.newOutputStream(folder.resolve(name)))) {
            for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
                out.putNextEntry(new ZipEntry(entry.getKey()));
                out.write(entry.getValue());
            }
        }
        return folder.resolve(name);
    }

    private Path rewritten(Path workbook, int pictures, UnaryOperator<String> change) throws IOException {
        Map<String, byte[]> entries = new LinkedHashMap<>();
        IntStream.range(0, pictures).forEach(number -> entries.put("xl/media/image" + number + ".png", new byte[1]));
        try (ZipFile in = new ZipFile(workbook.toFile())) {
            for (ZipEntry entry : Collections.list(in.entries())) {
                entries.put(
                        entry.getName(),
                        change.apply(new String(in.getInputStream(entry).readAllBytes(), UTF_8))
                                .getBytes(UTF_8));
            }
        }
        return zip("changed.xlsx", entries);
    }

    /** Each is Johnson's rule on two jobs, or one job's sum. */
    @ParameterizedTest
    @CsvSource({"merged-time.xlsx, 70", "merged-stage.xlsx, 45", "iso-date.xlsx, 40"})
    void mergedCellsCountForAllTheirRowsAndIsoDatesAreRead(String name, int makespan) {
        assertThat(solve(name, "").ok().json().get("makespan").asInt()).isEqualTo(makespan);
    }

    @ParameterizedTest
    @CsvSource({
        "'Job|Times\n|Cut|Weld\nA|10|20', A1:A2 B1:C1, 30",
        "'Job|Cut|Weld\n2nd shift\nA|10|20', A2:C2, 30",
        "'Job|Cut||Weld\nA|10||20', B1:C1 B2:C2, 30",
        "'Job|Cut|Weld\nA|10|20\n\nB|1|2', A2:A3 B2:B3 C2:C3, 31",
        "'Week 2\nJob|Cut|Weld\nA|10|99', A1:C1 B3:C3, 20"
    })
    void mergedLayoutsReadAsTheyLook(String rows, String merges, int makespan) throws IOException {
        Exit exit = solve(workbook(rows, merges.split(" ")), "--machines 1,1").ok();
        assertThat(exit.json().get("makespan").asInt()).isEqualTo(makespan);
        assertThat(exit.err().contains("merged across columns")).isEqualTo(makespan == 20);
    }

    @Test
    void whatIsHiddenIsReadAndNamed() throws IOException {
        assertThat(solve("filtered.xlsx", "").ok().err()).contains("sheet 'jobs': read the hidden row 3");
        Path hidden = rewritten(
                workbook("Job|Cut|Weld\nA|1|2"),
                1200,
                xml -> xml.replaceFirst(
                        "(<cols>.*</cols>)?<sheetData>",
                        "<cols><col min=\"3\" max=\"9\" hidden=\"1\"/></cols><sheetData>"));
        assertThat(solve(hidden, "--machines 1,1").ok().err()).contains("the hidden column C ");
    }

    @Test
    void escapesAreDecodedOnceAndWrittenWhereNeeded() {
        assertThat(solve("escaped-name.xlsx", "--machines 1,1").ok().json().findValuesAsText("job"))
                .containsOnly("j2", "j3", "j4");
        List<Cell> names = Cell.texts(List.of("a_x0041_", "_x005F_x0041_", "bell\u0007", "a\r\nb", "#N/A"));
        WorkbookWriter.write(folder.resolve("names.xlsx"), List.of(Sheet.of("names", List.of(names))));
        assertThat(read(folder.resolve("names.xlsx")).get(0).rows().get(0).cells())
                .isEqualTo(names);
    }

    private static List<Sheet> read(Path file) {
        return SheetFiles.read(file, Capacity.TABLES, Optional.empty(), Optional.empty(), warning -> {});
    }

    @Test
    void aStrictOrTightlyPackedWorkbookIsTheSameShop() throws IOException {
        Path bakery = Samples.RESOURCES.resolve("format1/workbook.xlsx");
        List<UnaryOperator<String>> changes = List.of(
                xml -> xml.replace(
                                "schemas.openxmlformats.org/spreadsheetml/2006/main",
                                "purl.oclc.org/ooxml/spreadsheetml/main")
                        .replace(
                                "schemas.openxmlformats.org/officeDocument/2006/relationships",
                                "purl.oclc.org/ooxml/officeDocument/relationships"),
                xml -> xml.replace("<sheetData>", " ".repeat(2_000_000) + "<sheetData>"));
        for (UnaryOperator<String> change : changes) {
            assertThat(Fingerprint.of(Workbench.read(rewritten(bakery, 0, change))))
                    .isEqualTo(Fingerprint.of(Workbench.read(Samples.BAKERY)));
        }
    }

    @Test
    void aWorkbookWithNoStylesIsRead() throws IOException {
        Path plain = rewritten(
                workbook("Job|Cut\nA|7"),
                0,
                xml -> xml.replaceAll("<(Override|Relationship) [^>]*styles[^>]*>| s=\"\\d+\"", ""));
        try (FileSystem zip = FileSystems.newFileSystem(plain)) {
            Files.delete(zip.getPath("xl/styles.xml"));
        }
        assertThat(solve(plain, "--machines 1").ok().json().get("makespan").asInt())
                .isEqualTo(7);
    }

    @Test
    void otherKindsOfSpreadsheetAreNamedWithTheCure() throws IOException {
        Map.of(
                        Files.write(folder.resolve("a.xls"), HexFormat.of().parseHex("d0cf11e0a1b11ae1")),
                        "an old .xls",
                        zip("b.xlsb", Map.of("xl/workbook.bin", new byte[1])),
                        "a binary .xlsb",
                        zip("c.xlsx", Map.of("content.xml", new byte[1])),
                        "such as .ods")
                .forEach((file, kind) ->
                        assertThat(solve(file, "").expect(2).err()).contains(kind, "save it as .xlsx"));
    }
}
