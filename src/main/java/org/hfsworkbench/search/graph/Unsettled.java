package org.hfsworkbench.search.graph;

import java.util.Arrays;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Timer;

/** The operations that most need a move: those that break a rule or are new to an earlier plan, and those that have left it. */
final class Unsettled {
    private static final int PERCENT_URGENT = 30;
    private static final int PERCENT_CHANGED = 20;

    private final OperationGraph graph;
    private final Timer timer;
    private final boolean countsChanges;
    private final boolean hasPlan;
    private final int[] urgent;
    private final int[] changed;
    private int urgentCount;
    private int changedCount;

    Unsettled(OperationGraph graph, Timer timer) {
        this.graph = graph;
        this.timer = timer;
        countsChanges = graph.instance.goals().countsChanges();
        hasPlan = Arrays.stream(graph.formerMachine).anyMatch(machine -> machine != OperationGraph.NONE);
        urgent = new int[graph.operations];
        changed = new int[graph.operations];
    }

    /** Finds them in the kept solution. */
    void refresh(boolean isValid) {
        urgentCount = 0;
        changedCount = 0;
        for (int operation = 0; (hasPlan || !isValid) && operation < graph.operations; operation++) {
            if ((hasPlan && graph.formerMachine[operation] == OperationGraph.NONE)
                    || (!isValid && breaksRule(operation))) {
                urgent[urgentCount++] = operation;
            }
            if (countsChanges
                    && graph.isChange(timer.list.keptMachine[operation], timer.keptFrom[operation], operation)) {
                changed[changedCount++] = operation;
            }
        }
    }

    private boolean breaksRule(int operation) {
        int machine = timer.list.keptMachine[operation];
        int from = timer.keptFrom[operation];
        int earlier = graph.predecessor[operation];
        return timer.keptStart[operation] > graph.latestStart[operation]
                || timer.keptEnd[graph.lastOperation(graph.job[operation])] > graph.deadline[graph.job[operation]]
                || graph.forbids(machine, from, operation, graph.setup(machine, from, operation))
                || (earlier != OperationGraph.NONE
                        && timer.keptStart[operation] - timer.keptEnd[earlier] > graph.maxLag[operation]);
    }

    /** The operation for a move. With {@code urgentOnly} it is an urgent one as long as there are any. */
    int draw(MoveKind kind, boolean urgentOnly, Rng random) {
        int percent = random.nextInt(100);
        if (changedCount > 0 && !urgentOnly && (kind == MoveKind.PUT_BACK || percent >= 100 - PERCENT_CHANGED)) {
            return changed[random.nextInt(changedCount)];
        } else if (urgentCount > 0 && (urgentOnly || percent < PERCENT_URGENT)) {
            int operation = urgent[random.nextInt(urgentCount)];
            // Either end of a forbidden changeover may be the one to go.
            return !urgentOnly && percent % 2 == 0 && timer.keptFrom[operation] < graph.operations
                    ? timer.keptFrom[operation]
                    : operation;
        }
        return random.nextInt(graph.operations);
    }
}
