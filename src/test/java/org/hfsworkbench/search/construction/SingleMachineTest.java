package org.hfsworkbench.search.construction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.timing.OperationGraph;
import org.junit.jupiter.api.Test;

class SingleMachineTest {
    private static Run run(InstanceBuilder shop) {
        return Run.begin(shop.objective("tardiness").build(), Samples.evaluations(1_000_000), 1);
    }

    /** Forty jobs of 10 fill the time up to their due dates, and one long job that costs little is due first. */
    private static InstanceBuilder oneJobTooMany() {
        InstanceBuilder shop = Instance.builder("full");
        shop.stage("S", 1);
        shop.job("Long", 60).due(60);
        IntStream.range(0, 40)
                .forEach(job -> shop.job("J" + job, 10).due(30 + 10 * job).weight(5));
        return shop;
    }

    @Test
    void theJobThatCostsLeastForItsLoadIsGivenUp() {
        Run run = run(oneJobTooMany());

        int[] jobs = single(run).solve(new SearchBudget(run).borrow(1));

        assertThat(jobs)
                .containsExactly(IntStream.concat(IntStream.rangeClosed(1, 40), IntStream.of(0))
                        .toArray());
    }

    @Test
    void inAScheduleThatKeepsItFirstThatJobIsSentToTheEnd() {
        Run run = run(oneJobTooMany());
        long[] ends = LongStream.rangeClosed(0, 40).map(job -> 60 + 10 * job).toArray();
        SingleMachine single = single(run);

        long latest = LongStream.range(0, 20)
                .map(seed -> single.betterEnds(ends, new SearchBudget(run).borrow(1), new Rng(seed))[0])
                .max()
                .orElseThrow();

        assertThat(latest).isGreaterThan(400);
    }

    @Test
    void aLoadCountsTheClosedTimeOfItsBottleneck() {
        InstanceBuilder shop = Instance.builder("shifts");
        shop.stage("Always", 1);
        shop.stage("One shift", 2).closed(100, 400, 400);
        IntStream.range(0, 200).forEach(job -> shop.job("J" + job, 10, 50).due(1));

        assertThat(new Loads(OperationGraph.of(run(shop).instance())).load[0]).isCloseTo(50 / 2.0 * 4, within(3.0));
    }

    private static SingleMachine single(Run run) {
        OperationGraph graph = OperationGraph.of(run.instance());
        return new SingleMachine(new Slopes(run, graph), graph);
    }
}
