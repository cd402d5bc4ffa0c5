package org.hfsworkbench.search.classical;

import java.util.EnumSet;
import java.util.List;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.orders.OrderAnnealer;
import org.hfsworkbench.search.orders.Seeds;
import org.hfsworkbench.search.plans.Crossover;
import org.hfsworkbench.search.plans.Plan;
import org.hfsworkbench.search.steering.Allowance;
import org.hfsworkbench.search.steering.Breadth;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/** The makespan of a single stage whose machines each have their own setups. */
final class ParallelMachineSearch implements Specialist {
    private static final double SEEDING_SHARE = 0.2;

    @Override
    public boolean suits(Run run) {
        return run.isForMakespan() && LoadAnnealer.suits(run.instance());
    }

    @Override
    public void improve(Run run, Algorithm unused) {
        Instance instance = run.instance();
        Allowance allowance = new Allowance(run);
        Seeds.bestForEachRule(
                Seeds.forMakespan(instance, run.best()),
                EnumSet.allOf(Dispatcher.Direction.class),
                new OrderAnnealer(instance, Tuning.COLD),
                allowance.borrow(SEEDING_SHARE));
        if (allowance.remains()) {
            Breadth.of(instance, allowance.evaluationsLeft(), allowance.threads())
                    .evolve(
                            new Evolution<>(allowance, () -> new LoadAnnealer(instance), new Rng(run.seed())),
                            List.of(Plan.of(run.best().orElseThrow())),
                            0,
                            Crossover.ofPlans(instance));
        }
    }
}
