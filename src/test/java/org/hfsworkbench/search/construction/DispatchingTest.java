package org.hfsworkbench.search.construction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.timing.OperationGraph;
import org.junit.jupiter.api.Test;

class DispatchingTest {
    /** Eight jobs of two families in turn, on a line with no buffer. */
    private static int[] fitted(double changeover, double passing) {
        InstanceBuilder shop = Instance.builder("two families");
        shop.stage("First", 1).blocking(true).familySetup("A", "B", 20).familySetup("B", "A", changeover);
        shop.stage("Second", 1);
        IntStream.range(0, 8).forEach(job -> shop.job("J" + job, 10, 10).family(job % 2 == 0 ? "A" : "B"));
        Run run = Run.begin(shop.build(), Samples.evaluations(1_000_000), 1);
        OperationGraph graph = OperationGraph.of(run.instance());
        return new Dispatching(graph).fit(graph.jobs, passing, new SearchBudget(run).borrow(1));
    }

    @Test
    void aJobPassesOthersToSaveAChangeover() {
        assertThat(fitted(20, 0.01)).containsExactly(0, 2, 4, 6, 1, 3, 5, 7);
    }

    @Test
    void noJobPassesWhereThatCostsMoreThanItSaves() {
        assertThat(fitted(20, 10)).containsExactly(0, 1, 2, 3, 4, 5, 6, 7);
    }

    @Test
    void aForbiddenChangeoverIsAvoidedEvenThen() {
        assertThat(fitted(Double.POSITIVE_INFINITY, 10)).containsExactly(0, 1, 3, 5, 7, 2, 4, 6);
    }
}
