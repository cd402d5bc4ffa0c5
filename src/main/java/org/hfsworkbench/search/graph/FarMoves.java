package org.hfsworkbench.search.graph;

import java.util.Arrays;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.construction.SingleMachine;
import org.hfsworkbench.search.construction.Slopes;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Solution;
import org.hfsworkbench.timing.TabulatedCalendar;
import org.hfsworkbench.timing.Timer;

/**
 * Moves a few whole jobs far, to where the {@link SingleMachine} wants them. They are not priced: that a job fits shows only after some sweeps.
 * For one thread.
 */
final class FarMoves {
    /** A job's operations are put this many times their own lengths apart, so that the next machine seldom waits for it. */
    private static final double SPACING = 1.4;

    private final Evaluator evaluator;
    private final OperationGraph graph;
    private final SingleMachine single;

    FarMoves(Run run, Evaluator evaluator) {
        this.evaluator = evaluator;
        graph = evaluator.graph;
        single = new SingleMachine(new Slopes(run, graph), graph);
    }

    /**
     * Only due dates leave a choice of which jobs to give up. A job that lands just anywhere would break bans, and undo what ceilings and an
     * earlier plan have kept.
     */
    static boolean supports(Run run, OperationGraph graph) {
        return SingleMachine.supports(run)
                && run.valuation().parts(run.rank()).stream()
                        .anyMatch(part -> !part.isMakespan
                                && (part.hasSlopes || part.hasSteps)
                                && !Arrays.equals(part.after, graph.release))
                && !run.hasCeilings()
                && graph.instance.rules().areAll(rule -> switch (rule) {
                    case DEADLINES,
                            RESOURCES,
                            CLOSED_TIME,
                            SETUPS_FOR_EACH_MACHINE,
                            ROUTES,
                            STEP_SETUPS,
                            UNLIMITED_STAGES,
                            ASSEMBLIES -> true;
                    case MAXIMUM_LAGS, BLOCKING, FORBIDDEN_CHANGEOVERS, REPLANNING -> false;
                });
    }

    void make(WorkerBudget budget, Rng random) {
        long[] ends = single.betterEnds(evaluator.timer.completions(), budget, random);
        long[] start = evaluator.timer.keptStart.clone();
        int[] machine = evaluator.kept.machine().clone();
        for (int job : graph.jobs) {
            long moment = ends[job];
            // A job that is tied to others would have to take them along.
            boolean moves =
                    moment != SingleMachine.STAYS && graph.components[job].length + graph.assemblies[job].length == 0;
            for (int each = graph.lastOperation(job); moves && each >= graph.firstOperation[job]; each--) {
                TabulatedCalendar calendar = graph.calendar[machine[each]];
                start[each] = calendar.reach(Math.max(
                        0, calendar.upTo(moment) - (long) (SPACING * graph.time(each, machine[each]))));
                moment = Math.max(0, start[each] - graph.lag[each]);
                machine[each] = Timer.ANY;
            }
        }
        evaluator.load(new Solution(evaluator.kept.order(), machine).sortedBy(start));
        budget.spend(evaluator.timer.work());
    }
}
