package org.hfsworkbench.exact.milp;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;

class PaperModelTest {
    /** So neither a big-M value nor a strengthening row cuts off any earliest-start schedule within the horizon. */
    @Property(tries = 500, seed = "17")
    void anyScheduleSatisfiesEveryRow(@ForAll long seed, @ForAll boolean strengthen) {
        Instance instance = seed % 2 == 0
                ? TinyShops.draw(seed, 7, 3)
                : TinyShops.withDueDates(seed, 7)
                        .withObjective(TinyShops.objective(seed).split(",", 2)[0]);
        Sequences sequences = TinyShops.randomSequences(instance, seed);
        PaperModel paper = new PaperModel(
                instance,
                false,
                strengthen
                        ? new Strengthening(instance, 0, sequences.toSchedule().makespan())
                        : null,
                GoalRows.forFile(instance));
        long[] values = paper.valuesOf(sequences);
        LinearModel model = paper.rows();
        assertThat(model.variables())
                .allMatch(variable ->
                        values[variable.column()] >= variable.lower && values[variable.column()] <= variable.upper);
        for (LinearModel.Row row : model.rows()) {
            long sum = IntStream.range(row.first(), row.end())
                    .mapToLong(term -> model.coefficient(term)
                            * values[model.variable(term).column()])
                    .sum();
            assertThat(sum)
                    .as(row.name())
                    .isBetween(
                            row.sense() == LinearModel.Sense.AT_MOST ? Long.MIN_VALUE : row.side(),
                            row.sense() == LinearModel.Sense.AT_LEAST ? Long.MAX_VALUE : row.side());
        }
    }

    /** Stage 1: 12 of work and setups of at most 5, 5, 5, 7. Stage 2: 10 of work, setups 7, 8, 4, 6 and four lags of 6. */
    @Test
    void bigMOfTheExampleFollowsEquation14() {
        assertThat(Horizon.byStage(Samples.example())).containsExactly(34, 34 + 10 + 25 + 24);
    }
}
