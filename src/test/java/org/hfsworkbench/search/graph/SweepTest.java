package org.hfsworkbench.search.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.PlainPaths;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Sequences;
import org.hfsworkbench.timing.Solution;

class SweepTest {
    private static final double TAU = 4;

    private static Sequences sequences(OperationGraph graph, PathWeights paths) {
        Sequences sequences = new Sequences(graph.instance);
        int[] filled = new int[graph.instance.stageCount()];
        for (int machine = 0; machine < graph.machines; machine++) {
            int stage = graph.centreOfMachine[machine];
            for (int each = paths.next[graph.origin(machine)]; each != OperationGraph.NONE; each = paths.next[each]) {
                sequences.order(stage)[filled[stage]++] = graph.job[each];
                sequences.machines(stage)[graph.job[each]] = graph.withinCentre(machine);
            }
        }
        return sequences;
    }

    @Property(tries = 250, seed = "82")
    void aSweepEndsWithTheExactTimesOfItsSolutionUnderEveryRuleThatItSupports(@ForAll long seed) {
        MixedShops.draw(seed).ifPresent(run -> {
            OperationGraph graph = new OperationGraph(run.instance(), 100);
            if (TimeSweep.supports(graph)) {
                PenalisedObjective objective = PenalisedObjective.settled(run);
                Evaluator evaluator = new Evaluator(run, graph, objective);
                Rng random = new Rng(seed);
                evaluator.load(MixedShops.shuffled(graph, random));
                TimeSweep sweep = new TimeSweep(run, graph, objective);
                for (int round = 0; round < 4; round++) {
                    sweep.run(
                            evaluator.list.keptOrder,
                            evaluator.list.keptMachine,
                            round / 4.0,
                            new Allowance(run).borrow(1),
                            random);
                    assertThat(sweep.order).doesNotHaveDuplicates();
                    evaluator.load(sweep.order, sweep.paths.machine);
                    assertThat(sweep.paths.end).isEqualTo(evaluator.timer.keptEnd);
                }
            }
        });
    }

    /** The price of a move is the change in the sum over all paths, as a share of that sum. */
    @Property(tries = 400, seed = "83")
    void aPriceIsThatOfPlainRecomputationInEveryVariant(@ForAll long seed) {
        Instance shop = TinyShops.draw(seed, 8, 3);
        Assume.that(shop.operationCount() > 0);
        Run run = Run.begin(shop, Samples.evaluations(1), 1);
        OperationGraph graph = new OperationGraph(shop, 0);
        PathWeights paths = new PathWeights(run, graph, PenalisedObjective.settled(run));
        ReadyPrefixes prefixes = new ReadyPrefixes(graph, paths);
        Solution solution = Solution.of(graph, TinyShops.randomSequences(shop, seed));
        double tau = TAU * shop.rules().meanTime();
        paths.weigh(solution.order(), solution.machine(), tau, prefixes.last);
        prefixes.begin();
        Rng random = new Rng(seed);
        Arrays.stream(solution.order(), 0, random.nextInt(graph.operations))
                .forEach(each -> prefixes.fix(solution.machine()[each]));
        double before = PlainPaths.softMakespan(shop, sequences(graph, paths), tau);
        int machine = IntStream.range(0, graph.machines)
                .boxed()
                .max(Comparator.comparingInt(each -> prefixes.length[each]))
                .orElseThrow();
        int count = prefixes.length[machine];
        int[] shuffled = Arrays.copyOf(prefixes.prefix[machine], count);
        random.shuffle(shuffled);
        int rest = prefixes.at(machine, count);

        double price = prefixes.price(machine, 0, shuffled, count, rest, Double.POSITIVE_INFINITY)
                - prefixes.cost(machine, 0, count);
        prefixes.replace(machine, 0, shuffled, count, rest);

        double after = PlainPaths.softMakespan(shop, sequences(graph, paths), tau);
        double plain = tau * Math.expm1((after - before) / tau);
        assertThat(price).isCloseTo(plain, within(0.1 * Math.abs(plain) + 0.01 * tau));
    }
}
