package org.hfsworkbench.search;

import org.hfsworkbench.solver.Algorithm;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import java.util.List;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.solver.Run;
import java.util.function.Supplier;
/** The workbench's own hybrid genetic algorithm. */
@Internal
public final class HybridGa implements Algorithm {
    @Override
    public void improve(Run run) {
        Instance instance = run.instance();
        Tuning tuning = Tuning.of(instance);
        Rng random = new Rng(run.seed());
        Allowance allowance = new Allowance(run);
        boolean single = instance.mostMachines() == 1;
        List<Order> seeds = new ArrayList<>();
        OrderAnnealer judge = new OrderAnnealer(instance, tuning);
        Effort e = allowance.nextRound(0.01, 1).effort(0);
        String rules = System.getProperty("rules", "012");
        for (Supplier<int[]> seed : Seeds.of(instance, run.best())) {
            int[] jobs = seed.get();
            for (Dispatcher.Rule rule : Dispatcher.Rule.values()) {
                if (rules.contains("" + rule.ordinal())) seeds.add(new Order(jobs, rule, judge.cost(jobs, rule, e)));
            }
        }
        seeds.sort(Comparator.comparingDouble(Order::cost));
        List<Order> founders = Arrays.stream(Dispatcher.Rule.values()).flatMap(rule -> seeds.stream().filter(o -> o.rule() == rule).limit(1)).sorted(Comparator.comparingDouble(Order::cost)).toList();
        boolean ins = single && Tuning.p("ins", 1) > 0;
        boolean xo = Tuning.p("xo", 1) > 0;
        boolean xp = Tuning.p("xp", 0) > 0;
        List<Order> orders = new Evolution<Order>(allowance, () -> ins ? new InsertionAnnealer(instance, tuning) : new OrderAnnealer(instance, tuning),
                (a, b, r) -> xo ? Crossover.ofOrders(instance, a, b, r) : a, random)
                .evolve(founders, (int) Tuning.p("k1", 3), (int) Tuning.p("g1", 20), single ? Tuning.p("share1", 0.6) : Tuning.p("share", 0.25));
        if (Boolean.getBoolean("trace")) System.err.println("  " + instance.name() + " " + orders.get(0).rule() + " " + run.makespan());
        Dispatcher dispatcher = new Dispatcher(instance);
        List<Plan> plans = orders.stream().map(order -> {
            dispatcher.dispatch(order.jobs(), order.rule());
            return new Plan(dispatcher.sequences().copy(), order.cost());
        }).toList();
        new Evolution<Plan>(allowance, () -> new SequenceAnnealer(instance, tuning), (a, b, r) -> xp ? Crossover.ofPlans(instance, a, b, r) : a, random)
                .evolve(plans, (int) Tuning.p("k2", 1), (int) Tuning.p("g2", 20), 1);
    }
}
