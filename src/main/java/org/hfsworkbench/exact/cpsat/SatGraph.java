package org.hfsworkbench.exact.cpsat;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StepMatcher;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Sequences;
import org.jspecify.annotations.Nullable;

/** The CP-SAT model of a graph of operations, with no objective yet; models/formulation.md gives the same constraint families. */
final class SatGraph extends SatModel {
    final OperationGraph graph;
    final Demands demands;
    final SatOpenTime open;
    final SatResources resources;
    /** By operation: its start and its end. */
    final IntVar[] start;

    final IntVar[] end;
    /** By node: the start that it blocks its machine until, if that machine blocks. */
    private final @Nullable IntVar[] blocksUntil;

    /** By job: when it is there for its first operation. */
    private final LinearArgument[] arrives;
    /** By operation, in the schedule to start from: its machine, and the node before it there. */
    final int[] hintedMachine;

    final int[] hintedFrom;
    /** No job ends later. */
    final IntVar makespan;

    /** The model's own constant would have no hint. */
    final BoolVar always = hinted(true);

    final LinearExprBuilder setupTime = LinearExpr.newBuilder();
    /** How many operations run as in the earlier plan. */
    final LinearExprBuilder unchanged = LinearExpr.newBuilder();

    private final List<SatMachines> groups = new ArrayList<>();

    /** {@code waived} names {@link Demands} that need not hold. */
    SatGraph(OperationGraph graph, long horizon, Optional<Sequences> warmStart, Set<String> waived) {
        super(graph.instance, horizon, warmStart.isPresent());
        this.graph = graph;
        demands = new Demands(graph, waived);
        open = new SatOpenTime(model(), horizon);
        start = new IntVar[graph.operations];
        end = new IntVar[graph.operations];
        blocksUntil = new IntVar[graph.operations + graph.machines];
        hintedMachine = new int[graph.operations];
        hintedFrom = new int[graph.operations];
        Schedule times =
                warmStart.map(Sequences::toSchedule).orElseGet(() -> new Schedule(instance.scale(), List.of()));
        makespan = hinted(0, horizon, Math.max(times.makespan(), graph.pastMakespan));
        model().addGreaterOrEqual(makespan, graph.pastMakespan);
        model().addEquality(always, 1);
        long[] hintedEnds = addTimes(times);
        arrives = IntStream.range(0, graph.release.length)
                .mapToObj(job -> arrival(job, hintedEnds))
                .toArray(LinearArgument[]::new);
        IntStream.range(0, graph.operations).forEach(this::keepArcsAndWindows);
        resources = new SatResources(this, times);
        int[][] byCentre = graph.operationsByCentre();
        List<List<Literal>> choices = Stream.<List<Literal>>generate(ArrayList::new)
                .limit(graph.operations)
                .toList();
        IntStream.range(0, byCentre.length).forEach(centre -> addMachines(centre, byCentre[centre], choices));
        choices.forEach(model()::addExactlyOne);
    }

    static boolean supports(Rules.Rule rule) {
        return switch (rule) {
            case DEADLINES,
                    MAXIMUM_LAGS,
                    BLOCKING,
                    CLOSED_TIME,
                    FORBIDDEN_CHANGEOVERS,
                    SETUPS_FOR_EACH_MACHINE,
                    REPLANNING -> true;
            case RESOURCES, ROUTES, STEP_SETUPS, UNLIMITED_STAGES, ASSEMBLIES -> true;
        };
    }

    /** No schedule that is as good as the run's best ends later. */
    static long horizon(Run run, OperationGraph graph) {
        long all = Horizon.of(graph.instance);
        return Arrays.stream(graph.jobs)
                .mapToLong(job -> Math.min(graph.deadline[job], latestEnd(run, job, all)))
                .reduce(graph.pastMakespan, Math::max);
    }

    private static long latestEnd(Run run, int job, long horizon) {
        long latest = horizon;
        for (int rank = 0; rank < run.valuation().rankCount(); rank++) {
            long most = rank == run.rank() ? run.value() : run.ceiling(rank);
            for (Valuation.Part part : run.valuation().parts(rank)) {
                latest = most == Run.UNLIMITED || part.perTick[job] == 0
                        ? latest
                        : Math.min(
                                latest,
                                part.after[job]
                                        + (most - run.valuation().constant(rank)) / part.factor / part.perTick[job]);
            }
        }
        return latest;
    }

    /** Returns the hinted ends, as {@link OperationGraph#newEnds} has them. */
    private long[] addTimes(Schedule hints) {
        long[] starts = new long[graph.operations];
        long[] ends = graph.newEnds();
        int[] last = IntStream.range(0, graph.machines).map(graph::origin).toArray();
        int[] numbers = StepMatcher.of(instance, hints);
        for (int index = 0; index < numbers.length; index++) {
            Operation hint = hints.operations().get(index);
            int operation = numbers[index];
            starts[operation] = hint.start();
            ends[operation] = hint.end();
            hintedMachine[operation] = graph.machineOf(operation, hint);
            hintedFrom[operation] = last[hintedMachine[operation]];
            last[hintedMachine[operation]] = operation;
        }
        for (int operation = 0; operation < graph.operations; operation++) {
            start[operation] = hinted(0, horizon, starts[operation]);
            end[operation] = hinted(0, horizon, ends[operation]);
        }
        return ends;
    }

    /** Being there later never helps, so a bound from below is enough. */
    private LinearArgument arrival(int job, long[] hintedEnds) {
        if (graph.components[job].length == 0 || !instance.hasWork(job)) {
            return LinearExpr.constant(graph.release[job]);
        }
        IntVar arrival = hinted(0, horizon, graph.done(graph.firstOperation[job], hintedEnds));
        model().addGreaterOrEqual(arrival, graph.release[job]);
        Arrays.stream(graph.components[job]).forEach(last -> model().addGreaterOrEqual(arrival, end[last]));
        return arrival;
    }

    /** When the job is there for the operation. */
    LinearArgument done(int operation) {
        int earlier = graph.predecessor[operation];
        return earlier == OperationGraph.NONE ? arrives[graph.job[operation]] : end[earlier];
    }

    /** When a node lets a machine go. Empty for an origin that nothing blocks. */
    Optional<IntVar> leaves(int node, int machine) {
        return Optional.ofNullable(blocksUntil[node])
                .filter(start -> graph.blocks[machine])
                .or(() -> Optional.of(node)
                        .filter(each -> each < graph.operations)
                        .map(each -> end[each]));
    }

    /** The job's end, or its release if it has no work. */
    LinearArgument completion(int job) {
        return graph.lastOperation(job) < graph.firstOperation[job]
                ? LinearExpr.constant(graph.release[job])
                : end[graph.lastOperation(job)];
    }

    private void keepArcsAndWindows(int operation) {
        int job = graph.job[operation];
        model().addGreaterOrEqual(LinearExpr.affine(start[operation], 1, -graph.lag[operation]), done(operation));
        model().addGreaterOrEqual(start[operation], graph.earliestStart[operation]);
        if (graph.latestStart[operation] < Calendar.NEVER && demands.keepsLatestStart(operation)) {
            model().addLessOrEqual(start[operation], graph.latestStart[operation]);
        }
        if (graph.maxLag[operation] < Calendar.NEVER && demands.keepsMaximumLag(operation)) {
            model().addLessOrEqual(start[operation], LinearExpr.affine(done(operation), 1, graph.maxLag[operation]));
        }
        if (graph.frees[operation] != OperationGraph.NONE) {
            blocksUntil[graph.frees[operation]] = start[operation];
        }
        if (graph.successor[operation] == OperationGraph.NONE) {
            model().addGreaterOrEqual(makespan, end[operation]);
            if (graph.deadline[job] < Calendar.NEVER && demands.keepsDeadline(job)) {
                model().addLessOrEqual(end[operation], graph.deadline[job]);
            }
        }
    }

    /** Interchangeable machines form one group, which spares CP-SAT their symmetry. An earlier plan tells them apart. */
    static boolean isOneGroup(Instance instance, int centre) {
        return instance.rules().remainder().isEmpty()
                && instance.routes().centre(centre).identicalMachines()
                && instance.routes().at(centre).noneMatch(instance.routes()::spansStages)
                && instance.rules().calendars(centre).distinct().count() == 1;
    }

    /** Adds to each operation's choices. */
    private void addMachines(int centre, int[] operations, List<List<Literal>> choices) {
        int first = graph.firstMachine[centre];
        int[] peers = graph.peers[first];
        int size = isOneGroup(instance, centre) ? peers.length : 1;
        Stream<SatMachines> own = graph.isPrivate[first]
                ? Arrays.stream(operations)
                        .mapToObj(each -> new SatMachines(
                                this,
                                new int[] {each},
                                Arrays.stream(graph.machinesOf[each])
                                        .filter(machine -> graph.centreOfMachine[machine] == centre)
                                        .min()
                                        .orElseThrow(),
                                1))
                : IntStream.range(0, peers.length / size)
                        .mapToObj(offset -> new SatMachines(this, operations, first + offset, size));
        own.forEachOrdered(group -> {
            groups.add(group);
            group.runs.forEach((operation, literal) -> choices.get(operation).add(literal));
        });
    }

    @Override
    IntVar start(int stage, int job) {
        return start[graph.operationAt(job, stage)];
    }

    @Override
    public Sequences sequences(ToLongFunction<IntVar> value) {
        int[] machine = new int[graph.operations];
        groups.forEach(group -> group.writeMachines(value, machine));
        return Sequences.of(
                instance,
                graph.schedule(
                        machine,
                        each -> resources
                                .setupStart(each)
                                .map(value::applyAsLong)
                                .orElse(Schedule.JUST_IN_TIME),
                        each -> value.applyAsLong(start[each]),
                        each -> value.applyAsLong(end[each])));
    }
}
