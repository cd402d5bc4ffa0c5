package org.hfsworkbench.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.heuristic.PriorityRule;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.sequences.MoveSizes;
import org.hfsworkbench.search.steering.PopulationSizing;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;

class SteeringTest {
    private static Instance shop(int machines, Generator.Range processing, Generator.Range setup) {
        return new Generator(20, List.of(machines, machines), processing, setup, new Generator.Range(0, 0), 0, 0)
                .draw("shop", 1);
    }

    private static Tuning measure(Instance instance) {
        WorkerBudget budget = new SearchBudget(Run.begin(instance, Samples.evaluations(100_000), 1)).borrow(1);
        return MoveSizes.measure(instance, PriorityRule.JOHNSON.sequences(instance), budget, new Rng(1));
    }

    @Test
    void theTemperatureFollowsTheSetupsWhereTheyDwarfTheWork() {
        Generator.Range one = new Generator.Range(1, 1);
        double tenfold = measure(shop(1, one, new Generator.Range(0, 1000))).temperature(0)
                / measure(shop(1, one, new Generator.Range(0, 100))).temperature(0);
        assertThat(tenfold).isBetween(3.0, 30.0);
    }

    @Test
    void theMoveThatLeadsGetsTheTime() {
        Instance instance = shop(2, new Generator.Range(1, 99), new Generator.Range(0, 0));
        assertThat(OperatorRace.routeShare(instance, 0.1)).isGreaterThan(0.9);
        assertThat(OperatorRace.routeShare(instance, -0.1)).isLessThan(0.1);
    }

    @Test
    void onlyALargerBudgetBuysAPopulation() {
        Instance instance = shop(2, new Generator.Range(1, 99), new Generator.Range(0, 0));
        assertThat(PopulationSizing.of(instance, 1e2, 2))
                .matches(
                        sizing -> sizing.members() == 1 && sizing.generations() == 0 && sizing.temperatureFactor() < 1);
        assertThat(PopulationSizing.of(instance, 1e5, 2))
                .matches(sizing -> sizing.members() > 2 && sizing.generations() > 0 && sizing.temperatureFactor() > 1);
    }
}
