package org.hfsworkbench.search.classical;

import java.util.List;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.graph.GraphSearch;
import org.hfsworkbench.search.permutations.OrderCrossover;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.PopulationSizing;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/** The makespan of a line with no buffers. */
final class BlockingLineSearch implements Specialist {

    @Override
    public boolean suits(Run run) {
        return run.rank() == 0
                && run.valuation().isMakespan(0)
                && !run.hasCeilings()
                && BlockingAnnealer.suits(run.instance());
    }

    @Override
    public void improve(Run run, Algorithm unused) {
        Instance instance = run.instance();
        GraphSearch general = new GraphSearch(run);
        Permutation seed = general.seeds().get(0);
        SearchBudget searchBudget = general.searchBudget();
        PopulationSizing.of(instance, searchBudget.evaluationsLeft(), searchBudget.threads())
                .evolve(
                        new Evolution<>(searchBudget, () -> new BlockingAnnealer(instance), new Rng(run.seed())),
                        List.of(seed),
                        0,
                        OrderCrossover::child);
    }
}
