package org.hfsworkbench.experiment;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class StatisticsTest {
    /** The vascular graft example of Montgomery's Design and Analysis of Experiments, a randomised block design. */
    @Test
    void anovaWithBlocks() {
        Statistics.Anova anova = Statistics.anova(new double[][] {
            {90.3, 89.2, 98.2, 93.9, 87.4, 97.9},
            {92.5, 89.5, 90.6, 94.7, 87.0, 95.8},
            {85.5, 90.8, 89.6, 86.2, 88.0, 93.4},
            {82.5, 89.5, 85.6, 87.4, 78.9, 90.7}
        });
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
}
