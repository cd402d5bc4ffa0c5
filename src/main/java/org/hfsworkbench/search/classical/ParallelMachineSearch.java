package org.hfsworkbench.search.classical;

import java.util.EnumSet;
import java.util.List;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.permutations.PermutationAnnealer;
import org.hfsworkbench.search.permutations.Seeds;
import org.hfsworkbench.search.sequences.CostedSequences;
import org.hfsworkbench.search.sequences.Crossover;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.PopulationSizing;
import org.hfsworkbench.search.steering.SearchBudget;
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
        SearchBudget searchBudget = new SearchBudget(run);
        Seeds.bestForEachRule(
                Seeds.forMakespan(instance, run.best()),
                EnumSet.allOf(Dispatcher.Direction.class),
                new PermutationAnnealer(instance, Tuning.COLD),
                searchBudget.borrow(SEEDING_SHARE));
        if (searchBudget.remains()) {
            PopulationSizing.of(instance, searchBudget.evaluationsLeft(), searchBudget.threads())
                    .evolve(
                            new Evolution<>(searchBudget, () -> new LoadAnnealer(instance), new Rng(run.seed())),
                            List.of(CostedSequences.of(run.best().orElseThrow())),
                            0,
                            Crossover.ofPlans(instance));
        }
    }
}
