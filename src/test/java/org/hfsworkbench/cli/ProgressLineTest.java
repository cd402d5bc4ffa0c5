package org.hfsworkbench.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hfsworkbench.report.TextWidth;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProgressLineTest {
    @ParameterizedTest
    @CsvSource({"60, 59", "'', 59", "0, 59", "30, 29", "200, 79"})
    void theLineFitsTheTerminal(String columns, int width) {
        for (String message : List.of("", "makespan 123456.789, bound 120000.001", "面包".repeat(50))) {
            assertThat(TextWidth.columns(
                            ProgressLine.line("cpsat", 30, 60, " s", message, ProgressLine.width(columns))))
                    .isEqualTo(width);
        }
    }

    @Test
    void sixtyColumnsHoldTheBarTheMakespanAndTheBound() {
        assertThat(ProgressLine.line("auto", 5, 10, " s", "makespan 4321, bound 4200", 59))
                .isEqualTo("auto [=========         ] 5/10 s  makespan 4321, bound 4200");
    }
}
