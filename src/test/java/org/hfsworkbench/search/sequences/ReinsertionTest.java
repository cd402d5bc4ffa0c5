package org.hfsworkbench.search.sequences;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Variant;
import org.hfsworkbench.testing.PlainPaths;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;

class ReinsertionTest {
    private static final long NO_LIMIT = 1L << 59;

    private static Sequences stored(Paths paths) {
        Sequences plan = new Sequences(paths.instance);
        paths.store(plan);
        return plan;
    }

    private static double plain(Paths paths) {
        return PlainPaths.ofLastJobs(paths.instance, stored(paths), paths.scale.tau());
    }

    /** So wide that no path's weight is lost in the rounding of another's. */
    private static Paths loaded(Instance instance, long seed) {
        Paths paths = new Paths(instance);
        paths.load(
                TinyShops.randomSequences(instance, seed),
                30.0 * instance.scale().ticksPerUnit());
        return paths;
    }

    private static double tolerance(Paths paths) {
        return PlainPaths.tolerance(paths.instance, paths.scale.tau());
    }

    @Property(tries = 1500, seed = "41")
    void atOneStageItFindsTheCheapestGapAndKnowsItsPrice(@ForAll long seed) {
        Paths paths = loaded(TinyShops.draw(seed, 8, 3), seed);
        int index = Math.floorMod(seed, paths.stages.length);
        Chains chains = paths.stages[index];
        boolean[] missing = new boolean[paths.stages.length];
        missing[index] = true;
        RouteFinder finder = new RouteFinder(paths);
        for (int job : chains.stage.visitors()) {
            chains.remove(job);
            double cheapest = Double.POSITIVE_INFINITY;
            for (int machine = 0; machine < chains.origins.length; machine++) {
                for (int gap = chains.origins[machine];
                        gap != Chains.END && chains.stage.mayRun(job, machine);
                        gap = chains.next[gap]) {
                    chains.insert(job, gap, machine);
                    cheapest = Math.min(cheapest, plain(paths));
                    chains.remove(job);
                }
            }
            assertThat(finder.find(job, missing, NO_LIMIT)).isTrue();
            finder.insert();
            assertThat(List.of(finder.promise(), plain(paths))).allSatisfy(closeTo(cheapest, paths));
        }
    }

    private static Consumer<Double> closeTo(double expected, Paths paths) {
        return value -> assertThat(value).isCloseTo(expected, within(tolerance(paths)));
    }

    @Test
    void aWholeRoutesPriceIsExactWhereNoPathMeetsTheJobTwice() {
        int compared = 0;
        for (int seed = 0; seed < 1500; seed++) {
            Paths paths = loaded(TinyShops.draw(seed, 8, 3).withVariant(Variant.ONE), seed);
            RouteFinder finder = new RouteFinder(paths);
            for (int job : paths.jobs) {
                boolean[] missing = new boolean[paths.stages.length];
                IntStream.range(0, missing.length)
                        .filter(index -> paths.stages[index].holds[job])
                        .forEach(index -> {
                            missing[index] = true;
                            paths.stages[index].remove(job);
                        });
                assertThat(finder.find(job, missing, NO_LIMIT)).isTrue();
                finder.insert();
                if (!meetsTwice(paths, job)) {
                    closeTo(plain(paths), paths).accept(finder.promise());
                    compared++;
                }
            }
        }
        assertThat(compared).isGreaterThan(5000);
    }

    /** Whether a job that follows this one on a machine holds it up, directly or not, at a later stage. */
    private static boolean meetsTwice(Paths paths, int job) {
        Set<Integer> heldUp = new HashSet<>();
        for (Chains chains : paths.stages) {
            for (int origin : chains.origins) {
                boolean behind = false;
                for (int other = chains.next[origin]; other != Chains.END; other = chains.next[other]) {
                    if (other == job && behind) {
                        return true;
                    }
                    behind |= other == job || heldUp.contains(other);
                    if (behind && other != job) {
                        heldUp.add(other);
                    }
                }
            }
        }
        return false;
    }

    @Property(tries = 600, seed = "42")
    void aRoundStaysWithinItsAllowanceOrLeavesThePlanAsItWas(@ForAll long seed) {
        Paths paths = loaded(TinyShops.draw(seed, 9, 3), seed);
        Reinsertion reinsertion = new Reinsertion(paths);
        Rng random = new Rng(seed);
        reinsertion.rewind();
        for (int round = 0; round < 20 && paths.operations > 0; round++) {
            double before = plain(paths);
            List<Operation> operations = stored(paths).toSchedule().operations();
            long allowance = random.nextInt(100);
            if (reinsertion.attempt(allowance, random)) {
                assertThat(plain(paths)).isLessThan(before + paths.scale.ticks(allowance) + tolerance(paths));
                assertThat(Checker.violations(paths.instance, stored(paths).toSchedule()))
                        .isEmpty();
            } else {
                assertThat(stored(paths).toSchedule().operations()).isEqualTo(operations);
            }
            assertThat(paths.makespan()).isEqualTo(stored(paths).toSchedule().makespan());
        }
    }
}
