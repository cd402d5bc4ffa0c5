package org.hfsworkbench.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.hfsworkbench.generator.Generator;
import org.hfsworkbench.heuristic.PriorityRule;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.plans.Sizes;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Breadth;
import org.hfsworkbench.search.steering.Effort;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.Samples;
import org.junit.jupiter.api.Test;

class SteeringTest {
    private static Instance shop(int machines, Generator.Range processing, Generator.Range setup) {
        return new Generator(20, List.of(machines, machines), processing, setup, new Generator.Range(0, 0), 0, 0)
                .draw("shop", 1);
    }

    private static Tuning measure(Instance instance) {
        Effort effort = new Allowance(Run.begin(instance, Samples.evaluations(100_000), 1)).borrow(1);
        return Sizes.measure(instance, PriorityRule.JOHNSON.sequences(instance), effort, new Rng(1));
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
        assertThat(Trial.routeShare(instance, 0.1)).isGreaterThan(0.9);
        assertThat(Trial.routeShare(instance, -0.1)).isLessThan(0.1);
    }

    @Test
    void onlyALargerBudgetBuysAPopulation() {
        Instance instance = shop(2, new Generator.Range(1, 99), new Generator.Range(0, 0));
        assertThat(Breadth.of(instance, 1e2, 2))
                .matches(breadth -> breadth.members() == 1 && breadth.generations() == 0 && breadth.heat() < 1);
        assertThat(Breadth.of(instance, 1e5, 2))
                .matches(breadth -> breadth.members() > 2 && breadth.generations() > 0 && breadth.heat() > 1);
    }
}
