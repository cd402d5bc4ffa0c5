package org.hfsworkbench.search.classical;

import java.util.List;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.permutations.Seeds;
import org.hfsworkbench.search.sequences.CostedSequences;
import org.hfsworkbench.search.sequences.Crossover;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.PopulationSizing;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/** The makespan of a single stage whose machines each have their own setups. */
final class ParallelMachineSearch implements Specialist {

    @Override
    public boolean suits(Run run) {
        return run.isForMakespan() && LoadAnnealer.suits(run.instance());
    }

    @Override
    public void improve(Run run, Algorithm unused) {
        Instance instance = run.instance();
        SearchBudget searchBudget = new SearchBudget(run);
        Seeds.bestForEachRule(instance, run.best(), searchBudget);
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
