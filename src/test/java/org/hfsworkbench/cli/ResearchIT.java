package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.Comparison;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.testing.Program;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With Python and pdfLaTeX. */
class ResearchIT {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void theExampleGaTimesItsSchedulesAsTheRulesDo(int variant) {
        Hfs.run(
                        "compare {} instances/n30-g4-m2.json --variant {} --solvers johnson --program {} --time-limit 0.5 --out {}",
                        Samples.EXAMPLE,
                        variant,
                        "py=python3 docs/examples/ga.py {instance} {seed} {time-limit} {output}",
                        folder)
                .ok();
        assertThat(Samples.read(folder.resolve("solvers.csv"))).contains("py,2/2,");
    }

    @Test
    void theTablesCompileWhateverTheNames() {
        Comparison comparison = Comparison.in(folder)
                .solver("[my_ga] 100%", Workbench.solver("sptch"))
                .solver("*\\input{x} & --b", Workbench.solver("johnson"))
                .runs(2);
        List<String> names = Stream.concat(
                        Samples.AWKWARD_NAMES.stream(),
                        Stream.of("M\u00fcller \u0141\u00f3d\u017a \u4e2d ~^#$ <a|b> !` \"q\"", "[1]"))
                .toList();
        IntStream.range(0, 45)
                .forEach(seed -> comparison.instance(
                        Generator.table5(4, List.of(1, 2)).draw(names.get(seed % names.size()) + seed, seed)));
        assertThat(comparison.run()).isEmpty();
        Program.run(folder, "pdflatex", "-interaction=nonstopmode", "-halt-on-error", "-no-shell-escape", "tables.tex")
                .ok();
        assertThat(Program.run(folder, "pdftotext", "-layout", "tables.pdf", "-")
                        .ok()
                        .out())
                .contains("*\\input{x} & --b", "100%", "(U+4E2D)", "<a|b>", "continued");
    }
}
