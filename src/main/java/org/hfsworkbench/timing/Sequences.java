package org.hfsworkbench.timing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Remainder;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.jspecify.annotations.Nullable;

/**
 * The decisions behind a schedule: which machine runs each operation, and in what order. Times follow from the
 * {@link StartRule}. Mutable scratch, for one thread.
 *
 * @hidden
 */
@Internal
public final class Sequences {
    private final Instance instance;
    private final int[][] order;
    private final int[][] machine;

    /** Times that these decisions came with. Under closed time they can save a {@link Timing} that would take too long to settle. */
    private @Nullable Schedule source;

    /** Compiled when it is first needed. */
    private @Nullable OperationGraph graph;

    /** Creates room for the decisions; the caller fills it. */
    public Sequences(Instance instance) {
        this.instance = instance;
        order = instance.stages().stream().map(Stage::visitors).toArray(int[][]::new);
        machine = new int[instance.stageCount()][instance.jobCount()];
    }

    /** The same for a shop that is compiled already. */
    public Sequences(OperationGraph graph) {
        this(graph.instance);
        this.graph = graph;
    }

    /** The decisions of a schedule that has each operation once, on a machine that may run it. Those that are past are left out. */
    public static Sequences of(Instance instance, Schedule whole) {
        Schedule schedule = instance.rules().remainder().isEmpty()
                ? whole
                : new Schedule(
                        whole.scale(),
                        whole.operations().stream()
                                .filter(operation ->
                                        instance.stage(operation.stage()).visits(operation.job()))
                                .toList());
        Sequences sequences = new Sequences(instance);
        int[] filled = new int[instance.stageCount()];
        schedule.operations().stream()
                .sorted(Comparator.comparingLong(Operation::start))
                .forEachOrdered(operation -> {
                    sequences.order[operation.stage()][filled[operation.stage()]++] = operation.job();
                    sequences.machine[operation.stage()][operation.job()] = operation.machine();
                });
        sequences.source = instance.rules().pushBack() && schedule.scale().equals(instance.scale()) ? schedule : null;
        return sequences;
    }

    /** The stage's visitors, in an order that agrees with every machine's own. The array is live. */
    public int[] order(int stage) {
        return order[stage];
    }

    /** Each job's machine at the stage. The array is live. */
    public int[] machines(int stage) {
        return machine[stage];
    }

    public void copyFrom(Sequences other) {
        source = other.source;
        graph = graph == null && other.instance.equals(instance) ? other.graph : graph;
        for (int stage = 0; stage < order.length; stage++) {
            System.arraycopy(other.order[stage], 0, order[stage], 0, order[stage].length);
            System.arraycopy(other.machine[stage], 0, machine[stage], 0, machine[stage].length);
        }
    }

    public Sequences copy() {
        return in(instance);
    }

    /** A copy for a shop with the same operations and machines, but other times or flags. */
    public Sequences in(Instance other) {
        Sequences copy = new Sequences(other);
        copy.copyFrom(this);

        return copy;
    }

    /** Each job's direct predecessor at the stage: a job, or its machine's origin. */
    public int[] predecessors(int stage) {
        int[] before = new int[instance.jobCount()];
        int[] last = IntStream.range(0, instance.stage(stage).machineCount())
                .map(instance.stage(stage)::origin)
                .toArray();
        for (int job : order[stage]) {
            before[job] = last[machine[stage][job]];
            last[machine[stage][job]] = job;
        }
        return before;
    }

    /** Starts every operation as early as the rules allow. This is the plain computation that fast ones must equal. */
    public Schedule toSchedule() {
        if (instance.rules().any()) {
            return timing().toSchedule();
        }
        List<Operation> operations = new ArrayList<>();
        long[] done = instance.releases();
        for (int index = 0; index < order.length; index++) {
            time(index, done);
            for (int job : order[index]) {
                int chosen = machine[index][job];
                operations.add(new Operation(
                        job, index, chosen, done[job] - instance.stage(index).processing(job, chosen), done[job]));
            }
        }
        return new Schedule(instance.scale(), operations);
    }

    /** Each job's end under that timing, or its release if it has no work. */
    public long[] completions() {
        if (instance.rules().any()) {
            return timing().completions();
        }
        long[] done = instance.releases();
        for (int index = 0; index < order.length; index++) {
            time(index, done);
        }
        return done;
    }

    /** Moves the jobs on from their previous ends to their ends at this stage. */
    private void time(int index, long[] done) {
        Stage stage = instance.stage(index);
        int[] before = predecessors(index);
        for (int job : order[index]) {
            int chosen = machine[index][job];
            long free = before[job] == stage.origin(chosen) ? stage.ready(chosen) : done[before[job]];
            done[job] = StartRule.start(stage.on(chosen), before[job], job, free, done[job])
                    + stage.processing(job, chosen);
        }
    }

    /** How many operations have another machine or predecessor than in the plan that is under way. */
    public int changes() {
        Remainder remainder = instance.rules().remainder().orElseThrow();
        return (int) overNeighbours((stage, chosen, from, job) -> remainder.changes(stage, chosen, from, job) ? 1 : 0);
    }

    /** The sum of all setups. */
    public long setupTime() {
        return overNeighbours(
                (stage, chosen, from, job) -> instance.stage(stage).setup(chosen, from, job));
    }

    private interface Cost {
        long of(int stage, int machine, int from, int job);
    }

    private long overNeighbours(Cost cost) {
        return IntStream.range(0, order.length)
                .mapToLong(index -> {
                    int[] before = predecessors(index);
                    return Arrays.stream(order[index])
                            .mapToLong(job -> cost.of(index, machine[index][job], before[job], job))
                            .sum();
                })
                .sum();
    }

    /** For a shop with plant rules. The times may break them. */
    public Timing timing() {
        graph = graph == null ? OperationGraph.of(instance) : graph;
        Timing timing = new Timing(graph, this);
        if (source != null
                && timing.breach() > 0
                && decidesAs(of(instance, source))
                && Checker.violations(instance.whole(), instance.whole(source)).isEmpty()) {
            timing.adopt(source);
        }
        return timing;
    }

    private boolean decidesAs(Sequences other) {
        return IntStream.range(0, order.length)
                .allMatch(index -> Arrays.equals(predecessors(index), other.predecessors(index)));
    }

    /** With one machine a stage: every stage takes its visitors in this order of the jobs that have work. */
    public static Sequences inOrder(Instance instance, int[] jobs) {
        Sequences sequences = new Sequences(instance);
        Arrays.setAll(
                sequences.order,
                index -> Arrays.stream(jobs)
                        .filter(instance.stage(index)::visits)
                        .toArray());
        return sequences;
    }

    /** With one machine a stage: whether no job overtakes another. */
    public boolean isPermutation() {
        return Arrays.deepEquals(order, inOrder(instance, jobOrder()).order);
    }

    /** The jobs that have work, each after its predecessors on all machines as far as overtaking allows. */
    public int[] jobOrder() {
        int[][] before =
                IntStream.range(0, order.length).mapToObj(this::predecessors).toArray(int[][]::new);
        IntStream.Builder ordered = IntStream.builder();
        BitSet seen = new BitSet();
        Deque<Integer> waiting = new ArrayDeque<>();
        Arrays.stream(order)
                .flatMapToInt(Arrays::stream)
                .filter(job -> !seen.get(job))
                .forEachOrdered(root -> {
                    seen.set(root);
                    waiting.push(root);
                    while (!waiting.isEmpty()) {
                        int job = waiting.element();
                        OptionalInt earlier = IntStream.range(0, order.length)
                                .filter(index -> instance.stage(index).visits(job))
                                .map(index -> before[index][job])
                                .filter(from -> from < instance.jobCount() && !seen.get(from))
                                .findFirst();
                        earlier.ifPresent(seen::set);
                        earlier.ifPresentOrElse(waiting::push, () -> ordered.add(waiting.pop()));
                    }
                });
        return ordered.build().toArray();
    }
}
