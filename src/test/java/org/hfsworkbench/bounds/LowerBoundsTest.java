package org.hfsworkbench.bounds;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.testing.Enumeration;
import org.hfsworkbench.testing.PlantEnumeration;
import org.hfsworkbench.testing.TinyPlants;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Tag("slow")
class LowerBoundsTest {
    @Property(tries = 1500, seed = "2")
    void noBoundExceedsTheOptimum(@ForAll long seed) {
        Instance instance = TinyShops.draw(seed);
        long optimum = Enumeration.optimum(instance);
        assertThat(LowerBounds.of(instance, () -> true)).isLessThanOrEqualTo(LowerBounds.of(instance));
        assertThat(LowerBounds.of(instance)).isLessThanOrEqualTo(optimum);
    }

    /** Lines with many jobs to a machine, where the ramps are at work. */
    @Property(tries = 150, seed = "4")
    void noBoundExceedsTheOptimumOfALine(@ForAll long seed, @ForAll Variant variant) {
        List<Integer> machines = seed % 3 == 0 ? List.of(1, 2) : seed % 3 == 1 ? List.of(2, 1) : List.of(1, 1, 1);
        Instance instance = new Generator(
                        machines.size() == 2 ? 5 : 4,
                        machines,
                        new Generator.Range(1, 30),
                        new Generator.Range(0, 12),
                        new Generator.Range(0, 5),
                        0.1,
                        0)
                .draw("line", seed)
                .withVariant(variant);
        assertThat(LowerBounds.of(instance)).isLessThanOrEqualTo(Enumeration.optimum(instance));
    }

    @Property(tries = 300, seed = "5")
    void noBoundExceedsTheOptimumOfAStageWithShifts(@ForAll long seed) {
        Instance instance = TinyPlants.draw(seed, 4, List.of(seed % 2 == 0 ? 1 : 2))
                .withObjective(List.of("tardiness", "late-jobs", "max-tardiness", "flow-time")
                        .get(Math.floorMod(seed >> 1, 4)));

        double bound = Bounds.of(instance, () -> false).ranks()[0];

        PlantEnumeration.optimum(instance).forEach(optimum -> assertThat(bound).isLessThanOrEqualTo(optimum));
    }

    /** Six jobs of 4 hours fill three shifts of 8. They end at 4, 8, 28, 32, 52 and 56, and all are due at 4. */
    @ParameterizedTest
    @CsvSource({"tardiness, 156", "late-jobs, 5", "max-tardiness, 52"})
    void aQueueMovesOnlyInOpenTime(String goal, long bound) {
        InstanceBuilder shop = Instance.builder("shop").objective(goal);
        shop.stage("Mix", 1).closed(8, 24, 24);
        IntStream.range(0, 6).forEach(job -> shop.job("J" + job, 4).due(4));

        assertThat(Bounds.of(shop.build(), () -> false).ranks()[0]).isEqualTo(bound);
    }

    /** Each job alone is at the oven after 10, but the second to be mixed comes at 20. */
    @Test
    void theFirstJobsCannotAllArriveAtOnce() {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Mix", 1);
        shop.stage("Bake", 2);
        Stream.of("A", "B", "C", "D").forEach(name -> shop.job(name, 10, 50));
        assertThat(LowerBounds.of(shop.build())).isEqualTo((10 + 20 + 4 * 50) / 2);
    }

    @Test
    void jobsCannotAllFollowTheSameCheapPredecessor() {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Mix", 1).setup(new double[][] {{0, 1, 1}, {9, 0, 9}, {9, 9, 0}});
        Stream.of("A", "B", "C").forEach(name -> shop.job(name, 2));
        assertThat(LowerBounds.of(shop.build())).isEqualTo(6 + 1 + 9);
    }

    @Test
    void oneEarlyJobDoesNotHideHowLateTheOthersAre() {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Mix", 1);
        shop.job("early", 1);
        Stream.of("A", "B", "C").forEach(name -> shop.job(name, 10).release(50));
        assertThat(LowerBounds.of(shop.build())).isEqualTo(50 + 30);
    }

    @Test
    void everyFamilyButOneHasToBeEntered() {
        InstanceBuilder shop = Instance.builder("shop");
        shop.stage("Mix", 1).familySetup("*", "*", 10);
        IntStream.range(0, 600).forEach(job -> shop.job("J" + job, 1).family("F" + job % 3));
        assertThat(LowerBounds.of(shop.build())).isEqualTo(600 + 2 * 10);
    }

    @Property(tries = 200, seed = "3")
    void theAssignmentIsTheCheapestPermutation(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 1 + random.nextInt(6);
        long[][] cost = Stream.generate(() -> random.longs(size, 0, 20).toArray())
                .limit(size)
                .toArray(long[][]::new);
        assertThat(Assignment.leastCost(cost)).isEqualTo(cheapest(cost, 0, 0));
    }

    private static long cheapest(long[][] cost, int row, int used) {
        return IntStream.range(0, cost.length)
                .filter(column -> (used >> column & 1) == 0)
                .mapToLong(column -> cost[row][column] + cheapest(cost, row + 1, used | 1 << column))
                .min()
                .orElse(0);
    }
}
