package org.hfsworkbench.search.graph;

import java.util.List;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Solution;
import org.hfsworkbench.timing.Timer;

/**
 * What an annealing may do.
 *
 * @param moves the exact ones
 * @param choosesMachines whether the solution is a job order, whose machines follow from the timing
 * @param urgentOnly whether only the operations that are new or break a rule move
 * @param jobByJob whether the list keeps each job's operations together, which is quicker than the order of starts where few jobs overtake
 * @param sweepShare of the work goes to sweeps
 */
record Neighbourhood(
        List<MoveKind> moves, boolean choosesMachines, boolean urgentOnly, boolean jobByJob, double sweepShare) {
    static final Neighbourhood JOB_ORDERS = new Neighbourhood(MoveKind.OF_JOB_ORDERS, true, false, true, 0);
    static final Neighbourhood INSERTIONS = new Neighbourhood(MoveKind.OF_ONE_JOB, false, true, false, 0);
    static final Neighbourhood OVERTAKING = new Neighbourhood(MoveKind.ALL, false, false, true, 0);

    static Neighbourhood operations(double sweepShare) {
        return new Neighbourhood(MoveKind.ALL, false, false, false, sweepShare);
    }

    /** A solution in the form that these moves work on. */
    Solution admitted(Solution solution, OperationGraph graph) {
        if (choosesMachines) {
            return Solution.ofJobs(graph, solution.jobs(graph));
        }
        return graph.pushesBack && solution.machine()[0] != Timer.ANY ? solution.byJobs(graph) : solution;
    }
}
