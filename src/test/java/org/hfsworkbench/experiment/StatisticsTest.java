package org.hfsworkbench.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StatisticsTest {
    /** The vascular graft example of Montgomery's Design and Analysis of Experiments, a randomised block design. */
    private static final double[][] GRAFTS = {
        {90.3, 89.2, 98.2, 93.9, 87.4, 97.9},
        {92.5, 89.5, 90.6, 94.7, 87.0, 95.8},
        {85.5, 90.8, 89.6, 86.2, 88.0, 93.4},
        {82.5, 89.5, 85.6, 87.4, 78.9, 90.7}
    };

    /** From NumPy's eigenvalues of the contrasts, and SciPy's F distribution. */
    @Test
    void sphericityIsCorrectedFor() {
        assertThat(Statistics.anova(GRAFTS).epsilon()).isCloseTo(0.89681, within(1e-5));
        assertThat(Statistics.anova(GRAFTS).correctedP()).isCloseTo(0.0029795, within(1e-6));
    }

    /** From SciPy. */
    @Test
    void rankTestsWithTiesAndZeros() {
        assertThat(RankTests.friedman(GRAFTS).statistic()).isCloseTo(6.457627, within(1e-6));
        assertThat(RankTests.friedman(GRAFTS).p()).isCloseTo(0.091349, within(1e-6));
        assertThat(RankTests.wilcoxon(new double[] {1, 2, -2, 0, 3, 3, -1, 4, 5, 0, 2}, new double[11]))
                .isEqualTo(new RankTests.Wilcoxon(9, 39.5, 5.5, 0.05078125));
        assertThat(RankTests.wilcoxon(
                                IntStream.range(0, 300)
                                        .mapToDouble(i -> i * 7 % 11 - 4.5)
                                        .toArray(),
                                new double[300])
                        .p())
                .isCloseTo(0.0116439, within(1e-6));
    }

    /** One of four is last on all three instances that differ: by chance, 4 times in 4 to the third. */
    @Test
    void fewDifferingInstancesShowNothing() {
        double[][] values = {new double[6], new double[6], new double[6], {0, 0, 0, 1, 2, 3}};
        assertThat(RankTests.friedman(values).shuffledP()).isCloseTo(1.0 / 16, within(0.005));
        assertThat(Statistics.anova(values).epsilon()).isCloseTo(1.0 / 3, within(1e-9));
        assertThat(RankTests.wilcoxon(values[0], values[1]).p()).isEqualTo(1);
    }

    @Test
    void anovaWithBlocks() {
        Statistics.Anova anova = Statistics.anova(GRAFTS);
        assertThat(new double[] {
                    anova.algorithms().sumOfSquares(),
                    anova.instances().sumOfSquares(),
                    anova.residual().sumOfSquares(),
                    anova.algorithms().f()
                })
                .containsExactly(new double[] {178.17, 192.25, 109.89, 8.11}, within(0.005));
        assertThat(anova.algorithms().p()).isCloseTo(0.0019, within(0.00005));
    }

    /** Student's sleep data: a mean difference of 1.58, from 0.70 to 2.46, with p = 0.002833. */
    @Test
    void pairedTestAndInterval() {
        double[] first = {0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0};
        double[] second = {1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4};
        assertThat(Statistics.pairedP(first, second)).isCloseTo(0.002833, within(1e-6));
        assertThat(Statistics.margin(IntStream.range(0, 10)
                        .mapToDouble(i -> second[i] - first[i])
                        .toArray()))
                .isCloseTo(0.88, within(0.001));
    }

    @Test
    void holmMultipliesByTheTestsLeftAndNeverFalls() {
        assertThat(Statistics.holm(new double[] {0.01, 0.04, 0.03, 0.005}))
                .containsExactly(new double[] {0.03, 0.06, 0.06, 0.02}, within(1e-12));
    }

    @Test
    void roundingIsNoDifference() {
        double[] exact = {0.3, 1.2, 2.1, 0.6, 0.9, 1.5};
        double[] rounded = Arrays.stream(exact).map(Math::nextUp).toArray();
        double[][] values = {exact, rounded};

        assertThat(List.of(
                        Statistics.anova(values).correctedP(),
                        Statistics.pairedP(exact, rounded),
                        RankTests.friedman(values).p(),
                        RankTests.wilcoxon(exact, rounded).p()))
                .containsOnly(1.0);
    }

    @Test
    void equalResultsWithDecimalsShowNothingAndKeepTheirDecimals(@TempDir Path folder) {
        Hfs.run(
                        "compare {} --solvers johnson,ga --runs 3 --max-evaluations 10 --out {}",
                        Samples.RESOURCES.resolve("faults/research/dec"),
                        folder)
                .ok();

        assertThat(Samples.read(folder.resolve("rpd-anova.csv"))).contains("solvers,0.00,1,0.00,1.0000");
        assertThat(Samples.read(folder.resolve("rpd-pairs.csv"))).contains("1.0000,not shown");
        assertThat(Samples.read(folder.resolve("instances.csv"))).contains("d0,ga,12.02,12.02,");
    }

    @Test
    void anImportedRunAtTheProvenOptimumHasNoGap(@TempDir Path folder) {
        Hfs.run(
                        "compare instances/sHFS9.json --solvers auto --results {} --out {}",
                        Samples.RESOURCES.resolve("faults/research/mine"),
                        folder)
                .ok();
        assertThat(Samples.read(folder.resolve("instances.csv"))).contains("mine,453,453.0,,0.00,453,");
    }
}
