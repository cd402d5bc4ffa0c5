package org.hfsworkbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.LongStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.cli.Hfs;
import org.hfsworkbench.exact.cpsat.CpSat;
import org.hfsworkbench.exact.milp.Backend;
import org.hfsworkbench.exact.milp.Milp;
import org.hfsworkbench.exact.milp.MilpOptions;
import org.hfsworkbench.exact.tree.BranchAndBound;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.Enumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Times from a few ticks up to the limit, with many schedules within a tick or two of the best. */
class LargeTimesIT {
    private static final Path FAULTS = Samples.RESOURCES.resolve("faults/proofs");
    private static final int LARGEST_STRETCH = 200_000_000;

    private static Result solve(Algorithm algorithm, Instance instance) {
        return algorithm
                .asSolver(budget -> budget)
                .solve(instance, Budget.seconds(600).withThreads(1), 1);
    }

    /** A random schedule, or the best of some that is not optimal: a false proof of that one goes unnoticed most easily. */
    private static Algorithm poorStart(Instance instance, long seed, long optimum) {
        Sequences start = LongStream.range(0, seed % 2 == 0 ? 1 : 40)
                .mapToObj(draw -> TinyShops.randomSequences(instance, draw))
                .min(Comparator.comparingLong(
                        sequences -> Math.floorMod(sequences.toSchedule().makespan() - optimum - 1, Long.MAX_VALUE)))
                .orElseThrow();
        return run -> run.offer(start);
    }

    private static Instance ragged(long seed, int jobs, double leastStretch) {
        return TinyShops.stretched(
                seed,
                jobs,
                (int) (leastStretch * Math.pow(LARGEST_STRETCH / leastStretch, new Rng(seed).nextDouble())),
                true);
    }

    /** Either the solver is trusted and proves the optimum, or the user hears why not and the bound still holds. */
    private static void assertHonest(Result result, long optimum) {
        assertThat(optimum).isBetween(result.lowerBound(), Samples.makespan(result));
        assertThat(result.dispute()).isEmpty();
        if (result.warnings().stream().anyMatch(warning -> warning.contains("is not safe"))) {
            assertThat(result.prover()).isEmpty();
        } else {
            assertThat(result.status()).isEqualTo(Status.OPTIMAL);
        }
    }

    @Property(tries = 90, seed = "21")
    void cpSatNeverClaimsTooMuch(@ForAll long seed) {
        Instance instance = ragged(seed, 4, 1e7);
        long optimum = Enumeration.optimum(instance);
        assertHonest(solve(new CpSat(true, poorStart(instance, seed, optimum), Algorithm.NONE), instance), optimum);
    }

    @Property(tries = 90, seed = "22")
    void theMilpNeverClaimsTooMuch(@ForAll long seed, @ForAll Backend backend, @ForAll boolean strengthen) {
        Instance instance = ragged(seed, 3, backend == Backend.SAT ? 1e7 : 1e4);
        long optimum = Enumeration.optimum(instance);
        assertHonest(
                solve(
                        new Milp(
                                backend,
                                new MilpOptions(false, strengthen),
                                true,
                                poorStart(instance, seed, optimum),
                                Algorithm.NONE),
                        instance),
                optimum);
    }

    @Property(tries = 1200, seed = "23")
    void theBoundsAndTheTreeSearchAreExactAtAnyMagnitude(@ForAll long seed) {
        Instance instance = ragged(seed, 4, 5e7);
        long optimum = Enumeration.optimum(instance);
        Result result = solve(
                run -> {
                    poorStart(instance, seed, optimum).improve(run);
                    new BranchAndBound().improve(run);
                },
                instance);
        assertThat(List.of(result.lowerBound(), Samples.makespan(result))).containsOnly(optimum);
    }

    @Property(tries = 40, seed = "24")
    void aCommonFactorKeepsLargeTimesProvable(@ForAll long seed, @ForAll Backend backend) {
        Instance instance = TinyShops.stretched(seed, 3, LARGEST_STRETCH - 1, false);
        long optimum = Enumeration.optimum(instance);
        Algorithm start = poorStart(instance, seed, optimum);
        for (Algorithm exact : List.of(
                new CpSat(true, start, Algorithm.NONE),
                new Milp(backend, new MilpOptions(false, false), true, start, Algorithm.NONE))) {
            Result result = solve(exact, instance);
            assertThat(result.warnings()).isEmpty();
            assertThat(result.prover()).isPresent();
            assertThat(List.of(result.lowerBound(), Samples.makespan(result))).containsOnly(optimum);
        }
    }

    /** CP-SAT called the first two optimal at 2666666663 and 458000000.7, and the third infeasible. */
    @ParameterizedTest
    @CsvSource({
        "milp.json, milp",
        "cpsat.json, cpsat --start src/test/resources/faults/proofs/cpsat-start.json",
        "called-infeasible.json, cpsat"
    })
    void shopsThatMisledCpSatGetTheirOptimum(String name, String solver) {
        Instance instance = Workbench.read(FAULTS.resolve(name));
        JsonNode result = Hfs.run(
                        "solve {} --threads 1 --max-evaluations 1 --json --solver " + solver, FAULTS.resolve(name))
                .ok()
                .json();
        assertThat(result.get("makespan").decimalValue())
                .isEqualByComparingTo(instance.scale().toUnits(Enumeration.optimum(instance)));
        assertThat(result.get("status").asText()).isEqualTo("optimal");
    }

    /** CBC proves a bound one tick too high here, with a big-M of 85 million. */
    @Test
    void floatingPointIsNotTrustedAtEightDigits() {
        Instance instance = TinyShops.stretched(-7087576216026950602L, 4, 2_082_052, true);
        long optimum = Enumeration.optimum(instance);
        Result result = solve(
                new Milp(
                        Backend.CBC,
                        new MilpOptions(false, false),
                        true,
                        poorStart(instance, 0, optimum),
                        Algorithm.NONE),
                instance);
        assertThat(result.warnings())
                .anyMatch(warning -> warning.contains("past 10000000 a proof by milp on cbc is not safe"));
        assertHonest(result, optimum);
    }
}
