package org.hfsworkbench.search;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.goals.BeamSearch;
import org.hfsworkbench.search.goals.DueSeeds;
import org.hfsworkbench.search.goals.GoalAnnealer;
import org.hfsworkbench.search.goals.GoalJudge;
import org.hfsworkbench.search.goals.LineAnnealer;
import org.hfsworkbench.search.goals.Scales;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.orders.OrderAnnealer;
import org.hfsworkbench.search.orders.Seeds;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.solver.Run;

/** The search on one rank of an objective: seeds, then job orders, then plans. docs/search.md explains it. */
final class GoalPhases {
    /** Shares of what is left of the budget. */
    private static final double SEEDING_SHARE = 0.2;

    private static final double MEASURING_SHARE = 0.01;
    private static final double BEAM_SHARE = 0.06;
    private static final double BEAM_SHARE_IN_FLOW_SHOPS = 0.35;
    private static final double LINE_SHARE = 0.5;
    private static final double ORDER_SHARE = 0.04;

    private static final int ORDER_STEPS = 10;

    /** A longer budget affords a hotter start, by this power. */
    private static final double HEAT_GROWTH = 0.7;

    /**
     * How a kind of shop is annealed. Temperatures are in typical rises.
     *
     * @param start the first temperature, on a budget of one annealing for each thread
     * @param hottest the most that a longer budget makes of it
     * @param end the temperature before the final quench
     * @param breadth what the budget counts for in sizing the population
     */
    private record Regime(double start, double hottest, double end, double breadth) {
        static final Regime SINGLE_MACHINE = new Regime(0.3, 0.13, 0.01, 4);
        static final Regime PARALLEL_MACHINES = new Regime(0.035, 0.15, 0.0025, 8);
        static final Regime PERMUTATION = new Regime(1.1, 0.5, 0.02, 0.3);
        static final Regime OVERTAKING = new Regime(0.04, 0.2, 0.007, 0.04);
        static final Regime HYBRID = new Regime(0.035, 0.13, 0.0035, 0.04);

        Cooling heat(Instance instance, Allowance allowance) {
            double annealings = Breadth.annealings(instance, allowance.evaluationsLeft() / allowance.threads());
            double first = Math.max(end / 2, Math.min(hottest, start * StrictMath.pow(annealings, HEAT_GROWTH)));
            return new Cooling(first, Math.min(end, first / 3));
        }

        Breadth breadth(Instance instance, Allowance allowance) {
            return Breadth.of(instance, breadth * allowance.evaluationsLeft(), allowance.threads());
        }
    }

    private final Run run;
    private final Instance instance;
    private final Allowance allowance;
    private final Rng random;

    GoalPhases(Run run) {
        this.run = run;
        instance = run.instance();
        allowance = new Allowance(run);
        random = new Rng(run.seed());
    }

    void run() {
        // Orders know nothing of ceilings that took a search to meet, so under those it goes on from the best plan.
        boolean afresh = run.value() == Run.NO_SCHEDULE
                || IntStream.range(0, run.valuation().rankCount()).allMatch(rank -> run.ceiling(rank) == Run.UNLIMITED);
        List<Order> orders = afresh ? seeds() : List.of();
        if (afresh && allowance.remains()) {
            orders = instance.mostMachines() == 1 ? breedLines(orders) : coolOrders(orders);
        }
        if (allowance.remains()) {
            breedPlans(orders);
        }
    }

    private List<Order> seeds() {
        List<Order> ruled = Seeds.bestForEachRule(
                Stream.concat(DueSeeds.of(run).stream(), Seeds.forMakespan(instance, run.best()).stream())
                        .toList(),
                Set.of(Dispatcher.Direction.FORWARD),
                new OrderAnnealer(instance, new GoalJudge(run)),
                allowance.borrow(SEEDING_SHARE));
        double share =
                instance.mostMachines() == 1 && instance.stageCount() > 1 ? BEAM_SHARE_IN_FLOW_SHOPS : BEAM_SHARE;
        List<Order> beamed = new Evolution<Order>(allowance, () -> new BeamSearch(run), random)
                .cool(ruled.subList(0, 1), 1, 1, share);
        return Stream.concat(beamed.stream(), ruled.stream()).distinct().toList();
    }

    /** With one machine a stage. The run's best schedule is all that the plans need of it. */
    private List<Order> breedLines(List<Order> seeds) {
        Scales scales = measure();
        boolean single = instance.stageCount() == 1;
        Allowance part = allowance.split(single ? 1 : LINE_SHARE);
        Regime regime = single ? Regime.SINGLE_MACHINE : Regime.PERMUTATION;
        Cooling heat = regime.heat(instance, part);
        regime.breadth(instance, part)
                .evolve(
                        new Evolution<>(part, () -> new LineAnnealer(run, scales, heat), random),
                        seeds,
                        0,
                        Crossover::child);
        return List.of();
    }

    private List<Order> coolOrders(List<Order> seeds) {
        Scales scales = measure();
        Cooling heat = planRegime().heat(instance, allowance);
        Breadth breadth = planRegime().breadth(instance, allowance);
        return new Evolution<Order>(
                        allowance, () -> new OrderAnnealer(instance, new GoalJudge(run, scales, heat)), random)
                .cool(seeds, breadth.members(), ORDER_STEPS, ORDER_SHARE * breadth.foundingShare());
    }

    private void breedPlans(List<Order> orders) {
        Scales scales = measure();
        Cooling heat = planRegime().heat(instance, allowance);
        Phases phases = new Phases(instance, allowance, random);
        List<Plan> founders = Stream.concat(orders.stream().map(phases::dispatch), run.best().map(Plan::of).stream())
                .sorted(Comparator.comparing(plan -> run.valuation().of(plan.sequences()), Arrays::compare))
                .toList();
        planRegime()
                .breadth(instance, allowance)
                .evolve(
                        new Evolution<>(allowance, () -> new GoalAnnealer(run, scales, heat), random),
                        founders,
                        0,
                        Crossover.ofPlans(instance));
    }

    private Regime planRegime() {
        return instance.mostMachines() == 1
                ? Regime.OVERTAKING
                : instance.stageCount() == 1 ? Regime.PARALLEL_MACHINES : Regime.HYBRID;
    }

    private Scales measure() {
        return Scales.measure(run, run.best().orElseThrow(), allowance.borrow(MEASURING_SHARE), random);
    }
}
