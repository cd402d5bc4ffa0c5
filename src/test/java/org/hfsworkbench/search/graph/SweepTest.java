package org.hfsworkbench.search.graph;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hfsworkbench.Workbench;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.testing.PlainPaths;
import org.hfsworkbench.testing.RunningPlan;
import org.hfsworkbench.testing.Samples;
import org.hfsworkbench.testing.TinyPlants;
import org.hfsworkbench.testing.TinyShops;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Sequences;
import org.hfsworkbench.timing.Solution;
import org.hfsworkbench.timing.Timer;

class SweepTest {
    private static final double TAU = 4;
    /** In ticks: a smoothing that rounds next to nothing. */
    private static final double SHARP = 0.03;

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
                TimeSweep sweep = new TimeSweep(run, graph, objective, null);
                ParallelSweep shared = new ParallelSweep(run, graph, objective, 3);
                for (int round = 0; round < 4; round++) {
                    sweep.run(
                            evaluator.kept, 0, graph.operations, round / 4.0, new SearchBudget(run).borrow(1), random);
                    assertThat(sweep.order).doesNotHaveDuplicates();
                    evaluator.load(sweep.order, sweep.paths.machine);
                    assertThat(sweep.paths.end).isEqualTo(evaluator.timer.keptEnd);
                    evaluator.load(shared.run(evaluator.kept, round / 4.0, new SearchBudget(run).borrow(1), random));
                    assertIsSolution(graph, evaluator.kept);
                    if (FarMoves.supports(run, graph)) {
                        new FarMoves(run, evaluator).make(new SearchBudget(run).borrow(1), random);
                        assertIsSolution(graph, evaluator.kept);
                    }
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
        OperationGraph graph = OperationGraph.of(shop);
        PathWeights paths = new PathWeights(run, graph, PenalisedObjective.settled(run), null);
        ReadyPrefixes prefixes = new ReadyPrefixes(graph, paths);
        Solution solution = Solution.of(graph, TinyShops.randomSequences(shop, seed));
        double tau = TAU * shop.rules().meanTime();
        paths.weigh(solution.order(), solution.machine(), 0, tau, prefixes.last);
        prefixes.begin(solution.order(), 0, graph.operations);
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

        double price = -prefixes.cost(machine, 0, count)
                + prefixes.price(machine, 0, shuffled, count, rest, Double.POSITIVE_INFINITY);
        prefixes.replace(machine, 0, shuffled, count, rest);

        double after = PlainPaths.softMakespan(shop, sequences(graph, paths), tau);
        double plain = tau * Math.expm1((after - before) / tau);
        assertThat(price).isCloseTo(plain, within(0.1 * Math.abs(plain) + 0.01 * tau));
    }

    private static void assertIsSolution(OperationGraph graph, Solution solution) {
        List<Integer> order = Arrays.stream(solution.order()).boxed().toList();
        assertThat(order).doesNotHaveDuplicates();
        assertThat(order).allMatch(each -> order.indexOf(graph.predecessor[each]) < order.indexOf(each));
        assertThat(order).allMatch(each -> graph.time(each, solution.machine()[each]) > 0);
    }

    /** With no excess, the weights of a sum are its slopes, and the last operations of the jobs are priced exactly. */
    @Property(tries = 700, seed = "84", maxDiscardRatio = 40)
    void atTheEndsOfTheRoutesAPriceIsTheChangeInThePlainCostUnderEveryRule(@ForAll long seed) {
        Run run = underRules(seed);
        OperationGraph graph = OperationGraph.of(run.instance());
        Assume.that(graph.operations > 1 && !run.isRefuted() && TimeSweep.supports(graph));
        PenalisedObjective objective = PenalisedObjective.settled(run);
        Evaluator evaluator = new Evaluator(run, graph, objective);
        Rng random = new Rng(seed);
        evaluator.load(MixedShops.shuffled(graph, random));
        int[] machines = evaluator.kept.machine().clone();
        int machine = machines[evaluator.kept.order()[graph.operations - 1]];
        int[] order = evaluator.kept.order().clone();
        int[] others =
                Arrays.stream(order).filter(each -> machines[each] != machine).toArray();
        int[] shuffled =
                Arrays.stream(order).filter(each -> machines[each] == machine).toArray();
        Assume.that(shuffled.length > 1
                && Arrays.stream(shuffled).allMatch(each -> graph.successor[each] == OperationGraph.NONE));
        Assume.that(fits(evaluator));
        double before = plainCost(evaluator);
        double rounding = rounding(evaluator);

        PathWeights paths = new PathWeights(run, graph, objective, null);
        ReadyPrefixes prefixes = new ReadyPrefixes(graph, paths);
        paths.weigh(joined(others, shuffled), machines, 0, SHARP, prefixes.last);
        prefixes.begin(joined(others, shuffled), others.length, graph.operations);
        random.shuffle(shuffled);
        double price = -prefixes.cost(machine, 0, shuffled.length)
                + prefixes.price(machine, 0, shuffled, shuffled.length, OperationGraph.NONE, Double.POSITIVE_INFINITY);

        evaluator.load(joined(others, shuffled), machines);
        Assume.that(fits(evaluator));
        assertThat(price).isCloseTo(plainCost(evaluator) - before, within(rounding + rounding(evaluator)));
    }

    /** Half of the shops have a plan under way. */
    private static Run underRules(long seed) {
        Instance shop = TinyPlants.draw(
                        seed,
                        7,
                        List.of(List.of(1), List.of(2), List.of(2, 1), List.of(2, 3, 2))
                                .get((int) (seed & 3)))
                .withObjective(seed % 3 == 0 ? "tardiness+2*setup-time" : "flow-time+tardiness");
        if ((seed & 4) == 0 && !shop.rules().pushBack()) {
            Instance counting = shop.withObjective("tardiness+3*changes+setup-time");
            shop = Workbench.solver("ga")
                    .solve(shop, Samples.evaluations(20), 1)
                    .schedule()
                    .map(schedule -> RunningPlan.draw(counting, schedule, seed))
                    .filter(RunningPlan::hasOrders)
                    .map(plan -> plan.applyTo(counting))
                    .orElse(shop);
        }
        return Run.begin(shop, Samples.evaluations(1), 1);
    }

    private static int[] joined(int[] first, int[] second) {
        return IntStream.concat(Arrays.stream(first), Arrays.stream(second)).toArray();
    }

    private static boolean fits(Evaluator evaluator) {
        return Arrays.stream(evaluator.timer.completions()).allMatch(end -> end <= evaluator.graph.horizon);
    }

    /** Smoothing moves each end by a small part of a tick. */
    private static double rounding(Evaluator evaluator) {
        OperationGraph graph = evaluator.graph;
        long[] ends = evaluator.timer.completions();
        return 2
                        * SHARP
                        * Arrays.stream(graph.jobs)
                                .mapToDouble(job -> graph.instance.weight(job)
                                        + (ends[job] >= graph.deadline[job] ? evaluator.objective.deadlinePrice() : 0))
                                .sum()
                + 1e-12 * plainCost(evaluator);
    }

    private static double plainCost(Evaluator evaluator) {
        OperationGraph graph = evaluator.graph;
        PenalisedObjective objective = evaluator.objective;
        Timer timer = evaluator.timer;
        double cost = objective.value[0];
        for (int job : graph.jobs) {
            long end = timer.keptEnd[graph.lastOperation(job)];
            cost += objective.guideSlope() * end + objective.deadlinePrice() * Math.max(0, end - graph.deadline[job]);
        }
        for (int each = 0; each < graph.operations; each++) {
            int machine = evaluator.kept.machine()[each];
            int from = timer.keptFrom[each];
            long late = timer.keptStart[each] - graph.latestStart[each];
            cost += graph.forbids(machine, from, each, graph.setup(machine, from, each)) ? objective.faultPrice() : 0;
            cost += late > 0 ? objective.faultPrice() + objective.deadlinePrice() * late : 0;
        }
        return cost;
    }
}
