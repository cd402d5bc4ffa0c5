package org.hfsworkbench.io.cells;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.dates.Dates;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cells that look like one thing and hold another. */
class CellFaultsTest {
    private static final Path CELLS = Samples.RESOURCES.resolve("faults/cells");

    @TempDir
    Path folder;

    private static Exit solve(Object file, String options) {
        return Hfs.run("solve {} --json " + options, CELLS.resolve(file.toString()));
    }

    private Path edited(String workbook, String from, String to) throws IOException {
        Path copy = Files.copy(CELLS.resolve(workbook), folder.resolve(workbook));
        try (FileSystem zip = FileSystems.newFileSystem(copy);
                Stream<Path> parts = Files.walk(zip.getPath("xl"))) {
            for (Path part : parts.filter(Files::isRegularFile).toList()) {
                Files.writeString(part, Files.readString(part).replace(from, to));
            }
        }
        return copy;
    }

    @Test
    void aFormulaThatWasNeverCalculatedIsNoSkip() {
        assertThat(solve("formula-zero.xlsx", "").expect(2).err()).contains("row 3, column C", "no saved value");
    }

    @Test
    void aValueThatTheWriterSuppliedIsTakenWithAWarning() throws IOException {
        Exit exit = solve(edited("formula-zero.xlsx", "</f><v>0<", "</f><v>120<"), "")
                .ok();
        assertThat(exit.json().get("makespan").asInt()).isEqualTo(190);
        assertThat(exit.err()).contains("the formulas in C3 may hold old values");
    }

    @Test
    void aCalculatedZeroStillSkipsTheStage() throws IOException {
        Exit exit = solve(edited("formula-zero.xlsx", " fullCalcOnLoad=\"1\"", ""), "")
                .ok();
        assertThat(exit.json().get("makespan").asInt()).isEqualTo(70);
        assertThat(exit.complaints()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(ints = {20, 21, 32, 33, 34, 35, 45, 46, 52, 53, 55, 56, 75, 76})
    void aBuiltInFormatOfTimesMakesADuration(int id) throws IOException {
        Instance shop = Workbench.read(edited("format-32.xlsx", "numFmtId=\"32\"", "numFmtId=\"" + id + "\""));
        assertThat(shop.stage(1).processing(0, 0)).isEqualTo(180);
    }

    /** The plan begins at 06:00 on the day that is due. */
    @ParameterizedTest
    @ValueSource(ints = {14, 15, 27, 28, 29, 30, 31, 34, 35, 36, 50, 51, 52, 53, 54, 55, 56, 57, 58, 71, 81})
    void aBuiltInFormatOfDatesMakesADayThatIsDueAtItsEnd(int id) throws IOException {
        assertThat(Workbench.read(edited("format-31.xlsx", "numFmtId=\"31\"", "numFmtId=\"" + id + "\""))
                        .due(0))
                .hasValue(18 * 60);
    }

    @Test
    void midnightThatIsShownIsThatMoment() {
        Exit exit = solve("midnight.xlsx", "").expect(1);
        assertThat(exit.json().get("reasons").toString()).contains("its deadline is 2027-01-12 00:00");
        assertThat(exit.err()).contains("is the beginning of that day");
    }

    @Test
    void aDateThatShowsOnlyItsTimeIsStillADate() {
        assertThat(Workbench.read(CELLS.resolve("shown-as-time.xlsx")).due(0)).hasValue(15);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "quantity-thousands-dot | '12.000' is read as 12, and so on in this column; if the mark separates thousands, write 12000",
                "per-piece-mm-ss | 45 seconds are 0:00:45",
                "time-zone-due | has the time zone Z"
            })
    void aCellThatMayMeanSomethingElseIsNamed(String name, String warning) {
        assertThat(solve(name, "").ok().err()).contains(warning);
    }

    @ParameterizedTest
    @CsvSource({"800, true", "0.5, false"})
    void aTimeWithThreeDecimalsIsInDoubtUnlessAnotherNumberShowsTheMark(String other, boolean warns) {
        Path jobs = Samples.write(folder.resolve("jobs.csv"), "Job,Cut\nA,1.250\nB," + other);
        assertThat(solve(jobs, "--machines 1").ok().err().contains("write 1250"))
                .isEqualTo(warns);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "T06:00:00+01:00",
                " 06:00 CET",
                " 6:00 AM EST",
                "T06:00:00.000-0500",
                " 06:00 UTC+1",
                " 06:00 Europe/Berlin"
            })
    void everyWayToWriteAZoneIsNamedAsTheCause(String time) {
        assertThatThrownBy(() -> Dates.parse("2027-01-12" + time)).hasMessageContaining("has the time zone");
    }

    @Test
    void aWeightMayHaveAnExponent() {
        Path jobs = Samples.write(folder.resolve("jobs.csv"), "Job,Cut,Weight\nA,5,3E+00");
        assertThat(solve(jobs, "--machines 1")
                        .ok()
                        .json()
                        .at("/measures/flowTime")
                        .asInt())
                .isEqualTo(15);
    }

    @ParameterizedTest
    @ValueSource(strings = {"x;=2+2", "x\t@A1", "x;\"=1", "x;'+1", "x\n=1", "=1;-2", "plain; text"})
    void noDelimiterUncoversAFormulaAndTheTextReadsBack(String name) {
        Path file = folder.resolve("names.csv");
        CsvFiles.write(file, List.of(List.of("Job", "Stage"), List.of("A", name)));

        assertThat(Samples.read(file).split("[,;\t\n]")).noneMatch(cell -> cell.matches("\"*[=+@-].*"));
        assertThat(CsvFiles.read(file, Capacity.TABLES, warning -> {})
                        .rows()
                        .get(1)
                        .at(1)
                        .text())
                .isEqualTo(name);
    }

    @Test
    void aNameWithASemicolonIsQuotedInAWorkListThatStaysValid() {
        Path plan = folder.resolve("p.csv");
        solve("semicolon.csv", "--machines 1,1 --out " + plan).ok();

        assertThat(Samples.read(plan)).contains("\"x;'=2+2\"");
        Hfs.run("verify {} {} --machines 1,1", CELLS.resolve("semicolon.csv"), plan)
                .ok();
    }
}
