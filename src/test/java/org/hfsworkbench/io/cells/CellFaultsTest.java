package org.hfsworkbench.io.cells;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.testing.Exit;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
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
}
