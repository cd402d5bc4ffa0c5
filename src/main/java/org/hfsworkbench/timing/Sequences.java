package org.hfsworkbench.timing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Graphs;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.jspecify.annotations.Nullable;

/**
 * The decisions behind a schedule: which machine runs each operation, and in what order. Times follow from the
 * {@link StartRule}. A flow shop's are kept by stage and job, and any other's as a {@link Solution}. With resources it has both, since
 * the list also says who gets them first. Mutable scratch, for one thread.
 *
 * @hidden
 */
@Internal
public final class Sequences {
    private final Instance instance;
    private final int[][] order;
    private final int[][] machine;
    private @Nullable Solution listed;

    /** Times that these decisions came with. Under closed time they can save a {@link Timing} that would take too long to settle, and with resources they may be better than any list's. */
    private @Nullable Schedule source;

    /** Whether the list is someone's stated order on each resource, in which no operation may fill an earlier gap. */
    private boolean keepsOrder;

    /** Compiled when it is first needed. */
    private @Nullable OperationGraph graph;

    /** Creates room for the decisions; the caller fills it. */
    public Sequences(Instance instance) {
        this.instance = instance;
        order = instance.stages().stream()
                .filter(stage -> instance.isFlowShop())
                .map(Stage::visitors)
                .toArray(int[][]::new);
        machine = new int[order.length][instance.jobCount()];
    }

    /** The same for a shop that is compiled already. */
    public Sequences(OperationGraph graph) {
        this(graph.instance);
        this.graph = graph;
    }

    /**
     * The decisions of a schedule that has each operation once, on a machine that may run it. Those that are past are left out. Where the
     * machines' sequences contradict the routes, they give way.
     */
    public static Sequences of(Instance instance, Schedule whole) {
        Schedule schedule = instance.rules()
                .remainder()
                .map(remainder -> remainder.ahead(whole))
                .orElse(whole);
        Sequences sequences = new Sequences(instance);
        if (instance.isFlowShop()) {
            int[] filled = new int[instance.stageCount()];
            schedule.operations().stream()
                    .sorted(Comparator.comparingLong(Operation::start))
                    .forEachOrdered(operation -> {
                        sequences.order[operation.stage()][filled[operation.stage()]++] = operation.job();
                        sequences.machine[operation.stage()][operation.job()] = operation.machine();
                    });
        } else {
            sequences.listed = Solution.byStart(sequences.graph(), schedule).keepingRoutes(sequences.graph());
        }
        boolean hasResources = instance.rules().uses(Rules.Rule.RESOURCES) && sequences.graph().requirements.any;
        if (hasResources) {
            sequences.listed = Solution.of(sequences.graph(), sequences).inTurn(sequences.graph(), schedule);
            sequences.keepsOrder = true;
        }
        sequences.source = (hasResources || instance.rules().pushBack())
                        && schedule.scale().equals(instance.scale())
                ? schedule
                : null;
        return sequences;
    }

    /** Whether the machines of such a schedule would wait for each other for ever, as routes that cross or return can make them. */
    public static boolean contradictRoutes(Instance instance, Schedule whole) {
        OperationGraph graph = OperationGraph.of(instance);
        Solution given = Solution.byStart(
                graph,
                instance.rules()
                        .remainder()
                        .map(remainder -> remainder.ahead(whole))
                        .orElse(whole));
        return !Arrays.equals(
                given.predecessors(graph), given.keepingRoutes(graph).predecessors(graph));
    }

    private OperationGraph graph() {
        graph = graph == null ? OperationGraph.of(instance) : graph;
        return graph;
    }

    Solution listed() {
        return Objects.requireNonNull(listed);
    }

    boolean isListed() {
        return listed != null;
    }

    void list(Solution solution) {
        listed = solution;
        source = keepsOrder ? null : source;
        keepsOrder = false;
    }

    /** In a flow shop: the stage's visitors, in an order that agrees with every machine's own. The array is live. */
    public int[] order(int stage) {
        return order[stage];
    }

    /** Each job's machine at the stage. The array is live. */
    public int[] machines(int stage) {
        return machine[stage];
    }

    public void copyFrom(Sequences other) {
        source = other.source;
        listed = other.listed;
        keepsOrder = other.keepsOrder;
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
        return (int) overNeighbours((chosen, from, operation) -> graph().isChange(chosen, from, operation) ? 1 : 0);
    }

    /** The sum of all setups. */
    public long setupTime() {
        return overNeighbours(graph()::setup);
    }

    private interface Cost {
        long of(int machine, int from, int operation);
    }

    private long overNeighbours(Cost cost) {
        Solution solution = Solution.of(graph(), this);
        int[] from = solution.predecessors(graph());
        return IntStream.range(0, from.length)
                .mapToLong(each -> cost.of(solution.machine()[each], from[each], each))
                .sum();
    }

    /** For a shop with plant rules. The times may break them. */
    public Timing timing() {
        Timing timing = new Timing(graph(), this, keepsOrder);
        if (source != null
                && (timing.breach() > 0 || (keepsOrder && timing.endsAnyJobAfter(source)))
                && decidesAs(of(instance, source))
                && Checker.violations(instance.whole(), instance.whole(source)).isEmpty()) {
            timing.adopt(source);
        }
        return timing;
    }

    private boolean decidesAs(Sequences other) {
        return Arrays.equals(
                Solution.of(graph(), this).predecessors(graph()),
                Solution.of(graph(), other).predecessors(graph()));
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
        int[][] follows = IntStream.range(0, instance.jobCount())
                .mapToObj(job -> IntStream.range(0, order.length)
                        .filter(index -> instance.stage(index).visits(job))
                        .map(index -> before[index][job])
                        .filter(from -> from < instance.jobCount())
                        .toArray())
                .toArray(int[][]::new);
        return Graphs.inOrder(
                follows, Arrays.stream(order).flatMapToInt(Arrays::stream).toArray());
    }
}
