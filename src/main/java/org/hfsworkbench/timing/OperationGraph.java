package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Remainder;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.SetupTable;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.TimeWindows;

/**
 * A shop as operations and machines in flat arrays, with no stage order. Every rule is data here, a plan under way included:
 * the past is each machine's first state, and now, pins and deadlines are windows. Nothing writes to the arrays.
 *
 * <p>A node is an operation, or a machine's origin, which stands before its first operation. A job's operations have
 * consecutive numbers, and so have the machines of a work centre.
 */
@Internal
public final class OperationGraph {
    public static final int NONE = -1;

    public final Instance instance;
    public final int operations;
    public final int machines;

    /** The jobs that have work. */
    public final int[] jobs;

    /** By job, and one more: its first operation, which is the next job's if it has none. */
    public final int[] firstOperation;

    /** By job. */
    public final long[] release;

    /** By job; {@link Calendar#NEVER} if it has none. */
    public final long[] deadline;

    /** By operation. */
    public final int[] job;

    public final int[] predecessor;
    public final int[] successor;
    public final int[] centre;
    /** By operation: the entry of {@link #newEnds} that it waits for, which is its predecessor's or its job's release. */
    public final int[] waitsFor;

    /** By operation: the least and the greatest time from its predecessor's end to its start, and its window. */
    public final int[] lag;

    public final long[] maxLag;
    public final long[] earliestStart;
    public final long[] latestStart;

    /** By operation: the node whose machine stays blocked until this one starts, or {@link #NONE}. */
    public final int[] frees;

    /** By operation: its machine and the node before it in the earlier plan, or {@link #NONE}. */
    public final int[] formerMachine;

    public final int[] formerFrom;

    /** By work centre, and one more. */
    public final int[] firstMachine;

    /** By machine. */
    public final TabulatedCalendar[] calendar;

    public final int[] centreOfMachine;
    public final boolean[] pauses;

    /** By machine, in its open time: when a first setup may begin. It may begin sooner for the operation that is being prepared. */
    private final long[] ready;

    private final int[] prepared;
    /** By node: that sooner time for an origin, and 0 for an operation. */
    private final long[] firstFree;

    /** Whether an operation can hold up its job's earlier ones, or the machine that it came from. */
    public final boolean pushesBack;

    public final boolean hasCalendars;
    public final boolean hasBans;
    public final boolean hasWindows;
    /** Without one there are no earliest starts, and no changes. */
    public final boolean hasEarlierPlan;

    public final boolean hasSetupsThatWait;

    /** When the last job ends that has no work left, or 0. */
    public final long pastMakespan;
    /** No earliest timing ends later. */
    public final long horizon;

    private final SetupStart[] setupStart;

    /** By operation: its time on all its machines. Where they differ it is 0, and its times begin at an index, less its first machine. */
    private final int[] sharedTime;

    private final int[] timesFrom;
    private final int[] times;

    /** By node and by operation: the row and column in its machine's setups. */
    private final int[] setupRow;

    public final int[] setupClass;
    private final int[][] setups;
    private final int[] forbiddenTime;

    /** A new rule does not compile until it is data here. */
    private static boolean supports(Rules.Rule rule) {
        return switch (rule) {
            case DEADLINES,
                    MAXIMUM_LAGS,
                    BLOCKING,
                    CLOSED_TIME,
                    FORBIDDEN_CHANGEOVERS,
                    SETUPS_FOR_EACH_MACHINE,
                    REPLANNING -> true;
        };
    }

    /** For a few timings. */
    public static OperationGraph of(Instance instance) {
        return new OperationGraph(instance, 0);
    }

    /** For a search, which is worth tables of the calendars. */
    public static OperationGraph tabulated(Instance instance) {
        return new OperationGraph(instance, TabulatedCalendar.latestAsked(instance));
    }

    /** The calendars are in tables up to a moment. */
    public OperationGraph(Instance instance, long tabulatedUntil) {
        this.instance = instance;
        Rules rules = instance.rules();
        rules.require(OperationGraph::supports, "the graph of operations");
        operations = instance.operationCount();
        jobs = instance.jobsWithWork();
        release = instance.releases();
        deadline = IntStream.range(0, instance.jobCount())
                .mapToLong(each -> instance.deadline(each).orElse(Calendar.NEVER))
                .toArray();
        firstMachine = new int[instance.stageCount() + 1];
        Arrays.setAll(
                firstMachine,
                index -> index == 0
                        ? 0
                        : firstMachine[index - 1] + instance.stage(index - 1).machineCount());
        machines = firstMachine[instance.stageCount()];
        pushesBack = rules.pushBack();
        hasCalendars = rules.uses(Rules.Rule.CLOSED_TIME);
        hasBans = rules.uses(Rules.Rule.FORBIDDEN_CHANGEOVERS);
        horizon = Math.min(Limits.HORIZON, rules.horizon());

        pastMakespan = rules.remainder()
                .map(remainder -> remainder.lastFinish(instance))
                .orElse(0L);
        firstOperation = new int[instance.jobCount() + 1];
        job = new int[operations];
        centre = new int[operations];
        numberOperations();
        predecessor = byOperation(each -> each == firstOperation[job[each]] ? NONE : each - 1);
        successor = byOperation(each -> each + 1 == firstOperation[job[each] + 1] ? NONE : each + 1);
        waitsFor = byOperation(each -> predecessor[each] == NONE ? operations + job[each] : each - 1);
        lag = byOperation(each -> stageOf(each).lagBefore(job[each]));
        maxLag = timesByOperation(
                each -> predecessor[each] == NONE ? Calendar.NEVER : rules.maxLag(centre[each - 1], job[each]));
        earliestStart = timesByOperation(each -> rules.earliest(centre[each], job[each]));
        latestStart = timesByOperation(each -> rules.latest(centre[each], job[each]));
        hasWindows = Arrays.stream(latestStart).anyMatch(latest -> latest < Calendar.NEVER);
        frees = byOperation(each -> predecessor[each] != NONE && rules.isBlocking(centre[each - 1]) ? each - 1 : NONE);
        setupStart = IntStream.range(0, operations)
                .mapToObj(each -> SetupStart.of(stageOf(each)))
                .toArray(SetupStart[]::new);

        hasSetupsThatWait = Arrays.stream(setupStart).anyMatch(rule -> rule != SetupStart.ANY_TIME);
        hasEarlierPlan = rules.remainder().isPresent();
        sharedTime = new int[operations];
        timesFrom = new int[operations];
        times = compileTimes();

        centreOfMachine = IntStream.range(0, instance.stageCount())
                .flatMap(index ->
                        IntStream.range(0, instance.stage(index).machineCount()).map(machine -> index))
                .toArray();
        calendar = TabulatedCalendar.ofMachines(instance, tabulatedUntil);
        pauses = new boolean[machines];
        setups = new int[machines][];
        forbiddenTime = new int[machines];
        setupClass = byOperation(each -> stageOf(each).setupTable().classOf(job[each]));
        setupRow = Arrays.copyOf(
                byOperation(
                        each -> setupClass[each] * stageOf(each).setupTable().classCount()),
                operations + machines);
        ready = new long[machines];
        firstFree = new long[operations + machines];
        prepared = new int[machines];
        formerMachine = byOperation(each -> NONE);
        formerFrom = formerMachine.clone();
        IntStream.range(0, machines).forEach(this::compileMachine);
        rules.remainder().ifPresent(this::compileEarlierPlan);
    }

    private void numberOperations() {
        int count = 0;
        for (int each = 0; each < instance.jobCount(); each++) {
            for (int index = 0; index < instance.stageCount(); index++) {
                if (instance.stage(index).visits(each)) {
                    job[count] = each;
                    centre[count++] = index;
                }
            }
            firstOperation[each + 1] = count;
        }
    }

    private int[] byOperation(IntUnaryOperator value) {
        return IntStream.range(0, operations).map(value).toArray();
    }

    private long[] timesByOperation(IntToLongFunction value) {
        return IntStream.range(0, operations).mapToLong(value).toArray();
    }

    private Stage stageOf(int operation) {
        return instance.stage(centre[operation]);
    }

    /** When the operation's setup may begin after a node; never {@link SetupStart#BY_PAIR}. */
    public SetupStart setupStart(int from, int operation) {
        return setupStart[operation] == SetupStart.BY_PAIR
                ? SetupStart.of(stageOf(operation), inStage(from), job[operation])
                : setupStart[operation];
    }

    /** When a machine may begin the setup for its first operation, in its open time. */
    public long firstSetupFrom(int machine, int operation) {
        return operation == prepared[machine] ? firstFree[origin(machine)] : ready[machine];
    }

    /** The node as its stage numbers it. */
    private int inStage(int node) {
        return node < operations ? job[node] : instance.jobCount() + withinCentre(node - operations);
    }

    /** As a schedule has it. */
    public Operation timed(int operation, int machine, long start, long end) {
        return new Operation(job[operation], centre[operation], withinCentre(machine), start, end);
    }

    public int withinCentre(int machine) {
        return machine - firstMachine[centreOfMachine[machine]];
    }

    private int[] compileTimes() {
        IntStream.Builder all = IntStream.builder();
        int count = 0;
        for (int each = 0; each < operations; each++) {
            Stage stage = stageOf(each);
            int same = 1;
            while (same < stage.machineCount() && stage.processing(job[each], same) == stage.processing(job[each], 0)) {
                same++;
            }
            sharedTime[each] = same == stage.machineCount() ? stage.processing(job[each], 0) : 0;
            timesFrom[each] = count - firstMachine[centre[each]];
            for (int machine = 0; sharedTime[each] == 0 && machine < stage.machineCount(); machine++, count++) {
                all.add(stage.processing(job[each], machine));
            }
        }
        return all.build().toArray();
    }

    private void compileMachine(int machine) {
        Stage stage = instance.stage(centreOfMachine[machine]);
        int own = withinCentre(machine);
        SetupTable table = stage.on(own).setupTable();
        pauses[machine] = instance.rules().declared(centreOfMachine[machine]).pausable();
        setups[machine] = table.times();
        forbiddenTime[machine] = hasBans ? table.forbiddenTime() : Integer.MAX_VALUE;
        setupRow[origin(machine)] = table.classOf(stage.origin(own)) * table.classCount();
        ready[machine] = calendar[machine].upTo(stage.ready(own));
        firstFree[origin(machine)] = ready[machine];
        prepared[machine] = NONE;
    }

    private void compileEarlierPlan(Remainder remainder) {
        for (int machine = 0; machine < machines; machine++) {
            int index = centreOfMachine[machine];
            TimeWindows windows = remainder.windows(index);
            int next = windows.next()[withinCentre(machine)];
            int holder = windows.holder()[withinCentre(machine)];
            ready[machine] = Math.max(ready[machine], calendar[machine].upTo(windows.now()));
            prepared[machine] = next < 0 ? NONE : operationAt(next, index);
            if (holder >= 0) {
                frees[firstOperation[holder]] = origin(machine);
            }
        }
        for (int each = 0; each < operations; each++) {
            int machine = remainder.formerMachine(centre[each], job[each]);
            int from = remainder.formerFrom(centre[each], job[each]);
            if (machine != Remainder.NONE) {
                formerMachine[each] = firstMachine[centre[each]] + machine;
                formerFrom[each] = from == Remainder.NONE
                        ? NONE
                        : from < instance.jobCount() ? operationAt(from, centre[each]) : origin(formerMachine[each]);
            }
        }
    }

    /** By work centre: its operations. */
    public int[][] operationsByCentre() {
        return IntStream.range(0, instance.stageCount())
                .mapToObj(index -> Arrays.stream(instance.stage(index).visitors())
                        .map(each -> operationAt(each, index))
                        .toArray())
                .toArray(int[][]::new);
    }

    /** The job's first operation at a work centre, or {@link #NONE}. */
    public int operationAt(int ofJob, int workCentre) {
        for (int each = firstOperation[ofJob]; each < firstOperation[ofJob + 1]; each++) {
            if (centre[each] == workCentre) {
                return each;
            }
        }
        return NONE;
    }

    /** Room for each operation's end, and behind those the jobs' releases. */
    public long[] newEnds() {
        long[] ends = new long[operations + release.length];
        System.arraycopy(release, 0, ends, operations, release.length);
        return ends;
    }

    /** Room for when each node lets its machine go, in open time, with the origins filled in. */
    public long[] newFreeTimes() {
        return firstFree.clone();
    }

    public int lastOperation(int ofJob) {
        return firstOperation[ofJob + 1] - 1;
    }

    public int origin(int machine) {
        return operations + machine;
    }

    /** How many machines the operation's work centre has. */
    public int machinesFor(int operation) {
        return firstMachine[centre[operation] + 1] - firstMachine[centre[operation]];
    }

    /** On a machine of its work centre; 0 if it may not run there. */
    public int time(int operation, int machine) {
        int shared = sharedTime[operation];
        return shared > 0 ? shared : times[timesFrom[operation] + machine];
    }

    /** A forbidden one takes long, which keeps a search away from it. */
    public int setup(int machine, int from, int operation) {
        return setups[machine][setupRow[from] + setupClass[operation]];
    }

    /** The same, but a forbidden one takes no time. */
    public int allowedSetup(int machine, int from, int operation) {
        int setup = setup(machine, from, operation);
        return forbids(machine, from, operation, setup) ? 0 : setup;
    }

    /** For a caller that has looked the setup up. */
    public boolean forbids(int machine, int from, int operation, int setup) {
        return setup == forbiddenTime[machine]
                && stageOf(operation).forbids(withinCentre(machine), inStage(from), job[operation]);
    }

    /** Whether it is a change from the earlier plan to run the operation there. */
    public boolean isChange(int machine, int from, int operation) {
        return formerMachine[operation] != NONE
                && (formerMachine[operation] != machine || formerFrom[operation] != from);
    }

    /** Whether the operation's start can depend on its setup other than through its machine. */
    public boolean setupWaitsForJob(int operation) {
        return hasSetupsThatWait && setupStart[operation] != SetupStart.ANY_TIME;
    }

    /** Whether two machines of a work centre would run any sequence in the same times. */
    public boolean areInterchangeable(int machine, int other) {
        return calendar[machine].equals(calendar[other])
                && instance.stage(centreOfMachine[machine]).sameSpeed(withinCentre(machine), withinCentre(other));
    }
}
