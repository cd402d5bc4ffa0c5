package org.hfsworkbench.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/**
 * The workbench's own hybrid genetic algorithm, in two phases. A population of job orders finds the schedule's overall
 * shape; its best then found a population of plans, in which every machine has a sequence of its own. docs/search.md
 * explains both.
 */
@Internal
public final class HybridGa implements Algorithm {
    private static final double SEEDING_SHARE = 0.2;
    private static final double ORDER_SHARE = 0.15;
    /** With one machine a stage, orders are priced much faster and are most of the answer. */
    private static final double FLOW_SHOP_ORDER_SHARE = 0.5;

    private static final int ORDER_GENERATIONS = 10;
    private static final int PLAN_GENERATIONS = 30;
    /** Enough for each dispatching rule to compete. */
    private static final int FEWEST_ORDERS = 3;

    private static final int MOST_MEMBERS = 48;
    /** The evaluations for each job at which a second member begins to pay. */
    private static final double EVALUATIONS_PER_JOB = 12_000;

    private final boolean singleMember;

    public HybridGa() {
        this(false);
    }

    /** With a single member there is no selection or recombination: the yardstick that they have to beat. */
    HybridGa(boolean singleMember) {
        this.singleMember = singleMember;
    }

    @Override
    public void improve(Run run) {
        if (run.makespan() != Run.NO_SCHEDULE && run.shouldStop()) {
            return;
        }
        Instance instance = run.instance();
        Optional<Sequences> start = run.best();
        Tuning tuning = Tuning.of(instance);
        Rng random = new Rng(run.seed());
        Allowance allowance = new Allowance(run);
        int members = populationSize(instance, allowance);

        List<Order> seeds = Seeds.bestForEachRule(
                instance, start, new OrderAnnealer(instance, tuning), allowance.borrow(SEEDING_SHARE));
        boolean flowShop = instance.mostMachines() == 1;
        List<Order> orders = new Evolution<Order>(
                        allowance,
                        () -> flowShop ? new InsertionAnnealer(instance, tuning) : new OrderAnnealer(instance, tuning),
                        (mother, father, dice) -> Crossover.ofOrders(instance, mother, father, dice),
                        random)
                .evolve(
                        seeds,
                        flowShop || singleMember ? members : allowance.fillThreads(Math.max(FEWEST_ORDERS, members)),
                        ORDER_GENERATIONS,
                        flowShop ? FLOW_SHOP_ORDER_SHARE : ORDER_SHARE);
        if (allowance.remains()) {
            new Evolution<Plan>(
                            allowance,
                            () -> new SequenceAnnealer(instance, tuning),
                            (mother, father, dice) -> Crossover.ofPlans(instance, mother, father, dice),
                            random)
                    .evolve(founders(instance, start, orders), members, PLAN_GENERATIONS, 1);
        }
    }

    /** Grows with the square root of the budget, so that more time gives both more members and longer annealing. */
    private int populationSize(Instance instance, Allowance allowance) {
        double affordable = Math.sqrt(allowance.evaluationsLeft() / (EVALUATIONS_PER_JOB * instance.jobCount()));
        return singleMember ? 1 : allowance.fillThreads((int) Math.min(MOST_MEMBERS, Math.round(affordable)));
    }

    /** The orders as plans, best first, and the starting schedule in front if it beats them. */
    private static List<Plan> founders(Instance instance, Optional<Sequences> start, List<Order> orders) {
        Dispatcher dispatcher = new Dispatcher(instance);
        List<Plan> plans = new ArrayList<>();
        for (Order order : orders) {
            long makespan = dispatcher.dispatch(order.jobs(), order.rule());
            plans.add(new Plan(dispatcher.sequences().copy(), (double) makespan));
        }
        start.map(sequences ->
                        new Plan(sequences, (double) sequences.toSchedule().makespan()))
                .filter(plan -> plan.cost() <= plans.get(0).cost())
                .ifPresent(plan -> plans.add(0, plan));
        return plans;
    }
}
