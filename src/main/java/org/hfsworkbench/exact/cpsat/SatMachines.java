package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CircuitConstraint;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CumulativeConstraint;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import com.google.ortools.sat.MultipleCircuitConstraint;
import com.google.ortools.util.Domain;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.SetupStart;

/** One machine of a {@link SatGraph}, or all of a work centre's if they are interchangeable: their sequences, setups and open time. */
final class SatMachines {
    private record Arc(int from, int to, BoolVar chosen) {}

    private final SatGraph shop;
    private final OperationGraph graph;
    private final CpModel model;
    /** The first machine, and how many there are. */
    private final int first;

    private final int size;
    private final Calendar calendar;

    private final int[] operations;

    /** By operation that may run here: whether it does. */
    final Map<Integer, BoolVar> runs = new HashMap<>();

    private final List<Arc> arcs = new ArrayList<>();
    private final LinearExprBuilder load = LinearExpr.newBuilder();

    /** {@code candidates} are the work centre's operations. */
    SatMachines(SatGraph shop, int[] candidates, int first, int size) {
        this.shop = shop;
        this.first = first;
        this.size = size;
        graph = shop.graph;
        model = shop.model();
        calendar = graph.calendar[first].calendar;

        operations = Arrays.stream(candidates)
                .filter(each -> graph.time(each, first) > 0)
                .toArray();

        for (int operation : operations) {
            runs.put(
                    operation,
                    hasNoChoice(operation) ? shop.always : shop.hinted(shop.hintedMachine[operation] == first));
            process(operation);
        }
        if (operations.length > 0) {
            if (needsArcs()) {
                sequence();
            } else {
                Arrays.stream(operations).forEach(this::keepOwnSetup);
            }
            takeResources();
            limitSimultaneousWork();
            model.addLessOrEqual(load, LinearExpr.term(openUpTo(shop.makespan, 0), size));
        }
    }

    private boolean hasNoChoice(int operation) {
        return graph.machinesOf[operation].length == size;
    }

    /** Where nothing depends on an operation's neighbours, machines are no more than a capacity. */
    private boolean needsArcs() {
        return needsArcs(graph.instance, graph.centreOfMachine[first]);
    }

    static boolean needsArcs(Instance instance, int centre) {
        Routes routes = instance.routes();
        Stage stage = routes.centre(centre);
        return stage.hasSetups()
                || stage.setupsVaryByMachine()
                || instance.rules().uses(Rules.Rule.FORBIDDEN_CHANGEOVERS)
                || instance.rules().uses(Rules.Rule.REPLANNING)
                || (routes.at(centre).anyMatch(each -> routes.setup(each) > 0)
                        && (stage.anticipatoryFlag().variesByPair()
                                || stage.simultaneousFlag().variesByPair()
                                || instance.rules().uses(Rules.Rule.RESOURCES)
                                || instance.rules().calendars(centre).anyMatch(open -> !open.isAlways())));
    }

    /** With no arcs, every operation has the setup that it would have as the first. */
    private void keepOwnSetup(int operation) {
        BoolVar here = runs(operation).orElseThrow();
        long wait = keepSetup(graph.origin(first), operation, here);
        if (wait > graph.lag[operation]) {
            model.addGreaterOrEqual(LinearExpr.affine(shop.start[operation], 1, -wait), shop.done(operation))
                    .onlyEnforceIf(here);
        }
    }

    private Optional<BoolVar> runs(int operation) {
        return Optional.ofNullable(runs.get(operation));
    }

    private LinearArgument openUpTo(LinearArgument moment, long delay) {
        return shop.open.upTo(calendar, moment, delay);
    }

    private IntVar leaves(int operation) {
        return shop.leaves(operation, first).orElseThrow();
    }

    /** The machines' open time, as far as all that the operation needs is open too. */
    private Calendar openFor(int operation) {
        return graph.instance.rules().openFor(operation, graph.centreOfMachine[first], graph.withinCentre(first));
    }

    private boolean pauses(int operation) {
        return graph.pauses[first] && !openFor(operation).isAlways();
    }

    private void takeResources() {
        Map<Integer, List<Arc>> into = arcs.stream().collect(Collectors.groupingBy(Arc::to));
        for (int operation : operations) {
            LinearExprBuilder setup = LinearExpr.newBuilder();
            int longest = 0;
            for (Arc arc : into.getOrDefault(operation, List.of())) {
                int time = graph.allowedSetup(first, arc.from(), operation);
                setup.addTerm(arc.chosen(), time);
                longest = Math.max(longest, time);
            }
            shop.resources.add(operation, first, runs(operation).orElseThrow(), setup, longest);
        }
    }

    private void process(int operation) {
        Literal here = runs(operation).orElseThrow();
        Calendar open = openFor(operation);
        boolean pauses = pauses(operation);
        int time = graph.time(operation, first);
        IntVar start = shop.start[operation];
        IntVar end = shop.end[operation];
        load.addTerm(here, time);
        model.addLinearConstraint(
                        LinearExpr.newBuilder().add(end).addTerm(start, -1),
                        time,
                        pauses ? Math.max(time, shop.horizon) : time)
                .onlyEnforceIf(here);
        if (!open.isAlways()) {
            requireWithin(start, shop.open.inside(open, 0, pauses ? 1 : time), here);
        }
        if (pauses) {
            requireWithin(end, shop.open.inside(open, 1, 0), here);
            model.addEquality(shop.open.upTo(open, end, 0), LinearExpr.affine(shop.open.upTo(open, start, 0), 1, time))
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

    /** Arcs imply this, but it is seen long before they are chosen. */
    private void limitSimultaneousWork() {
        Map<Integer, Integer> leastSetups = arcs.stream()
                .collect(Collectors.toMap(Arc::to, arc -> graph.allowedSetup(first, arc.from(), arc.to()), Math::min));
        List<IntervalVar> intervals = Arrays.stream(operations)
                .mapToObj(each -> interval(
                        each,
                        leastSetups.getOrDefault(each, graph.instance.routes().setup(each))))
                .toList();
        if (size == 1) {
            model.addNoOverlap(intervals);
        } else {
            CumulativeConstraint capacity = model.addCumulative(size);
            intervals.forEach(interval -> capacity.addDemand(interval, 1));
        }
    }

    private IntervalVar interval(int operation, int setup) {
        long least = (long) setup + graph.time(operation, first);
        LinearExpr begin = LinearExpr.affine(shop.start[operation], 1, -setup);
        Literal here = runs(operation).orElseThrow();
        return pauses(operation) || !leaves(operation).equals(shop.end[operation])
                ? model.newOptionalIntervalVar(
                        begin, model.newIntVar(least, least + shop.horizon, ""), leaves(operation), here, "")
                : model.newOptionalFixedSizeIntervalVar(begin, least, here, "");
    }

    /** Node 0 is the depot. A machine on its own leaves out the operations that it does not run. */
    private void sequence() {
        List<Arc> links = new ArrayList<>();
        LinearExprBuilder opened = LinearExpr.newBuilder();
        Set<Integer> followed = Arrays.stream(operations)
                .mapToObj(each -> shop.hintedFrom[each])
                .collect(Collectors.toSet());
        for (int to = 0; to < operations.length; to++) {
            int operation = operations[to];
            boolean isHere = hasNoChoice(operation) || shop.hintedMachine[operation] == first;
            int hint = shop.hintedFrom[operation] < graph.operations ? shop.hintedFrom[operation] : graph.origin(first);
            LinearExprBuilder arrival = LinearExpr.newBuilder().add(shop.done(operation));
            links.add(new Arc(to + 1, 0, shop.hinted(isHere && !followed.contains(operation))));
            for (int from = 0; from <= operations.length; from++) {
                int before = from == 0 ? graph.origin(first) : operations[from - 1];
                if (from != to + 1
                        && !(isBanned(before, operation)
                                && shop.demands.keepsBan(first, size > 1, before, operation))) {
                    BoolVar chosen = shop.hinted(isHere && hint == before);
                    arcs.add(new Arc(before, operation, chosen));
                    arrival.addTerm(chosen, keepSetup(before, operation, chosen));
                    links.add(new Arc(from, to + 1, chosen));
                    opened.addTerm(chosen, from == 0 ? 1 : 0);
                }
            }
            model.addGreaterOrEqual(shop.start[operation], arrival);
        }
        if (size > 1) {
            MultipleCircuitConstraint circuits = model.addMultipleCircuit();
            links.forEach(link -> circuits.addArc(link.from(), link.to(), link.chosen()));
            model.addLessOrEqual(opened, size);
            return;
        }
        CircuitConstraint circuit = model.addCircuit();
        links.forEach(link -> circuit.addArc(link.from(), link.to(), link.chosen()));
        BoolVar unused = shop.hinted(Arrays.stream(operations).noneMatch(each -> shop.hintedMachine[each] == first));
        circuit.addArc(0, 0, unused);
        for (int node = 1; node <= operations.length; node++) {
            circuit.addArc(node, node, runs(operations[node - 1]).orElseThrow().not());
            model.addImplication(
                    unused, runs(operations[node - 1]).orElseThrow().not());
        }
    }

    private boolean isBanned(int from, int operation) {
        return graph.forbids(first, from, operation, graph.setup(first, from, operation));
    }

    /** Returns how long the job waits for its start at the least, if the arc is chosen. */
    private long keepSetup(int from, int operation, BoolVar chosen) {

        // A ban that is waived takes no time.
        int setup = graph.allowedSetup(first, from, operation);
        shop.setupTime.addTerm(chosen, setup);
        load.addTerm(chosen, setup);
        if (graph.formerMachine[operation] == first && !graph.isChange(first, from, operation)) {
            shop.unchanged.add(chosen);
        }
        keepFree(from, operation, setup, chosen);
        SetupStart rule = graph.setupStart(first, from, operation);
        if (rule != SetupStart.ANY_TIME && setup > 0 && !calendar.isAlways()) {
            long delay = rule == SetupStart.AFTER_LAG ? graph.lag[operation] : 0;
            model.addGreaterOrEqual(setupBegins(operation, setup), openUpTo(shop.done(operation), delay))
                    .onlyEnforceIf(chosen);
        }
        shop.resources.setupStart(operation).ifPresent(begins -> keepSetupStart(begins, from, operation, chosen));
        return rule.leastWait(graph.lag[operation], setup);
    }

    /** The same limits for a setup that has a time of its own. */
    private void keepSetupStart(IntVar begins, int from, int operation, Literal chosen) {
        if (from >= graph.operations) {
            model.addGreaterOrEqual(begins, graph.calendar[first].moment(graph.firstSetupFrom(first, operation)))
                    .onlyEnforceIf(chosen);
        }
        shop.leaves(from, first)
                .ifPresent(free -> model.addGreaterOrEqual(begins, free).onlyEnforceIf(chosen));
        SetupStart rule = graph.setupStart(first, from, operation);
        if (rule != SetupStart.ANY_TIME) {
            model.addGreaterOrEqual(
                            begins,
                            LinearExpr.affine(
                                    shop.done(operation), 1, rule == SetupStart.AFTER_LAG ? graph.lag[operation] : 0))
                    .onlyEnforceIf(chosen);
        }
    }

    /** In open time. */
    private LinearExpr setupBegins(int operation, int setup) {
        return LinearExpr.affine(openUpTo(shop.start[operation], 0), 1, -setup);
    }

    /** The setup begins no sooner than the node before it lets the machine go. */
    private void keepFree(int from, int operation, int setup, Literal condition) {
        if (from >= graph.operations) {
            model.addGreaterOrEqual(setupBegins(operation, setup), graph.firstSetupFrom(first, operation))
                    .onlyEnforceIf(condition);
        }
        IntVar free = shop.leaves(from, first).orElse(null);
        if (free != null) {
            model.addGreaterOrEqual(setupBegins(operation, setup), openUpTo(free, 0))
                    .onlyEnforceIf(condition);
            if (!calendar.isAlways()) {
                model.addGreaterOrEqual(LinearExpr.affine(shop.start[operation], 1, -setup), free)
                        .onlyEnforceIf(condition);
            }
        }
    }

    /** Writes the machine of each operation that runs here. In order of start, each follows its arc, or else takes a machine that is free. */
    void writeMachines(ToLongFunction<IntVar> value, int[] machine) {
        Map<Integer, Integer> from = arcs.stream()
                .filter(arc -> value.applyAsLong(arc.chosen()) == 1)
                .collect(Collectors.toMap(Arc::to, Arc::from));
        long[] free = new long[size];
        int opened = 0;
        for (int operation : Arrays.stream(operations)
                .boxed()
                .filter(each -> value.applyAsLong(runs(each).orElseThrow()) == 1)
                .sorted(Comparator.comparingLong(each -> value.applyAsLong(shop.start[each])
                        - graph.instance.routes().setup(each)))
                .toList()) {
            Integer before = from.get(operation);
            long start = value.applyAsLong(shop.start[operation])
                    - graph.instance.routes().setup(operation);
            machine[operation] = before == null
                    ? first
                            + IntStream.range(0, size)
                                    .filter(offset -> free[offset] <= start)
                                    .findFirst()
                                    .orElseThrow()
                    : before < graph.operations ? machine[before] : first + opened++;
            free[machine[operation] - first] = value.applyAsLong(leaves(operation));
        }
    }
}
