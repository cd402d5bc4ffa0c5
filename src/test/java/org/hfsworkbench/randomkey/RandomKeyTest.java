package org.hfsworkbench.randomkey;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.heuristic.PriorityRule;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RandomKeyTest {
    private static final int[] PARENT_1 = keys("1.41 2.13 1.23 1.65 2.01 3.27 1.19 1.87 2.61 3.05");
    private static final int[] PARENT_2 = keys("2.12 1.30 2.91 1.04 2.76 1.12 3.42 1.67 2.55 2.10");

    private static int[] keys(String text) {
        return Arrays.stream(text.split(" "))
                .mapToInt(key -> new BigDecimal(key).movePointRight(6).intValueExact())
                .toArray();
    }

    /** The paper prints 1.41 as the second offspring's first gene, for 2.12. */
    @Test
    void figure5() {
        int[] cuts = {1, 3};
        assertThat(Rkgaf.modifiedOx(PARENT_1, PARENT_2, cuts))
                .isEqualTo(keys("1.41 2.30 1.91 1.04 2.76 3.27 1.19 1.87 2.55 3.10"));
        assertThat(Rkgaf.modifiedOx(PARENT_2, PARENT_1, cuts))
                .isEqualTo(keys("2.12 1.13 2.23 1.65 2.01 1.12 3.42 1.67 2.61 2.05"));
    }

    @Test
    void figure6() {
        assertThat(Rkgaf.dualPointMutation(PARENT_1, 1, 4))
                .isEqualTo(keys("1.41 2.01 1.23 1.65 2.13 3.27 1.19 1.87 2.61 3.05"));
    }

    @Test
    void theWholePartIsTheMachineAndTheFractionTheOrder() {
        AllStagesDecoder decoder =
                new AllStagesDecoder(Generator.table5(5, List.of(2, 3)).draw("shop", 1));
        decoder.makespan(PARENT_1);
        assertThat(decoder.sequences().toSchedule().operations().stream()
                        .map(operation -> (operation.machine() + 1) + ":" + (operation.job() + 1)))
                .containsExactly("1:3", "1:1", "1:4", "2:5", "2:2", "1:2", "1:3", "2:4", "3:5", "3:1");
    }

    @Test
    void theRouletteFavoursShortMakespansInProportion() {
        Roulette roulette = new Roulette(
                List.of(new Population.Chromosome(new int[] {1}, 100), new Population.Chromosome(new int[] {0}, 300)));
        Rng random = new Rng(1);
        assertThat(IntStream.range(0, 20_000)
                        .map(spin -> roulette.spin(random)[0])
                        .average()
                        .orElseThrow())
                .isCloseTo(0.75, within(0.01));
    }

    @Test
    void uniformCrossoverTakesTheBiasFromTheFirstParent() {
        int[] ones = IntStream.generate(() -> 1).limit(20_000).toArray();
        int[] child = new Rkgak(new Generations(100, 1, 1), 0.2, 0.01, 0.7)
                .uniformCrossover(ones, new int[ones.length], new Rng(1));
        assertThat(Arrays.stream(child).average().orElseThrow()).isCloseTo(0.7, within(0.01));
    }

    @Property(tries = 100, seed = "6")
    void rkgafStartsFromTheThreeHeuristics(@ForAll long seed) {
        Instance instance = TinyShops.draw(seed, 12, 3);
        long best = Arrays.stream(PriorityRule.values())
                .mapToLong(rule -> rule.sequences(instance).toSchedule().makespan())
                .min()
                .orElseThrow();
        assertThat(Samples.makespan(Workbench.solver("rkgaf").solve(instance, Samples.evaluations(3), seed)))
                .isEqualTo(best);
    }

    @ParameterizedTest
    @ValueSource(strings = {"rkgaf", "rkgak"})
    void generationsImproveOnTheFirstAndASeedRepeats(String name) {
        Instance instance = Generator.table6(15, List.of(2, 2), 0.1).draw("shop", 1);
        Function<String, Result> after = generations ->
                Workbench.solver(name, Map.of("generations", generations)).solve(instance, Budget.defaults(), 3);
        assertThat(Samples.makespan(after.apply("300"))).isLessThan(Samples.makespan(after.apply("0")));
        assertThat(after.apply("50").schedule().orElseThrow().operations())
                .isEqualTo(after.apply("50").schedule().orElseThrow().operations());
    }

    @Test
    void aStallEndsTheRun() {
        AtomicInteger decoded = new AtomicInteger();
        Instance example = Samples.example();
        Population population = new Population(
                Run.begin(example, Budget.defaults(), 1),
                new Generations(4, Integer.MAX_VALUE, 7),
                new Population.Decoder() {
                    @Override
                    public long makespan(int[] keys) {
                        return Math.max(97, 100 - decoded.getAndIncrement());
                    }

                    @Override
                    public Sequences sequences() {
                        return new Sequences(example);
                    }
                });
        population.evolve(() -> population.add(PARENT_1), () -> population.add(PARENT_1));
        assertThat(decoded).hasValue(1 + 3 + 7);
    }
}
