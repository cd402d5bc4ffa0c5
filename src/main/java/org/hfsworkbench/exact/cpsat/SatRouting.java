package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.MultipleCircuitConstraint;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.function.ToLongFunction;
import org.hfsworkbench.exact.ArcSequences;
import org.hfsworkbench.timing.Sequences;

/** One stage's routes on CP-SAT, with no times. Its solutions take that stage's place in the best plan. */
final class SatRouting implements SatSearch.Formulation {
    private static final int DEPOT = -1;

    private record Arc(int from, int to, BoolVar chosen) {}

    private final RoutingCosts costs;
    private final Sequences best;
    private final CpModel model = new CpModel();
    private final List<Arc> arcs = new ArrayList<>();
    private final LinearExprBuilder load = LinearExpr.newBuilder();
    private final long mostLoad;

    SatRouting(RoutingCosts costs, Sequences best, long lowerBound, long makespan) {
        this.costs = costs;
        this.best = best;
        mostLoad = makespan * costs.machines();
        int[] jobs = costs.stage().visitors();
        int[] before = best.predecessors(costs.index());
        for (int job : jobs) {
            addArc(DEPOT, job, costs.opening(job), before[job] >= costs.stage().origin(0));
            addArc(job, DEPOT, costs.closing(job), Arrays.stream(jobs).noneMatch(other -> before[other] == job));
            Arrays.stream(jobs)
                    .filter(from -> from != job)
                    .forEach(from -> addArc(from, job, costs.between(from, job), before[job] == from));
        }
        routeMachines(jobs);
        IntVar bound = model.newIntVar(lowerBound, makespan, "");
        model.addHint(bound, Math.max(lowerBound, (long) Math.ceil(costs.meanLoad(best))));
        model.addLessOrEqual(load, LinearExpr.term(bound, costs.machines()));
        model.minimize(bound);
    }

    /** An arc that no better plan can afford is left out, which keeps prohibitive setups out of the numbers. */
    private void addArc(int from, int to, long cost, boolean hint) {
        if (cost <= mostLoad) {
            BoolVar chosen = model.newBoolVar("");
            model.addHint((IntVar) chosen, hint ? 1 : 0);
            load.addTerm(chosen, cost);
            arcs.add(new Arc(from, to, chosen));
        }
    }

    /** Node 0 is the depot. CP-SAT has stronger cuts for a single circuit. */
    private void routeMachines(int[] jobs) {
        IntUnaryOperator node = job -> job == DEPOT ? 0 : 1 + Arrays.binarySearch(jobs, job);
        if (costs.machines() == 1) {
            CircuitConstraint circuit = model.addCircuit();
            arcs.forEach(arc -> circuit.addArc(node.applyAsInt(arc.from()), node.applyAsInt(arc.to()), arc.chosen()));
            return;
        }
        MultipleCircuitConstraint circuits = model.addMultipleCircuit();
        arcs.forEach(arc -> circuits.addArc(node.applyAsInt(arc.from()), node.applyAsInt(arc.to()), arc.chosen()));
        model.addLessOrEqual(
                LinearExpr.sum(arcs.stream()
                        .filter(arc -> arc.from() == DEPOT)
                        .map(Arc::chosen)
                        .toArray(BoolVar[]::new)),
                costs.machines());
    }

    @Override
    public CpModel model() {
        return model;
    }

    @Override
    public boolean isRelaxation() {
        return true;
    }

    /** Routes say nothing of which machine takes them, so where machines differ the plan stays as it is. */
    @Override
    public Sequences sequences(ToLongFunction<IntVar> value) {
        Sequences plan = best.copy();
        if (costs.stage().identicalMachines()) {
            ArcSequences routes = new ArcSequences(costs.instance(), costs.index());
            arcs.stream()
                    .filter(arc -> arc.to() != DEPOT && value.applyAsLong(arc.chosen()) == 1)
                    .forEach(arc ->
                            routes.link(arc.from() == DEPOT ? costs.stage().origin(0) : arc.from(), arc.to()));
            routes.writeTo(plan);
        }
        return plan;
    }
}
