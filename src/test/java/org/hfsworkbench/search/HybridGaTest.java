package org.hfsworkbench.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.sequences.CostedSequences;
import org.hfsworkbench.search.sequences.Crossover;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Solver;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.Enumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HybridGaTest {
    private static final Solver GA = Workbench.solver("ga");

    @Property(tries = 1000, seed = "9")
    void reachesTheOptimumOfTinyShops(@ForAll long seed) {
        Instance instance = TinyShops.draw(seed);
        long optimum = Enumeration.optimum(instance);
        assertThat(Samples.makespan(GA.solve(instance, Samples.until(optimum, Samples.evaluations(30_000)), 1)))
                .isEqualTo(optimum);
    }

    /** With many stages, the optimum of the smooth cost is often not that of the makespan. */
    @Test
    @Tag("slow")
    void reachesTheOptimumOfFourJobsOnALongLine() {
        for (int seed = 0; seed < 10; seed++) {
            Instance instance =
                    Generator.table6(4, Collections.nCopies(5, 1), 0.1).draw("line", seed);
            long optimum = Enumeration.optimum(instance);
            Budget budget = Samples.until(optimum, Samples.evaluations(200_000));
            assertThat(Samples.makespan(GA.solve(instance, budget, 1))).isEqualTo(optimum);
        }
    }

    @ParameterizedTest
    @CsvSource({"1, 1", "1, 3", "3, 1", "3, 2", "3, 5"})
    void aSeedRepeatsUnderAnEvaluationLimit(int machines, int threads) {
        Instance instance =
                Generator.table6(25, List.of(machines, machines, machines), 0.1).draw("shop", 1);
        LongFunction<List<Operation>> solve =
                seed -> GA.solve(instance, Samples.evaluations(20_000).withThreads(threads), seed)
                        .schedule()
                        .orElseThrow()
                        .operations();
        assertThat(solve.apply(7)).isEqualTo(solve.apply(7)).isNotEqualTo(solve.apply(8));
    }

    /** It would not end for years otherwise. */
    @Test
    void stopsAtTheLowerBoundAndRepeatsThen() {
        Generator.Range none = new Generator.Range(0, 0);
        Instance instance = new Generator(40, List.of(3), new Generator.Range(1, 99), none, none, 0, 0).draw("shop", 1);
        Supplier<Result> solve = () -> GA.solve(
                instance,
                Budget.defaults().withMaxEvaluations(1_000_000_000_000L).withThreads(3),
                1);
        Result first = solve.get();
        assertThat(first.status()).isEqualTo(Status.OPTIMAL);
        assertThat(solve.get().schedule().orElseThrow().operations())
                .isEqualTo(first.schedule().orElseThrow().operations());
    }

    /** The clock here advances with each look at it, so the test does not depend on the machine. */
    @Test
    void anEvaluationLimitFarOutOfReachLeavesThePaceToTheClock() {
        Instance instance = Generator.table6(40, List.of(2, 2, 2), 0.1).draw("shop", 1);
        Supplier<Budget> timed = () -> {
            AtomicLong nanos = new AtomicLong();
            return Budget.seconds(1).withThreads(1).withClock(() -> nanos.addAndGet(500_000));
        };

        long byClock = Samples.makespan(GA.solve(instance, timed.get(), 1));
        assertThat((double) Samples.makespan(GA.solve(instance, timed.get().withMaxEvaluations(1L << 50), 1)))
                .isCloseTo(byClock, within(0.015 * byClock));
    }

    @Test
    void neverReturnsWorseThanItsStart() {
        Instance instance = Generator.table6(30, List.of(2, 2, 2), 0.1).draw("shop", 2);
        Result good = GA.solve(instance, Samples.evaluations(50_000), 1);
        Budget tiny = Samples.evaluations(10);
        assertThat(Samples.makespan(GA.solve(instance, tiny, 1))).isGreaterThan(Samples.makespan(good));
        assertThat(Samples.makespan(
                        GA.solve(instance, tiny.withStart(good.schedule().orElseThrow()), 1)))
                .isLessThanOrEqualTo(Samples.makespan(good));
    }

    @Property(tries = 200, seed = "10")
    void childrenAreCompleteSchedules(@ForAll long seed) {
        Instance instance = TinyShops.draw(seed, 10, 4);
        CostedSequences child = Crossover.child(
                instance,
                new CostedSequences(TinyShops.randomSequences(instance, seed), 0),
                new CostedSequences(TinyShops.randomSequences(instance, seed + 1), seed % 3),
                new Rng(seed));
        assertThat(Checker.violations(instance, child.sequences().toSchedule())).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "carlier, j10c5a2.txt, 88",
        "carlier, j10c5c1.txt, 68",
        "carlier, j10c5d1.txt, 66",
        "carlier, j10c10a1.txt, 139",
        "carlier, j10c10c1.txt, 115",
        "carlier, j15c5c1.txt, 85",
        "carlier, j15c10a1.txt, 236",
        "carlier, j15c10c1.txt, 134",
        "flowshop, ta001.txt, 1278",
        "tours, ftv33.json, 1320"
    })
    void reachesPublishedValues(String set, String file, long published) {
        Instance instance = Workbench.read(Samples.published(set).resolve(file));
        assertThat(Samples.makespan(GA.solve(
                        instance,
                        Samples.until(published, Samples.evaluations(1_500_000).withThreads(2)),
                        1)))
                .isLessThanOrEqualTo(published);
    }

    /** No schedule that keeps one order is shorter than 1081 (Taillard 1993). */
    @Test
    void overtakingBeatsTheBestPermutation() {
        Instance instance = Workbench.read(Samples.published("overtaking").resolve("ta003.json"));
        assertThat(Samples.makespan(GA.solve(
                        instance,
                        Samples.until(1080, Samples.evaluations(1_500_000).withThreads(2)),
                        1)))
                .isLessThan(1081);
    }
}
