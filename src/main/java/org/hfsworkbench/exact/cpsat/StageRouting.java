package org.hfsworkbench.exact.cpsat;

import java.util.Comparator;
import java.util.stream.IntStream;
import org.hfsworkbench.bounds.HeadsAndTails;
import org.hfsworkbench.exact.Verdict;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/**
 * Bounds the makespan by the tightest stage as a pure routing problem: its machines must cover the first starts, all
 * the work, the setups and the last tails. With no times in it, this is in reach at sizes where the whole model is not.
 * The run must hold a schedule already.
 */
@Internal
public final class StageRouting implements Algorithm {
    private static final int MOST_JOBS = 150;

    /** A stage that waits for its jobs for more of the makespan than this is not what decides it. */
    private static final double MOST_IDLE_SHARE = 0.002;

    /** Whether some stage has setups to route, and the shop is small enough. */
    public static boolean suits(Instance instance) {
        return instance.jobCount() <= MOST_JOBS && instance.stages().stream().anyMatch(Stage::hasSetups);
    }

    @Override
    public void improve(Run whole) {
        Run run = whole.reduced();
        if (run.shouldStop()) {
            return;
        }
        Sequences best = run.best().orElseThrow();
        HeadsAndTails paths = new HeadsAndTails(run.instance());
        IntStream.range(0, run.instance().stageCount())
                .filter(index -> run.instance().stage(index).hasSetups() && best.order(index).length > 0)
                .mapToObj(index -> new RoutingCosts(run.instance(), index, paths))
                .max(Comparator.comparingDouble(costs -> costs.meanLoad(best)))
                .filter(costs -> costs.meanLoad(best) >= (1 - MOST_IDLE_SHARE) * (double) run.value())
                .ifPresent(costs -> solve(run, costs, best));
    }

    static void solve(Run run, RoutingCosts costs, Sequences best) {
        Verdict verdict =
                new Verdict(run, "routing on cpsat", Verdict.Arithmetic.INTEGER, run.value() * costs.machines());
        if (verdict.isTrusted()) {
            SatSearch.solve(() -> new SatRouting(costs, best, run.lowerBound(), run.value()), run, verdict, false);
        }
    }
}
