package org.hfsworkbench.search.classical;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.OperationGraph;

class BeamTest {
    @Property(tries = 100, seed = "35")
    void aShortlistKeepsTheLowestScores(@ForAll long seed) {
        Random random = new Random(seed);
        int[] scores = random.ints(1 + random.nextInt(60), -1000, 1000).toArray();
        Shortlist shortlist = new Shortlist(7);
        IntStream.range(0, scores.length)
                .filter(item -> scores[item] < shortlist.cutoff())
                .forEach(item -> shortlist.add(item, scores[item]));
        assertThat(Arrays.stream(shortlist.take()).map(item -> scores[item]).toArray())
                .containsExactlyInAnyOrder(
                        Arrays.stream(scores).sorted().limit(7).toArray());
    }

    @Property(tries = 150, seed = "37")
    void aBeamAsWideAsAllOrdersFindsTheBestOne(@ForAll long seed) {
        Instance instance = TinyShops.line(seed, 5).withObjective("tardiness+3*late-jobs");
        Assume.that(instance.operationCount() > 0);
        Run run = Run.begin(instance, Budget.defaults(), 1);
        WorkerBudget budget = new SearchBudget(Run.begin(instance, Samples.evaluations(1_000_000), 1)).borrow(1);
        Dispatcher dispatcher = new Dispatcher(instance);
        ToLongFunction<int[]> value = order -> {
            dispatcher.dispatch(order, Dispatcher.Rule.SAME_ORDER);
            return run.offer(dispatcher.sequences());
        };
        assertThat(value.applyAsLong(new Beam(run, OperationGraph.of(instance))
                        .build(120, new Beam.Outlook(0.7, 1, 0.5), budget)
                        .orElseThrow()))
                .isEqualTo(
                        orders(instance.jobsWithWork()).mapToLong(value).min().orElseThrow());
    }

    private static Stream<int[]> orders(int[] jobs) {
        return jobs.length == 0
                ? Stream.of(jobs)
                : Arrays.stream(jobs)
                        .boxed()
                        .flatMap(first -> orders(Arrays.stream(jobs)
                                        .filter(job -> job != first)
                                        .toArray())
                                .map(rest -> IntStream.concat(IntStream.of(first), Arrays.stream(rest))
                                        .toArray()));
    }
}
