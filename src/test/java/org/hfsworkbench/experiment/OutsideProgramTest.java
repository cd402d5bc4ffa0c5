package org.hfsworkbench.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.Comparison;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Fingerprint;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;
import org.hfsworkbench.solver.SolverException;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutsideProgramTest {
    private static final String ORDER = "{\"order\": [1, 2, 3, 4], \"rule\": \"arrival\"}";

    @TempDir
    Path folder;

    private Solver script(String text, String... words) {
        return Workbench.program(Stream.concat(
                        Stream.of(
                                "sh",
                                Samples.write(folder.resolve("solver.sh"), text).toString(),
                                "{instance}"),
                        Stream.of(words))
                .toList());
    }

    private static Result solve(Solver solver) {
        return solver.solve(Samples.example(), Budget.seconds(0.25).withThreads(3), 7);
    }

    @Test
    void theWordsReachTheProgramAsTheyAre() {
        Path words = folder.resolve("words");
        Samples.write(
                folder.resolve("solver.sh"),
                "cp \"$1\" " + folder + "/seen.json; shift; printf '%s\\n' \"$@\" >" + words + "; echo '" + ORDER
                        + "'");
        Result result = solve(OutsideProgram.parse(
                "sh " + folder + "/solver.sh {instance} --seed={seed} {time-limit} {threads} '$HOME; *' \"it's\""));
        assertThat(result.schedule()).isPresent();
        assertThat(Samples.read(words).lines()).containsExactly("--seed=7", "0.25", "3", "$HOME; *", "it's");
        assertThat(Fingerprint.of(Workbench.read(folder.resolve("seen.json"))))
                .isEqualTo(Fingerprint.of(Samples.example()));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                "echo out of memory >&2; exit 3 | exit code 3: out of memory",
                "echo done | wrote no result: done",
                "echo '{\"order\": [1], \"rule\": \"arrival\"}' >$2 | J2 is missing",
                "echo '{\"makespan\": 22}' >$2 | no schedule",
                "echo '{\"order\": [1' >$2 | its result: line"
            })
    void aFailureIsRecordedAndTheComparisonGoesOn(String text, String words) {
        assertThat(Comparison.in(folder.resolve("out"))
                        .instance(Samples.example())
                        .solver("mine", script(text, "{output}"))
                        .solver("johnson", Workbench.solver("johnson"))
                        .run())
                .singleElement()
                .asString()
                .contains("mine, run 1", words);
    }

    @ParameterizedTest
    @CsvSource({
        "sleep 600, wait, overran",
        "sleep 600, exit 1, exit code 1",
        "setsid sleep 600, exit 0, wrote no result"
    })
    void noChildOutlivesItsProgram(String start, String end, String fault) {
        Path child = folder.resolve("child");

        assertThatThrownBy(() -> solve(script(start + " & echo $! >" + child + "; " + end)))
                .isInstanceOf(SolverException.class)
                .hasMessageContaining(fault);
        // One that has ended, but that nobody has waited for, has no command.
        Program.waitUntil(
                "the child ends",
                () -> ProcessHandle.of(Long.parseLong(Samples.read(child).strip()))
                        .flatMap(process -> process.info().command())
                        .isEmpty());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            quoteCharacter = '`',
            value = {
                "ga {instance} {sed}; seed",
                "ga {output}; add {instance}",
                "ga '{instance}; never closed",
                "ga {instance} > {output}; without a shell"
            })
    void aFaultyCommandIsRefused(String line, String words) {
        assertThatThrownBy(() -> OutsideProgram.parse(line))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(words);
    }

    @Test
    void aMissingProgramIsNamed() {
        assertThatThrownBy(() -> solve(Workbench.program(List.of(folder + "/absent", "{instance}"))))
                .hasMessageContaining("cannot run " + folder + "/absent");
    }
}
