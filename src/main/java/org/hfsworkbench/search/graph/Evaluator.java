package org.hfsworkbench.search.graph;

import java.util.function.Supplier;
import org.hfsworkbench.search.objective.BestSoFar;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.OperationList;
import org.hfsworkbench.timing.Sequences;
import org.hfsworkbench.timing.Solution;
import org.hfsworkbench.timing.Timer;

/** The current solution of one annealing, the exact cost of trial changes to it, and the best that it has met. For one thread. */
final class Evaluator {
    final OperationGraph graph;
    final PenalisedObjective objective;
    final Timer timer;
    final OperationList list;

    /** Its arrays are live. */
    final Solution kept;
    /** Of the kept solution. */
    double cost;

    /** Where resources are seldom short, most trials are refused before their units are counted. */
    boolean screens;

    private final BestSoFar bestSoFar;
    private final Sequences scratch;
    private final Supplier<Sequences> current;
    private final int[] bestOrder;
    private final int[] bestMachine;

    /** By position: what the jobs that end from there on pay for each tick that they all end later. */
    private final double[] pressure;

    /** A trial is given up once this many jobs in a row after the change end too much later. */
    private final int patience;

    /** Whether the kept solution keeps the rules and the ceilings. */
    private boolean isAllowed;

    Evaluator(Run run, OperationGraph graph, PenalisedObjective objective) {
        this.graph = graph;
        this.objective = objective;
        timer = Timer.of(graph, run.valuation().countsSetups() || graph.hasEarlierPlan);
        list = timer.list;
        kept = new Solution(list.keptOrder, list.keptMachine);
        bestSoFar = new BestSoFar(run, objective);
        bestSoFar.forget();
        scratch = new Sequences(graph);
        current = () -> Solution.write(graph, list.keptOrder, list.keptMachine, scratch);
        bestOrder = new int[graph.operations];
        bestMachine = new int[graph.operations];
        pressure = new double[graph.operations + 1];
        patience = run.instance().mostMachines() + 3;
    }

    void load(int[] order, int[] machine) {
        timer.countUnits(true);
        timer.load(order, machine);
        reprice();
    }

    void load(Solution solution) {
        load(solution.order(), solution.machine());
    }

    /** Puts the list in the order that is quickest to time and to move in. */
    void sort(Neighbourhood neighbourhood) {
        Individual before = graph.requirements.compete ? individual() : null;
        load(graph.pushesBack || neighbourhood.jobByJob() ? kept.byJobs(graph) : timer.keptInTurn());
        // Setups that take their turns in another order may delay work.
        if (before != null && cost > before.cost()) {
            load(before.solution());
        }
    }

    /** Times a solution, and offers it if it is the best so far. */
    Individual rated(Solution solution, WorkerBudget budget) {
        load(solution);
        budget.spend(timer.work());
        offerBest(budget);
        return individual();
    }

    Individual individual() {
        return new Individual(new Solution(list.keptOrder.clone(), list.keptMachine.clone()), cost);
    }

    /** Costs the kept solution afresh, as the objective's prices have moved. */
    void reprice() {
        cost = costOfTimes();
        note();
    }

    /** The same after the prices of the rules have learnt from it. */
    void adaptPrices() {
        if (graph.instance.rules().any()) {
            costOfTimes();
            objective.adapt();
        }
        reprice();
    }

    private double costOfTimes() {
        return objective.cost(timer.completions(), timer.setupTime(), timer.changes(), timer.faults());
    }

    /** Keeps the list's trial if it raises the cost by no more than the allowance, and returns whether it did. */
    boolean accepts(boolean chooseAll, double allowance) {
        timer.countUnits(!screens);
        timer.begin(chooseAll);
        double trial = isPromising(allowance, chooseAll) ? costOfTimes() : Double.POSITIVE_INFINITY;
        if (screens && trial <= cost + allowance) {
            timer.countUnits(true);
            timer.begin(false);
            timer.finish();
            trial = costOfTimes();
        }
        if (trial > cost + allowance) {
            timer.undo();
            return false;
        }
        cost = trial;
        timer.keep();
        note();
        return true;
    }

    /** Times the trial, but stops where it would most likely cost too much. One that mends a rule may gain more than any delay loses. */
    private boolean isPromising(double allowance, boolean countsOrder) {
        if (!isAllowed) {
            timer.finish();
        }
        int changedUntil = list.endOfChanges();
        double rise = 0;
        int tooLate = 0;
        boolean isChanged = countsOrder;
        for (int last = timer.nextJob(); last != OperationGraph.NONE; last = timer.nextJob()) {
            long former = timer.keptEnd[last];
            long end = timer.end[last];
            rise += objective.rise(graph.job[last], former, end);
            if (timer.cursor() >= changedUntil) {
                if (!isChanged && timer.changesNothing()) {
                    return false;
                }
                isChanged = true;
                double expected = rise
                        + pressure[timer.cursor()] * (double) (end - former)
                        + objective.riseOfArcs(
                                timer.setupTime() - timer.keptSetupTime(), timer.changes() - timer.keptChanges());
                tooLate = objective.isPredictable() && expected > allowance ? tooLate + 1 : 0;
                if (tooLate >= patience || (timer.faults() > 0 && objective.faultPrice() > allowance)) {
                    return false;
                }
            }
        }
        return true;
    }

    /** It drifts only slowly, so once is enough for many moves. */
    void weighPositions() {
        pressure[graph.operations] = objective.perTickOfMakespan();
        for (int at = graph.operations - 1; at >= 0; at--) {
            int operation = list.keptOrder[at];
            long end = timer.keptEnd[operation];
            pressure[at] = pressure[at + 1]
                    + (graph.successor[operation] == OperationGraph.NONE
                            ? objective.rise(graph.job[operation], end, end + 1)
                            : 0);
        }
    }

    private void note() {
        isAllowed = objective.isAllowed();
        if (bestSoFar.note(current)) {
            System.arraycopy(list.keptOrder, 0, bestOrder, 0, bestOrder.length);
            System.arraycopy(list.keptMachine, 0, bestMachine, 0, bestMachine.length);
        }
    }

    void forgetBest() {
        bestSoFar.forget();
    }

    void offerBest(WorkerBudget budget) {
        bestSoFar.offer(() -> Solution.write(graph, bestOrder, bestMachine, scratch), budget);
    }

    void returnToBest() {
        if (bestSoFar.exists()) {
            load(bestOrder, bestMachine);
        }
    }
}
