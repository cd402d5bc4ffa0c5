package org.hfsworkbench.search.classical;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.solver.Budget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.Sequences;
import org.junit.jupiter.api.Test;

class PermutationEvaluatorTest {
    private static Sequences sequences(Instance instance, int[] order) {
        Dispatcher dispatcher = new Dispatcher(instance);
        dispatcher.dispatch(order, Dispatcher.Rule.SAME_ORDER);
        return dispatcher.sequences();
    }

    @Property(tries = 300, seed = "36")
    void aTrialHasThePlainTimesUnlessItIsGivenUp(@ForAll long seed) {
        Instance instance = TinyShops.line(seed, 12).withObjective("tardiness+flow-time");
        Assume.that(instance.jobsWithWork().length > 1);
        PermutationEvaluator line = new PermutationEvaluator(
                instance, PenalisedObjective.settled(Run.begin(instance, Budget.defaults(), 1)));
        LineMoves moves = new LineMoves(instance, line);
        Rng random = new Rng(seed);
        line.load(instance.jobsWithWork());
        for (int trial = 0; trial < 40; trial++) {
            moves.draw(random);
            if (line.time(random.nextInt(100)) && random.nextInt(2) == 0) {
                line.keep();
            } else {
                line.undo();
            }
            assertThat(line.order).containsExactlyInAnyOrder(instance.jobsWithWork());
            assertThat(line.ends).isEqualTo(sequences(instance, line.order).completions());
            assertThat(line.setupTime())
                    .isEqualTo(sequences(instance, line.order).setupTime());
        }
    }

    @Test
    void freshPressuresGiveUpMostTrialsThatAreWorseAndNoOther() {
        Instance instance = TinyShops.line(2, 40).withObjective("tardiness");
        Run run = Run.begin(instance, Budget.defaults(), 1);
        PermutationEvaluator line = new PermutationEvaluator(instance, PenalisedObjective.settled(run));
        LineMoves moves = new LineMoves(instance, line);
        Rng random = new Rng(1);
        line.load(instance.jobsWithWork());
        long value = run.offer(sequences(instance, line.order));
        int worse = 0;
        int givenUp = 0;
        for (int trial = 0; trial < 300; trial++) {
            moves.draw(random);
            long tried = run.offer(sequences(instance, line.order));
            worse += tried > value ? 1 : 0;
            if (!line.time(0)) {
                givenUp++;
                assertThat(tried).isGreaterThan(value);
            }
            line.undo();
        }
        assertThat(givenUp).isGreaterThan(worse / 2);
    }
}
