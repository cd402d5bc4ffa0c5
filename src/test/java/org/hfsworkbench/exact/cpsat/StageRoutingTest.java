package org.hfsworkbench.exact.cpsat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.bounds.HeadsAndTails;
import org.hfsworkbench.bounds.LowerBounds;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Result;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.Enumeration;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;

class StageRoutingTest {
    private static Result route(Instance instance, int index, long seed) {
        Run run = Run.begin(instance, Budget.seconds(600).withThreads(1), 1);
        run.offer(TinyShops.randomSequences(instance, seed));
        StageRouting.solve(
                run,
                new RoutingCosts(instance, index, new HeadsAndTails(instance)),
                run.best().orElseThrow());
        return run.finish();
    }

    @Property(tries = 250, seed = "31")
    void noStagesBoundExceedsTheOptimum(@ForAll long seed) {
        Instance instance = TinyShops.draw(seed);
        long optimum = Enumeration.optimum(instance);
        IntStream.range(0, instance.stageCount())
                .filter(index -> instance.stage(index).visitors().length > 0)
                .mapToObj(index -> route(instance, index, seed))
                .forEach(result -> {
                    assertThat(result.lowerBound()).isLessThanOrEqualTo(optimum);
                    assertThat(result.warnings()).isEmpty();
                });
    }

    /** Cheap setups within two groups let an assignment close each group on itself. */
    @Property(tries = 25, seed = "32")
    void oneMachineIsSolvedWhereTheAssignmentFallsShort(@ForAll long seed) {
        Random random = new Random(seed);
        InstanceBuilder shop = Instance.builder("two groups");
        shop.stage("Line", 1)
                .setup(IntStream.range(0, 6)
                        .mapToObj(from -> IntStream.range(0, 6)
                                .mapToDouble(to -> random.nextInt(9) + (from / 3 == to / 3 ? 0 : 50))
                                .toArray())
                        .toArray(double[][]::new));
        IntStream.range(0, 6).forEach(job -> shop.job("J" + job, 1));
        Instance instance = shop.build();
        long optimum = Enumeration.optimum(instance);
        assertThat(LowerBounds.of(instance)).isLessThan(optimum);
        Result result = route(instance, 0, seed);
        assertThat(List.of(result.lowerBound(), Samples.makespan(result))).containsOnly(optimum);
    }
}
