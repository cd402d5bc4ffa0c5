package org.hfsworkbench.search.classical;

import java.util.List;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.graph.GraphSearch;
import org.hfsworkbench.search.objective.TypicalRises;
import org.hfsworkbench.search.permutations.OrderCrossover;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.CoolingSchedule;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/** One machine a stage and no plant rules, under any goal: a wide beam, and then job orders that breed. */
final class LineSearch implements Specialist {
    /** Shares of what is left of the budget. */
    private static final double BEAM_SHARE = 0.35;

    private static final double BEAM_SHARE_ON_ONE_MACHINE = 0.06;
    private static final double SHARE_BEFORE_OVERTAKING = 0.5;

    private static final CoolingSchedule ONE_MACHINE = new CoolingSchedule(0.3, 0.13, 0.01, 4);
    private static final CoolingSchedule LINE = new CoolingSchedule(1.1, 0.5, 0.02, 0.3);

    @Override
    public boolean suits(Run run) {
        return run.instance().mostMachines() == 1
                && !run.instance().rules().any()
                && !run.isForMakespan()
                && (!run.hasCeilings() || (run.value() == Run.NO_SCHEDULE && !run.isForPermutations()));
    }

    @Override
    public void improve(Run run, Algorithm unused) {
        Instance instance = run.instance();
        boolean single = instance.stageCount() == 1;
        GraphSearch general = new GraphSearch(run);
        List<Permutation> ruled = general.seeds();
        List<Permutation> beamed = new Evolution<Permutation>(
                        general.searchBudget(),
                        () -> new BeamSearch(run, general.graph(), general.newRating()),
                        new Rng(run.seed()))
                .cool(ruled.subList(0, 1), 1, 1, single ? BEAM_SHARE_ON_ONE_MACHINE : BEAM_SHARE);
        List<Permutation> seeds = Stream.concat(beamed.stream().limit(1), ruled.stream())
                .distinct()
                .toList();
        if (general.searchBudget().remains() && run.bestOrNearest().isPresent()) {
            TypicalRises typical = general.measure();
            SearchBudget part =
                    general.searchBudget().split(single || run.isForPermutations() ? 1 : SHARE_BEFORE_OVERTAKING);
            CoolingSchedule schedule = single ? ONE_MACHINE : LINE;
            Cooling temperatures = schedule.temperatures(instance, part);
            schedule.sizing(instance, part)
                    .evolve(
                            new Evolution<>(
                                    part, () -> new LineAnnealer(run, typical, temperatures), new Rng(run.seed())),
                            seeds,
                            0,
                            OrderCrossover::child);
            // With no choice of machines, sweeps gain less on a sum than exact moves do.
            general.letJobsOvertake();
        }
    }
}
