package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.IntUnaryOperator;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.StageRules;

/**
 * A shop as operations and machines in flat arrays, with no stage order. Every rule is data here, a plan under way included:
 * the past is each machine's first state, and now, pins and deadlines are windows. Nothing writes to the arrays.
 *
 * <p>A node is an operation, or a machine's origin, which stands before its first operation. Operations have their numbers in the shop's
 * {@link Routes}. The machines of a work centre have consecutive numbers, and an unlimited one has a machine for each operation.
 */
@Internal
public final class OperationGraph {
    public static final int NONE = Routes.NONE;

    public final Instance instance;
    public final int operations;
    public final int machines;

    /** The jobs that have work. */
    public final int[] jobs;

    /** By job, and one more: its first operation, which is the next job's if it has none. */
    public final int[] firstOperation;

    /** By job; a deadline is {@link Calendar#NEVER} if there is none. */
    public final long[] release;

    public final long[] deadline;

    /** By job: the last operations of those that it waits for, and the first operations of those that wait for it. */
    public final int[][] components;

    public final int[][] assemblies;

    /** By operation. Its predecessor and successor are of its own job, and its work centre and setup class are those of its first machine. */
    public final int[] job;

    public final int[] predecessor;
    public final int[] successor;
    public final int[] centre;
    public final int[] setupClass;

    /** By operation: the machines that may run it, in ascending order. */
    public final int[][] machinesOf;

    /** By operation: the entry of {@link #newEnds} that it waits for, which is its predecessor's or its job's release. */
    public final int[] waitsFor;

    /** By operation: the least and the greatest time from its predecessor's end to its start, and its window. */
    public final int[] lag;

    public final long[] maxLag;
    public final long[] earliestStart;
    public final long[] latestStart;

    /** By operation: the node whose machine, if that {@link #blocks}, stays blocked until this one starts; or {@link #NONE}. */
    public final int[] frees;

    /** By operation: its machine and the node before it in the earlier plan, or {@link #NONE}. */
    public final int[] formerMachine;

    public final int[] formerFrom;

    /** By work centre, and one more. */
    public final int[] firstMachine;

    /** By machine. A private one serves one operation of an unlimited work centre, and is its own only peer. */
    public final TabulatedCalendar[] calendar;

    public final int[] centreOfMachine;
    public final boolean[] pauses;
    public final boolean[] blocks;
    public final boolean[] isPrivate;
    public final int[][] peers;

    /** What the operations need of the shared resources. */
    public final Requirements requirements;

    /** Whether an operation can hold up its job's earlier ones, or the machine that it came from. */
    public final boolean pushesBack;

    public final boolean hasCalendars;
    public final boolean hasBans;
    public final boolean hasWindows;
    public final boolean hasAssemblies;
    public final boolean hasSetupsThatWait;

    /** Whether any operation may run at several work centres. */
    public final boolean spansCentres;

    /** Without one there are no earliest starts, and no changes. */
    public final boolean hasEarlierPlan;

    /** When the last job ends that has no work left, or 0. */
    public final long pastMakespan;

    /** No earliest timing ends later. */
    public final long horizon;

    private final MachineNumbers numbers;
    private final Alternatives alternatives;
    private final Changeovers changeovers;
    private final FirstStates firstStates;

    /** By machine: the first one that is interchangeable with it. */
    private final int[] kind;

    /** A new rule does not compile until it is data here. */
    private static boolean supports(Rules.Rule rule) {
        return switch (rule) {
            case DEADLINES, MAXIMUM_LAGS, BLOCKING, CLOSED_TIME, FORBIDDEN_CHANGEOVERS, SETUPS_FOR_EACH_MACHINE -> true;
            case REPLANNING, RESOURCES, ROUTES, STEP_SETUPS, UNLIMITED_STAGES, ASSEMBLIES -> true;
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
        Routes routes = instance.routes();
        rules.require(OperationGraph::supports, "the graph of operations");
        pushesBack = rules.pushBack();
        hasCalendars = rules.uses(Rules.Rule.CLOSED_TIME);
        hasBans = rules.uses(Rules.Rule.FORBIDDEN_CHANGEOVERS);
        hasAssemblies = rules.uses(Rules.Rule.ASSEMBLIES);
        hasEarlierPlan = rules.remainder().isPresent();
        horizon = Math.min(Limits.HORIZON, rules.horizon());
        pastMakespan = rules.remainder().map(left -> left.lastFinish(instance)).orElse(0L);

        jobs = instance.jobsWithWork();
        Precedences precedences = new Precedences(instance);
        release = precedences.release;
        components = precedences.components;
        assemblies = precedences.assemblies;
        deadline = IntStream.range(0, release.length)
                .mapToLong(each -> instance.deadline(each).orElse(Calendar.NEVER))
                .toArray();
        firstOperation =
                IntStream.rangeClosed(0, release.length).map(routes::first).toArray();

        operations = routes.count();
        job = byOperation(routes::job);
        predecessor = byOperation(routes::previous);
        successor = byOperation(routes::next);
        waitsFor = byOperation(each -> predecessor[each] == NONE ? operations + job[each] : each - 1);
        lag = byOperation(routes::lagBefore);
        maxLag = timesByOperation(each -> predecessor[each] == NONE ? Calendar.NEVER : rules.maxLagAfter(each - 1));
        earliestStart = timesByOperation(rules::earliest);
        latestStart = timesByOperation(rules::latest);
        hasWindows = Arrays.stream(latestStart).anyMatch(latest -> latest < Calendar.NEVER);

        numbers = new MachineNumbers(routes);
        firstMachine = numbers.first;
        centreOfMachine = numbers.centre;
        isPrivate = numbers.isPrivate;
        machines = centreOfMachine.length;
        peers = numbers.peers();
        Function<Calendar, TabulatedCalendar> tables = TabulatedCalendar.tables(instance, tabulatedUntil);
        calendar = IntStream.range(0, machines)
                .mapToObj(machine -> rules.withCalendar(centreOfMachine[machine], withinCentre(machine))
                        .open())
                .map(tables)
                .toArray(TabulatedCalendar[]::new);
        requirements = new Requirements(instance, numbers, tables);
        pauses = byMachine(StageRules::pausable);
        blocks = byMachine(StageRules::blocking);
        kind = IntStream.range(0, machines).map(this::firstOfKind).toArray();

        alternatives = new Alternatives(routes, numbers, peers);
        machinesOf = alternatives.machines;
        centre = alternatives.centre;
        setupClass = alternatives.setupClass;
        spansCentres = alternatives.spanCentres;
        changeovers = new Changeovers(routes, numbers, alternatives, hasBans);
        hasSetupsThatWait = Arrays.stream(changeovers.start).anyMatch(rule -> rule != SetupStart.ANY_TIME);

        firstStates = new FirstStates(instance, numbers, calendar);
        frees = firstStates.frees;
        formerMachine = firstStates.formerMachine;
        formerFrom = firstStates.formerFrom;
    }

    private int[] byOperation(IntUnaryOperator value) {
        return IntStream.range(0, operations).map(value).toArray();
    }

    private long[] timesByOperation(IntToLongFunction value) {
        return IntStream.range(0, operations).mapToLong(value).toArray();
    }

    private boolean[] byMachine(Predicate<StageRules> flag) {
        boolean[] flags = new boolean[machines];
        IntStream.range(0, machines)
                .forEach(machine -> flags[machine] = flag.test(instance.rules().declared(centreOfMachine[machine])));
        return flags;
    }

    private int firstOfKind(int machine) {
        return Arrays.stream(peers[machine])
                .filter(other -> calendar[machine].equals(calendar[other])
                        && numbers.stage(machine).sameSpeed(withinCentre(machine), withinCentre(other)))
                .findFirst()
                .orElseThrow();
    }

    /** When the job is there for an operation, given {@link #newEnds} as they have been filled in. */
    public long done(int operation, long[] ends) {
        long done = ends[waitsFor[operation]];
        if (hasAssemblies && predecessor[operation] == NONE) {
            for (int last : components[job[operation]]) {
                done = Math.max(done, ends[last]);
            }
        }
        return done;
    }

    /** How many operations this one directly waits for. */
    public int awaitedCount(int operation) {
        return predecessor[operation] != NONE ? 1 : components[job[operation]].length;
    }

    public int awaited(int operation, int index) {
        return predecessor[operation] != NONE ? operation - 1 : components[job[operation]][index];
    }

    /** How many operations directly wait for this one. */
    public int waitingCount(int operation) {
        return successor[operation] != NONE ? 1 : assemblies[job[operation]].length;
    }

    public int waiting(int operation, int index) {
        return successor[operation] != NONE ? operation + 1 : assemblies[job[operation]][index];
    }

    /** When the operation's setup may begin after a node; never {@link SetupStart#BY_PAIR}. */
    public SetupStart setupStart(int machine, int from, int operation) {
        return changeovers.start(machine, from, operation);
    }

    /** When a machine may begin the setup for its first operation, in its open time. */
    public long firstSetupFrom(int machine, int operation) {
        return firstStates.firstSetupFrom(machine, operation);
    }

    /** Where a schedule has an operation. */
    public int machineOf(int operation, Operation timed) {
        return numbers.of(operation, timed.stage(), timed.machine());
    }

    public int withinCentre(int machine) {
        return numbers.within(machine);
    }

    /** From each operation's machine and times. */
    public Schedule schedule(
            int[] machine, IntToLongFunction setupStart, IntToLongFunction start, IntToLongFunction end) {
        return new Schedule(
                instance.scale(),
                IntStream.range(0, operations)
                        .mapToObj(each -> new Operation(
                                job[each],
                                centreOfMachine[machine[each]],
                                withinCentre(machine[each]),
                                start.applyAsLong(each),
                                end.applyAsLong(each)))
                        .toList(),
                byOperation(instance.routes()::step),
                timesByOperation(setupStart));
    }

    /** By work centre: the operations that may run there. */
    public int[][] operationsByCentre() {
        return IntStream.range(0, instance.stageCount())
                .mapToObj(index -> instance.routes().at(index).toArray())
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
        long[] free = new long[operations + machines];
        System.arraycopy(firstStates.free, 0, free, operations, machines);
        return free;
    }

    public int lastOperation(int ofJob) {
        return firstOperation[ofJob + 1] - 1;
    }

    public int origin(int machine) {
        return operations + machine;
    }

    /** 0 if it may not run there. The machine has to be of its work centre, unless the graph {@link #spansCentres}. */
    public int time(int operation, int machine) {
        return alternatives.time(operation, machine);
    }

    /** The changeover and the step's own setup. A forbidden changeover takes long, which keeps a search away from it. */
    public int setup(int machine, int from, int operation) {
        return changeovers.setup(machine, from, operation);
    }

    /** The same, but a forbidden changeover takes no time. */
    public int allowedSetup(int machine, int from, int operation) {
        int setup = setup(machine, from, operation);
        return forbids(machine, from, operation, setup) ? changeovers.own[operation] : setup;
    }

    /** For a caller that has looked the setup up. */
    public boolean forbids(int machine, int from, int operation, int setup) {
        return changeovers.forbids(machine, from, operation, setup);
    }

    /** Whether it is a change from the earlier plan to run the operation there. */
    public boolean isChange(int machine, int from, int operation) {
        return formerMachine[operation] != NONE
                && (formerMachine[operation] != machine || formerFrom[operation] != from);
    }

    /** Whether a start on the machine can depend on its setup other than through the machine. */
    public boolean setupWaitsForJob(int machine) {
        return hasSetupsThatWait && changeovers.start[machine] != SetupStart.ANY_TIME;
    }

    /** Whether two machines would run any sequence in the same times. */
    public boolean areInterchangeable(int machine, int other) {
        return kind[machine] == kind[other];
    }
}
