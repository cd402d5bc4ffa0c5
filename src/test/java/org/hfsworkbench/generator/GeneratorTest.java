package org.hfsworkbench.generator;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;

class GeneratorTest {
    @Test
    void theRandomNumbersAreSplitMix64AsTheJdkHasIt() {
        assertThat(LongStream.generate(new Rng(42)::nextLong).limit(50).toArray())
                .containsExactly(LongStream.generate(new SplittableRandom(42)::nextLong)
                        .limit(50)
                        .toArray());
    }

    @Test
    void timesFillTheirRangesAndJobsSkipAtTheGivenRate() {
        Instance instance = Generator.table6(400, List.of(1, 2, 3, 4, 5), 0.1).draw("shop", 1);
        Stage stage = instance.stage(1);
        assertThat(instance.stages().stream()
                        .flatMap(any -> Arrays.stream(any.visitors()).mapToObj(any::leastProcessing))
                        .distinct())
                .hasSize(81)
                .contains(20, 100);
        assertThat(IntStream.range(1, 400).map(job -> stage.setup(0, job)).distinct())
                .hasSize(13)
                .contains(12, 24);
        assertThat(IntStream.range(0, 400).map(stage::lagAfter).distinct())
                .hasSize(13)
                .contains(12, 24);
        assertThat(instance.operationCount()).isBetween(1750, 1850);
    }

    /** The stored files pin the draws for every later release. */
    @Test
    void theCommandsInTheInstancesReadmeGiveTheStoredFiles() {
        Matcher row = Pattern.compile("\\| `(\\S+\\.json)` \\| `hfs (generate [^`]+)`")
                .matcher(Samples.read(Path.of("instances/README.md")));
        Map<String, String> commands =
                row.results().collect(Collectors.toMap(match -> match.group(1), match -> match.group(2)));
        assertThat(commands).hasSizeGreaterThanOrEqualTo(14);
        commands.forEach((file, command) ->
                assertThat(Hfs.run(command).ok().out()).as(file).isEqualTo(Samples.read(Path.of("instances", file))));
    }
}
