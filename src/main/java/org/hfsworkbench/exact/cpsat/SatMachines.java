package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.MultipleCircuitConstraint;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Remainder;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.problem.Station;
import org.hfsworkbench.problem.Windows;
import org.hfsworkbench.timing.Sequences;

/** One machine of a {@link SatPlant}, or all of a stage's if they are interchangeable: their routes, setups and open time. */
final class SatMachines {
    private record Arc(int from, int job, BoolVar chosen) {}

    private final SatPlant plant;
    private final CpModel model;
    private final int index;
    private final int first;
    private final int size;
    private final Station station;
    private final Stage stage;
    private final int[] jobs;
    private final Map<Integer, Literal> runs = new HashMap<>();
    private final List<Arc> arcs = new ArrayList<>();
    private final LinearExprBuilder load = LinearExpr.newBuilder();

    SatMachines(SatPlant plant, int index, int first, int size, Sequences hint) {
        this.plant = plant;
        this.index = index;
        this.first = first;
        this.size = size;
        model = plant.model();
        station = plant.instance.rules().station(index, first);
        stage = station.stage();
        jobs = Arrays.stream(stage.visitors())
                .filter(job -> stage.mayRun(job, first))
                .toArray();
        boolean takesAll = size == stage.machineCount();
        for (int job : jobs) {
            runs.put(job, takesAll ? model.trueLiteral() : plant.hinted(hint.machines(index)[job] == first));
            process(job);
        }
        if (jobs.length > 0) {
            limitSimultaneousWork();
            route(hint.predecessors(index), takesAll);
            model.addLessOrEqual(load, LinearExpr.term(openUpTo(plant.makespan(), 0), size));
        }
    }

    Optional<Literal> runs(int job) {
        return Optional.ofNullable(runs.get(job));
    }

    private LinearArgument openUpTo(LinearArgument moment, long delay) {
        return plant.open.upTo(station.open(), moment, delay);
    }

    private void process(int job) {
        Literal here = runs(job).orElseThrow();
        int processing = stage.processing(job, first);
        IntVar start = plant.start[index][job];
        IntVar end = plant.end[index][job];
        boolean pauses = station.pausable() && !station.open().isAlways();
        load.addTerm(here, processing);
        model.addLinearConstraint(
                        LinearExpr.newBuilder().add(end).addTerm(start, -1),
                        processing,
                        pauses ? Math.max(processing, plant.horizon) : processing)
                .onlyEnforceIf(here);
        if (!station.open().isAlways()) {
            requireWithin(start, plant.open.inside(station.open(), 0, pauses ? 1 : processing), here);
        }
        if (pauses) {
            requireWithin(end, plant.open.inside(station.open(), 1, 0), here);
            model.addEquality(openUpTo(end, 0), LinearExpr.affine(openUpTo(start, 0), 1, processing))
                    .onlyEnforceIf(here);
        }
    }

    private void requireWithin(IntVar moment, Domain domain, Literal here) {
        if (domain.isEmpty()) {
            model.addBoolOr(List.of(here.not()));
        } else {
            model.addLinearExpressionInDomain(moment, domain).onlyEnforceIf(here);
        }
    }

    /** This follows from the routes, but is seen long before they are chosen. */
    private void limitSimultaneousWork() {
        CumulativeConstraint capacity = model.addCumulative(size);
        for (int job : jobs) {
            int setup = plant.instance.rules().uses(Rules.Rule.FORBIDDEN_CHANGEOVERS) ? 0 : stage.leastSetup(job);
            long least = (long) setup + stage.processing(job, first);
            capacity.addDemand(
                    model.newOptionalIntervalVar(
                            LinearExpr.affine(plant.start[index][job], 1, -setup),
                            model.newIntVar(least, least + plant.horizon, ""),
                            plant.leaves[index][job],
                            runs(job).orElseThrow(),
                            ""),
                    1);
        }
    }

    /** Node 0 is the depot. A machine on its own leaves out the jobs that it does not run. */
    private void route(int[] hintedBefore, boolean takesAll) {
        List<Arc> links = new ArrayList<>();
        LinearExprBuilder opened = LinearExpr.newBuilder();
        for (int to = 0; to < jobs.length; to++) {
            int job = jobs[to];
            links.add(new Arc(to + 1, 0, model.newBoolVar("")));
            for (int from = 0; from <= jobs.length; from++) {
                int before = from == 0 ? stage.origin(first) : jobs[from - 1];
                if (from != to + 1 && isAllowed(before, job)) {
                    BoolVar chosen = takesAll
                            ? plant.hinted(
                                    from == 0 ? hintedBefore[job] >= stage.origin(0) : hintedBefore[job] == before)
                            : model.newBoolVar("");
                    keepSetup(before, job, chosen);
                    links.add(new Arc(from, to + 1, chosen));
                    opened.addTerm(chosen, from == 0 ? 1 : 0);
                }
            }
        }
        if (size > 1) {
            MultipleCircuitConstraint circuits = model.addMultipleCircuit();
            links.forEach(link -> circuits.addArc(link.from(), link.job(), link.chosen()));
            model.addLessOrEqual(opened, size);
            return;
        }
        CircuitConstraint circuit = model.addCircuit();
        links.forEach(link -> circuit.addArc(link.from(), link.job(), link.chosen()));
        BoolVar unused = model.newBoolVar("");
        circuit.addArc(0, 0, unused);
        for (int node = 1; node <= jobs.length; node++) {
            circuit.addArc(node, node, runs(jobs[node - 1]).orElseThrow().not());
            model.addImplication(unused, runs(jobs[node - 1]).orElseThrow().not());
        }
    }

    private boolean isAllowed(int from, int job) {
        if (!stage.forbids(first, from, job)) {
            return true;
        }
        Instance instance = plant.instance;
        IntFunction<String> name = stage.changeovers().isEmpty() ? instance::jobName : instance::setupFamily;
        String machine = stage.machineName(first);
        String place = instance.stage(index).setupsVaryByMachine() ? " on " + machine : " at " + stage.name();
        if (from < stage.origin(0)) {
            return !plant.demands("the ban on changing from " + name.apply(from) + " to " + name.apply(job) + place);
        }
        Optional<String> state = instance.rules()
                .remainder()
                .flatMap(remainder -> remainder.lastRun(index, first))
                .or(() -> stage.machines().get(first).family());
        return !plant.demands(state.map(last -> "the ban on changing from " + last + " to " + name.apply(job) + " on "
                        + (size > 1 ? "the machines of " + stage.name() + ", which are" : machine + ", which is")
                        + " set up for " + last)
                .orElse("the ban on beginning with " + name.apply(job) + place));
    }

    private void keepSetup(int from, int job, BoolVar chosen) {
        arcs.add(new Arc(from, job, chosen));
        int setup = stage.forbids(first, from, job) ? 0 : stage.setup(from, job);
        plant.setupTime.addTerm(chosen, setup);
        load.addTerm(chosen, setup);
        plant.instance
                .rules()
                .remainder()
                .filter(remainder ->
                        remainder.formerMachine(index, job) == first && !remainder.changes(index, first, from, job))
                .ifPresent(remainder -> plant.unchanged.add(chosen));
        IntVar start = plant.start[index][job];
        LinearArgument free = from < stage.origin(0) ? plant.leaves[index][from] : ready(job, chosen);
        LinearExpr setupBegins = LinearExpr.affine(openUpTo(start, 0), 1, -setup);
        model.addGreaterOrEqual(setupBegins, openUpTo(free, 0)).onlyEnforceIf(chosen);
        if (!station.open().isAlways()) {
            model.addGreaterOrEqual(LinearExpr.affine(start, 1, -setup), free).onlyEnforceIf(chosen);
        }
        long wait = StartRule.setupFrom(stage, from, job, 0);
        if (wait >= 0 && setup > 0) {
            model.addGreaterOrEqual(setupBegins, openUpTo(plant.arrival[index][job], wait))
                    .onlyEnforceIf(chosen);
        }
    }

    /** When the setup for the machine's first job may begin. */
    private LinearArgument ready(int job, BoolVar chosen) {
        Windows windows = station.windows();
        if (windows == null) {
            return LinearExpr.constant(stage.ready(first));
        }

        int holder = windows.holder()[first];

        if (holder >= 0) {
            Remainder remainder = plant.instance.rules().remainder().orElseThrow();
            IntVar free = model.newIntVar(0, Math.max(plant.horizon, stage.ready(first)), "");
            model.addGreaterOrEqual(free, plant.start[remainder.stageAfter(index, holder)][holder])
                    .onlyEnforceIf(chosen);
            model.addGreaterOrEqual(free, stage.ready(first)).onlyEnforceIf(chosen);
            return free;
        }
        return LinearExpr.constant(windows.setupFrom(first, job, stage.ready(first)));
    }

    List<Operation> operations(ToLongFunction<IntVar> value) {
        List<Arc> chosen = arcs.stream()
                .filter(arc -> value.applyAsLong(arc.chosen()) == 1)
                .toList();
        Map<Integer, Integer> next = chosen.stream()
                .filter(arc -> arc.from() < stage.origin(0))
                .collect(Collectors.toMap(Arc::from, Arc::job));
        List<Operation> operations = new ArrayList<>();
        int machine = first;
        for (Arc opening :
                chosen.stream().filter(arc -> arc.from() >= stage.origin(0)).toList()) {
            for (Integer job = opening.job(); job != null; job = next.get(job)) {
                operations.add(new Operation(
                        job,
                        index,
                        machine,
                        value.applyAsLong(plant.start[index][job]),
                        value.applyAsLong(plant.end[index][job])));
            }
            machine++;
        }
        return operations;
    }
}
