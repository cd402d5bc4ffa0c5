package org.hfsworkbench.heuristic;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.testing.Enumeration;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriorityRuleTest {
    /** Least setups into J1 to J4 are 2, 1, 1, 1 at both stages, and the lags into stage 2 are 2, 3, 1, 6. */
    @Test
    void modifiedTimesOfThePapersExample() {
        Instance example = Samples.example();
        assertThat(IntStream.range(0, 4)
                        .mapToObj(job -> PriorityRule.modifiedTimes(example, job))
                        .toArray(long[][]::new))
                .isDeepEqualTo(new long[][] {{8, 4}, {4, 5}, {3, 5}, {2, 8}});
    }

    /**
     * J4, J3, J2, J1 end stage 1 at 8, 15, 19, 30 and are ready at 14, 16, 22, 32. J4 takes machine 1; J3 ends sooner
     * on machine 2; J2 would end at 26 on either, and J1 at 34 on either, so both take the lower index.
     */
    @Test
    void sptchOnThePapersExampleStepByStep() {
        assertThat(PriorityRule.SPTCH.sequences(Samples.example()).toSchedule().operations())
                .containsExactly(
                        new Operation(3, 0, 0, 7, 8),
                        new Operation(2, 0, 0, 13, 15),
                        new Operation(1, 0, 0, 16, 19),
                        new Operation(0, 0, 0, 24, 30),
                        new Operation(3, 1, 0, 14, 16),
                        new Operation(1, 1, 0, 24, 26),
                        new Operation(0, 1, 0, 32, 34),
                        new Operation(2, 1, 1, 16, 20));
    }

    /**
     * Johnson: half sums A 3|7, B 1|7, C 5|10 are set U; D 6|3 and E 2|2 are set V. SPTCH: first times 3, 1, 5, 6, 2.
     * Palmer: slopes 3, 1, -1, -4, -1. The last machine then ends at 8 14 19 21 22, 8 9 15 21 23 and 10 12 19 20 22.
     */
    @ParameterizedTest
    @CsvSource({"JOHNSON, BACDE, 22", "SPTCH, BEACD, 23", "PALMER, ABCED, 22"})
    void eachRuleOnAShopWhereTheyDiffer(PriorityRule rule, String order, long makespan) {
        InstanceBuilder shop = Instance.builder("shop");
        Stream.of("S1", "S2", "S3").forEach(name -> shop.stage(name, 1));
        shop.job("A", 3, 1, 6);
        shop.job("B", 1, 5, 2);
        shop.job("C", 5, 6, 4);
        shop.job("D", 6, 1, 2);
        shop.job("E", 2, 1, 1);
        Instance instance = shop.build();
        assertThat(Arrays.stream(rule.order(instance))
                        .mapToObj(instance::jobName)
                        .collect(Collectors.joining()))
                .isEqualTo(order);
        assertThat(rule.sequences(instance).toSchedule().makespan()).isEqualTo(makespan);
    }

    @Property(tries = 60, seed = "4")
    void johnsonIsOptimalOnAPlainTwoMachineShop(@ForAll long seed) {
        Generator.Range none = new Generator.Range(0, 0);
        Instance instance =
                new Generator(5, List.of(1, 1), new Generator.Range(1, 20), none, none, 0, 0).draw("plain", seed);
        assertThat(PriorityRule.JOHNSON.sequences(instance).toSchedule().makespan())
                .isEqualTo(Enumeration.optimum(instance));
    }
}
