package org.hfsworkbench.exact;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Tag;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.exact.cpsat.CpSat;
import org.hfsworkbench.exact.milp.Backend;
import org.hfsworkbench.exact.milp.Milp;
import org.hfsworkbench.exact.milp.MilpOptions;
import org.hfsworkbench.exact.tree.BranchAndBound;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Status;
import org.hfsworkbench.testing.Enumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The exact solvers start from a random schedule here, so that each has to find the optimum as well as prove it. */
@Tag("slow")
class ExactSolversTest {
    private static final Algorithm POOR_START = run -> run.offer(TinyShops.randomSequences(run.instance(), 1));

    private static Result solve(Algorithm algorithm, Instance instance, int threads) {
        return algorithm
                .asSolver(budget -> budget)
                .solve(instance, Budget.seconds(600).withThreads(threads), 1);
    }

    private static void assertProves(Algorithm algorithm, Instance instance, long optimum) {
        Result result = solve(algorithm, instance, 1);
        assertThat(result.warnings()).isEmpty();
        assertThat(List.of(Samples.makespan(result), result.lowerBound())).containsOnly(optimum);
    }

    @Property(tries = 250, seed = "11")
    void cpSatEqualsEnumeration(@ForAll long seed) {
        Instance instance = TinyShops.draw(seed);
        assertProves(new CpSat(true, POOR_START, Algorithm.NONE), instance, Enumeration.optimum(instance));
    }

    @Property(tries = 150, seed = "12")
    void theMilpEqualsEnumerationOnEachBackEnd(@ForAll long seed, @ForAll Backend backend, @ForAll boolean strengthen) {
        Instance instance = TinyShops.draw(seed, backend == Backend.SAT ? 4 : 3, 3);
        assertProves(
                new Milp(backend, new MilpOptions(false, strengthen), true, POOR_START, Algorithm.NONE),
                instance,
                Enumeration.optimum(instance));
    }

    @Property(tries = 100, seed = "13")
    void allMachinesEqualsEnumerationUnderThatRestriction(@ForAll long seed, @ForAll boolean strengthen) {
        Instance instance = TinyShops.draw(seed);
        Result result = solve(
                new Milp(Backend.SAT, new MilpOptions(true, strengthen), true, POOR_START, Algorithm.NONE),
                instance,
                1);
        assertThat(result.restriction()).contains("all-machines");
        assertThat(result.schedule().stream().mapToLong(Schedule::makespan).findAny())
                .isEqualTo(Enumeration.optimum(instance, true));
        assertThat(result.status()).isNotEqualTo(Status.FEASIBLE);
    }

    @Property(tries = 2000, seed = "14")
    void branchAndBoundEqualsEnumeration(@ForAll long seed) {
        Instance instance = TinyShops.draw(seed);
        assertProves(ExactSolversTest::branchAndBound, instance, Enumeration.optimum(instance));
    }

    @Property(tries = 60, seed = "15")
    void branchAndBoundOnSeveralThreadsEqualsCpSatOnLargerShops(@ForAll long seed) {
        Instance instance = TinyShops.draw(seed, 7, 3);
        Result tree = solve(ExactSolversTest::branchAndBound, instance, 3);
        assertThat(tree.status()).isEqualTo(Status.OPTIMAL);
        assertProves(new CpSat(true, POOR_START, Algorithm.NONE), instance, Samples.makespan(tree));
    }

    private static void branchAndBound(Run run) {
        POOR_START.improve(run);
        new BranchAndBound().improve(run);
    }

    @ParameterizedTest
    @MethodSource("org.hfsworkbench.testing.Samples#cases")
    void everyExactSolverProvesEachCase(Path file, long optimum) {
        Instance instance = Workbench.read(file);
        assertProves(new CpSat(true, POOR_START, Algorithm.NONE), instance, optimum);
        assertProves(ExactSolversTest::branchAndBound, instance, optimum);
        for (Backend backend : Backend.values()) {
            assertProves(
                    new Milp(backend, new MilpOptions(false, false), true, POOR_START, Algorithm.NONE),
                    instance,
                    optimum);
        }
    }
}
