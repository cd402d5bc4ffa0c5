package org.hfsworkbench.io.benchmark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.bounds.LowerBounds;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BenchmarkReaderTest {
    private static final String TAILLARD =
            "number of jobs, number of machines, initial seed, upper bound and lower bound :\n 3 2 99 20 10\nprocessing times :\n 1 2 3\n 4 5 6\n";

    @TempDir
    Path folder;

    private Path file(String text) {
        return Samples.write(folder.resolve("shop.txt"), text.replace('/', '\n'));
    }

    @ParameterizedTest
    @CsvSource({
        "3/2/2 1/1 4/2 5/3 6, 2",
        "3 2/2 1/1 2 3/4 5 6, 2",
        "3 2 99 20 10/1 2 3/4 5 6, 1",
        "3/2/1 4/2 5/3 6/0 7 8/9 0 1/2 3 0/0 1 1/1 0 1/1 1 0, 1"
    })
    void eachTextLayoutIsRecognised(String text, int firstMachines) {
        Instance instance = Workbench.read(file(text));
        assertThat(instance.stage(0).machineCount()).isEqualTo(firstMachines);
        assertThat(instance.stages().stream()
                        .flatMap(stage -> Stream.of(0, 1, 2).map(stage::leastProcessing)))
                .containsExactly(1, 2, 3, 4, 5, 6);
        assertThat(instance.stage(0).setup(0, 2)).isEqualTo(text.contains("7 8") ? 8 : 0);
    }

    @Test
    void naderisSetupsAreNotAnticipatoryAndTheDiagonalIsInitial() {
        Stage stage = Workbench.read(
                        file(
                                "{\"jobs\": 2, \"stages\": 1, \"machines\": [2], \"processing_times\": [[4], [5]], \"setup_times\": [[[1, 2], [3, 7]]]}"))
                .stage(0);
        assertThat(List.of(stage.setup(0, 1), stage.setup(1, 0), stage.setup(stage.origin(1), 1)))
                .containsExactly(2, 3, 7);
        assertThat(stage.anticipatory(0, 1)).isFalse();
    }

    @Test
    void taillardsFilesHoldTenInstances() {
        Path file = file(TAILLARD.repeat(9) + TAILLARD.replace("4 5 6", "4 5 60"));
        assertThat(Hfs.run("solve {}", file).ok().err()).contains("holds 10 instances", "--index");
        assertThat(Hfs.run("solve {} --index 10 --json", file)
                        .ok()
                        .json()
                        .get("makespan")
                        .asInt())
                .isEqualTo(70);
    }

    @ParameterizedTest
    @CsvSource({
        "3/2/2 1/1 4/2 5, cut off",
        "3 2/2 1/1 2 3/4 5, line 4: found 2 numbers",
        "3 2/2 1/1 2 3/4 5 6/7, more numbers",
        "3 2/2 1/1 2 x/4 5 6, line 3: 'x'",
        "3 2/2 1/1 2 -3/4 5 6, negative",
        "2000000000/2, the limit",
        "20000/100, cut off",
        "3 2/0 1/1 2 3/4 5 6, 0 machines"
    })
    void aFaultNamesItsLine(String text, String message) {
        assertThatThrownBy(() -> Workbench.read(file(text)))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("shop.txt", message);
    }

    @ParameterizedTest
    @ValueSource(strings = {"carlier", "flowshop", "hybrid", "naderi"})
    void noBoundExceedsAPublishedMakespan(String set) {
        Path published = Samples.published(set);
        assertThat(ReferenceFile.read(published.resolve("reference.csv")))
                .isNotEmpty()
                .allSatisfy((name, reference) -> assertThat(
                                (double) LowerBounds.of(Workbench.read(published.resolve(name))))
                        .isBetween(reference / 2, reference));
    }
}
