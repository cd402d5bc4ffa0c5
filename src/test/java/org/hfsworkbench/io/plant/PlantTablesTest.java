package org.hfsworkbench.io.plant;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.io.file.TextFile;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class PlantTablesTest {
    private final String clean = Fingerprint.of(Workbench.read(Samples.BAKERY));

    @TempDir
    Path folder;

    private Path bakery(UnaryOperator<String> change, Charset charset) throws IOException {
        Path target = Files.createDirectories(folder.resolve("bakery"));
        for (Path file : TextFile.list(Samples.BAKERY)) {
            Files.writeString(target.resolve(file.getFileName()), change.apply(Samples.read(file)), charset);
        }
        return target;
    }

    private Path bakery(String right, String wrong) throws IOException {
        return bakery(text -> text.replaceFirst(Pattern.quote(right), wrong.replace("\\n", "\n")), UTF_8);
    }

    private static Arguments form(String name, UnaryOperator<String> change) {
        return Arguments.of(name, change);
    }

    static Stream<Arguments> forms() {
        return Stream.of(
                form("mark", text -> "\uFEFF" + text),
                form("CRLF", text -> text.replace("\n", "\r\n")),
                form("CR", text -> text.replace("\n", "\r")),
                form("tabs", text -> text.replace(',', '\t')),
                form("decimal commas", text -> text.replace(',', ';').replace('.', ',')),
                form("hint", text -> "sep=;\n" + text.replace(',', ';')),
                form("spaces", text -> text.replace(",", " ,\u00A0")),
                form(
                        "capitals",
                        text -> text.lines().findFirst().orElseThrow().toUpperCase(Locale.ROOT)
                                + text.substring(text.indexOf('\n'))),
                form("title", text -> "Week 2; bakery, plan\n\n" + text),
                form("empty rows", text -> text.replace("\n", "\n,,,\n\n")),
                form("empty columns", text -> text.replaceAll("(?m)^(.+)$", ",$1,,")),
                form("quotes", text -> text.replaceAll("[^,\n]+", "\"$0\"")),
                form("durations", text -> text.replace("no,60", "no,1:00").replace("12.5", "0:12:30")),
                form("true and false", text -> text.replace("yes", "TRUE")));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("forms")
    void filesAsPeopleSaveThemReadAsTheCleanOnes(String name, UnaryOperator<String> change) throws IOException {
        assertThat(Fingerprint.of(Workbench.read(bakery(change, UTF_8)))).isEqualTo(clean);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "windows-1252"})
    void accentsSurviveEachEncoding(String charset) throws IOException {
        assertThat(Workbench.read(bakery(text -> text.replace("Brioche", "Brüche €"), Charset.forName(charset)))
                        .jobName(4))
                .isEqualTo("Brüche €");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "0,18,40 | 0,\"1,250\",40 | jobs.csv, row 2, column D (Mixing) | ambiguous",
                "30,8 | 30,8\\nTotal,,,80,180,145,,,150,59 | jobs.csv, row 7, column A | totals row",
                "30,8 | 30,8\\nMinutes,,,80.5,180,145,,,150,59.5 | jobs.csv, row 7, column A | totals row",
                "30,8 | 30,8\\nTotale,,,80.5,,,,,, | jobs.csv, row 7, column A | totals row",
                "oven,Rack oven | oven,Rack | jobs.csv, row 1, column H | did you mean 'Rack oven'?",
                "30,8 | 30,8\\n,,,80,180,145,,,150,59 | jobs.csv, row 7, column A | totals row",
                ",no,,30,8 | ,no | jobs.csv, row 6 | cut off",
                "12.5,30 | 12,5,30 | jobs.csv, row 3 | more cells than the header",
                "Baking lag | Bakng lag | jobs.csv, row 1, column I | did you mean 'Baking lag'?",
                "Deck oven,Rack | Dekc oven,Rack | jobs.csv, row 1, column G | did you mean 'Deck oven'?",
                "lag,Packing | lag,Pakking | jobs.csv, row 1, column J | did you mean 'Packing'?",
                "Baguette | Rye loaf | jobs.csv, row 3 | duplicate of row 2",
                "55,,no | 55,no,no | jobs.csv, row 2, column F | no machine",
                "55,,no | 55,0,no | jobs.csv, row 2, column G | ambiguous",
                "22,,26 | ,,26 | jobs.csv, row 3, column H | skips its stage",
                "Mixing,nuts | Mixng,nuts | setups.csv, row 2, column A | did you mean 'Mixing'?",
                "Mixing,nuts | Mixing,nutz | setups.csv, row 2, column B | did you mean 'nuts'?",
                "Mixing,*,*,5 | Mixing,*,*,5\\nMixing,*,*,6 | setups.csv, row 5 | disagrees with row 4",
                "Mixing,*,*,5 | Mixing,*,*, | setups.csv, row 4, column D | empty",
                "Packing,*,*,4 | `` | stage 'Packing' | from 'rye' to 'wheat'",
                "Mixer,0,wheat | Mixer,0,weat | machines.csv, row 2, column D | did you mean 'wheat'?",
                "45,,yes | 45,,no | machines.csv, row 4, column E | disagrees",
                "45,,yes | soon,,yes | machines.csv, row 4, column C | not a time"
            })
    void aFaultNamesItsCellAndItsCause(String right, String wrong, String place, String cause) throws IOException {
        assertThat(Hfs.run("solve {}", bakery(right, wrong)).expect(2).err()).contains(place, cause);
    }

    @Test
    void errorsOfAllTablesComeAtOnce() throws IOException {
        Path shop = bakery(text -> text.replace(",45,", ",x,").replace("rye,*,10", "rye,*,-1"), UTF_8);
        assertThat(Hfs.run("solve {}", shop).expect(2).err())
                .contains("3 problems", "machines.csv, row 4", "jobs.csv, row 4", "setups.csv, row 6");
    }

    @Test
    void whatIsIgnoredOrDoubtfulIsNamed() throws IOException {
        assertThat(Hfs.run("solve {}", bakery("lag,Packing", "lag,Packing,Customer"))
                        .ok()
                        .err())
                .contains("ignored the column 'Customer'");
        assertThat(Hfs.run("solve {}", bakery("Baguette,wheat", "Baguette,whaet"))
                        .ok()
                        .err())
                .contains("did you mean 'wheat'?");
        assertThat(Hfs.run("solve {}", bakery(text -> text.replace(",wheat,0", ",nut,0"), UTF_8))
                        .ok()
                        .err())
                .contains("did you mean 'nuts'?");
        assertThat(Hfs.run("solve {}", bakery("oven,45", "oven,06:45")).ok().err())
                .contains("not a time of day");
    }

    @Test
    void fileNamesMayVaryInCaseButAMisspeltOneIsRefused() throws IOException {
        Path shop = bakery("", "");
        Path renamed = Files.move(shop.resolve("setups.csv"), shop.resolve("Setups .CSV"));
        assertThat(Fingerprint.of(Workbench.read(shop))).isEqualTo(clean);
        Files.move(renamed, shop.resolve("changeovers.csv"));
        assertThatThrownBy(() -> Workbench.read(shop)).hasMessageContaining("did you mean 'setups'?");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "setups.csv | '' | the table is empty",
                "setups Mixing.csv | From,rye,wheat/rye,,/wheat,, | no times",
                "Mixing setups.csv | ,rye/rye,1 | did you mean 'setups'?",
                "setups Mixing.xlsx | x | must be CSV",
                "setups Mixing.csv | To (down) From (across),rye/rye,1 | rows are 'to'"
            })
    void setupsNeverVanishInSilence(String name, String text, String message) throws IOException {
        Path shop = bakery("", "");
        Samples.write(shop.resolve(name), text.replace('/', '\n'));
        assertThat(Hfs.run("solve {}", shop).expect(2).err()).contains(name, message);
    }

    @Test
    void aPointBeforeThreeDigitsIsAmbiguousInATabFileOfWholeNumbers() {
        Path jobs = Samples.write(folder.resolve("orders.csv"), "Job\tCut\nA\t1.250\n");
        assertThat(Hfs.run("solve {} --machines 1", jobs).expect(2).err()).contains("ambiguous");
    }

    @Test
    void aMatrixSaysTheSameAsRows() throws IOException {
        Path shop = bakery(text -> text.replaceAll("(?m)^Mixing,(nuts|rye|\\*),.*\n", ""), UTF_8);
        Samples.write(
                shop.resolve("setups mixing.csv"),
                "Changeovers in minutes\n,rye,wheat,nuts\nrye,-,12,5\nwheat,5,,5\nnuts,35,35,0\n");
        assertThat(Fingerprint.of(Workbench.read(shop))).isEqualTo(clean);
    }

    @Test
    void aLoneJobsTableTakesItsTimeColumnsAsStages() {
        Path jobs =
                Samples.write(folder.resolve("orders.csv"), "Job;Customer;Cut;Cut lag;Bake\n0042;Kim;1,5;2;1,250\n");
        JsonNode result = Hfs.run("solve {} --machines 1,2 --json", jobs).ok().json();
        assertThat(result.get("makespan").asDouble()).isEqualTo(4.75);
        assertThat(result.at("/operations/0/job").asText()).isEqualTo("0042");
        assertThat(Hfs.run("solve {} --machines 1", jobs).expect(2).err()).contains("[Cut, Bake]");
    }

    private Path workbook(Consumer<Worksheet> secondRow) throws IOException {
        try (OutputStream out = Files.newOutputStream(folder.resolve("orders.xlsx"));
                Workbook workbook = new Workbook(out, "test", null)) {
            Worksheet sheet = workbook.newWorksheet("Sheet1");
            sheet.value(0, 0, "Job");
            sheet.value(0, 1, "Cut");
            sheet.value(0, 2, "Bake");
            sheet.value(1, 0, 42);
            sheet.style(1, 0).format("0000").set();
            sheet.value(1, 2, "2.5");
            secondRow.accept(sheet);
        }
        return folder.resolve("orders.xlsx");
    }

    @ParameterizedTest
    @CsvSource({"h:mm, 92.5", "[h]:mm:ss, 92.5", "'[mm]', 92.5"})
    void durationCellsPaddedNumbersAndNumbersAsTextReadAsShown(String format, double makespan) throws IOException {
        JsonNode result = Hfs.run("solve {} --machines 1,1 --json", workbook(sheet -> {
                    sheet.value(1, 1, 0.0625);
                    sheet.style(1, 1).format(format).set();
                }))
                .ok()
                .json();
        assertThat(result.get("makespan").asDouble()).isEqualTo(makespan);
        assertThat(result.at("/operations/0/job").asText()).isEqualTo("0042");
    }

    @Test
    void aDateOrAFormulaWithNoValueIsNoTime() throws IOException {
        assertThat(Hfs.run("solve {} --machines 1,1", workbook(sheet -> sheet.formula(1, 1, "1+1")))
                        .expect(2)
                        .err())
                .contains("sheet 'Sheet1', row 2, column B", "no saved value");
        assertThat(Hfs.run("solve {} --machines 1,1", workbook(sheet -> {
                            sheet.value(1, 1, 46_154);
                            sheet.style(1, 1).format("d-mmm").set();
                            sheet.value(2, 0, "B");
                            sheet.value(2, 1, 5);
                        }))
                        .expect(2)
                        .err())
                .contains("row 2, column B", "the date 2026-05-12");
    }

    @ParameterizedTest
    @ValueSource(strings = {"shop.xlsx", "tables"})
    void convertingThereAndBackLosesNothingOrSaysSo(String name) {
        for (int seed = 0; seed < 80; seed++) {
            Instance instance = seed == 0
                    ? Samples.awkwardShop()
                    : seed == 1 ? Workbench.read(Samples.BAKERY) : TinyShops.draw(seed);
            Path target = folder.resolve(seed + name);
            if (instance.stages().stream()
                    .anyMatch(stage -> stage.anticipatoryFlag().variesByPair())) {
                assertThatThrownBy(() -> Workbench.write(instance, target)).hasMessageContaining("would be lost");
            } else {
                Workbench.write(instance, target);
                assertThat(Fingerprint.of(Workbench.read(target))).isEqualTo(Fingerprint.of(instance));
            }
        }
    }
}
