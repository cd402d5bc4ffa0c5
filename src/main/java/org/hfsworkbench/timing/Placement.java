package org.hfsworkbench.timing;

import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Internal;
import org.jspecify.annotations.Nullable;

/**
 * When an operation starts and ends after a given state: the start rule under every plant rule, written once. A machine counts in its
 * own open time, where pauses take no time. Each call overwrites the fields. For one thread.
 */
@Internal
public final class Placement {
    private final OperationGraph graph;

    /** Null where no resource can hold anything up. */
    final @Nullable ResourcePlacement resources;

    /** Without this, resources hold an operation up only while they are closed. */
    boolean countsUnits;

    private final @Nullable ExpectedWaits expected;
    private final boolean resourcesClose;

    public int setup;

    /** In the machine's open time: when the machine and when the job allow the start, and when both and the window do. */
    public long byMachine;

    public long byJob;
    public long ready;

    /** In the machine's open time. The start is later than {@link #ready} where the operation has to wait for a stretch that it fits in. */
    public long openStart;

    public long openEnd;

    /** A moment; just past the graph's horizon if the operation fits nowhere. */
    public long end;

    public Placement(OperationGraph graph, boolean countsUnits) {
        this(graph, countsUnits, null);
    }

    /** One that does not count units, and makes each operation as much longer as it is expected to wait for them. */
    public Placement(OperationGraph graph, @Nullable ExpectedWaits expected) {
        this(graph, false, expected);
    }

    private Placement(OperationGraph graph, boolean countsUnits, @Nullable ExpectedWaits expected) {
        this.graph = graph;
        this.expected = expected;
        this.countsUnits = countsUnits;
        resourcesClose = graph.instance.rules().resourcesClose();
        resources = (countsUnits ? graph.requirements.any : resourcesClose) ? new ResourcePlacement(graph) : null;
    }

    /**
     * Places an operation on a machine that may run it.
     *
     * @param from the node before it there
     * @param free when that lets the machine go, in open time
     * @param done when the job is there for it
     * @param leastEnd a moment before which the operation may not end, or 0
     */
    public void place(int operation, int machine, int from, long free, long done, long leastEnd) {
        TabulatedCalendar calendar = graph.calendar[machine];
        int time = graph.time(operation, machine);
        setup = setup(machine, from, operation);

        byMachine = byMachine(operation, machine, from, setup, free);
        byJob = byJob(operation, machine, from, setup, done);
        ready = Branchless.max(byMachine, byJob);
        if (graph.hasEarlierPlan) {
            ready = Branchless.max(ready, calendar.upTo(graph.earliestStart[operation]));
        }
        if (leastEnd > 0) {
            ready = Branchless.max(ready, startToEndAt(operation, machine, leastEnd, time));
        }
        openStart = ready;
        openEnd = ready + time;
        end = openEnd;
        if (!calendar.isAlwaysOpen) {
            long start = graph.pauses[machine] ? ready : calendar.fit(ready, time);
            openStart = start < Calendar.NEVER ? start : ready;
            openEnd = openStart + time;
            end = Math.min(calendar.reach(start + time), graph.horizon + 1);
        }
        if (resources != null && (countsUnits || resourcesClose)) {
            waitForResources(resources, operation, machine, from, done);
        }
        if (expected != null && end <= graph.horizon) {
            openEnd += expected.ofProcessing(machine, time);
            end = Math.min(calendar.reach(openEnd), graph.horizon + 1);
        }
    }

    private void waitForResources(ResourcePlacement placed, int operation, int machine, int from, long done) {
        Requirement need = graph.requirements.of(operation, machine);
        TabulatedCalendar calendar = graph.calendar[machine];
        if (end <= graph.horizon && (need.closes() || (countsUnits && need.competes()))) {
            long setupFrom = setup == 0
                    ? 0
                    : Math.max(
                            calendar.moment(byMachine - setup),
                            switch (graph.setupStart(machine, from, operation)) {
                                case AFTER_LAG -> done + graph.lag[operation];
                                case ON_ARRIVAL -> done;
                                default -> 0;
                            });
            placed.place(need, machine, setup, graph.time(operation, machine), setupFrom, calendar.moment(openStart));
            if (placed.start < Calendar.NEVER) {

                openStart = calendar.upTo(placed.start);
                openEnd = calendar.upTo(placed.end);
                end = placed.end;
                return;
            }
            end = graph.horizon + 1;
        }
        placed.setupStart = start(machine);
        placed.setupEnd = placed.setupStart;
    }

    /** Takes the units that the last placement needs away from those that follow. */
    public void reserve(int operation, int machine) {
        if (resources != null) {
            resources.reserve(operation, machine, resources.setupStart, resources.setupEnd, start(machine), end, 1);
        }
    }

    /** With what it is expected to wait for its crew, if anything. */
    public int setup(int machine, int from, int operation) {
        int time = graph.setup(machine, from, operation);
        return expected == null ? time : expected.setup(machine, time);
    }

    /** When the job is there for an operation, in the open time of a calendar. */
    public long arrival(int operation, TabulatedCalendar calendar, long done) {
        return calendar.upTo(done + graph.lag[operation]);
    }

    /** The earliest start that the machine allows, in its open time. */
    public long byMachine(int operation, int machine, int from, int setupTime, long free) {
        boolean mayWaitForNow = graph.hasEarlierPlan && from >= graph.operations;
        return (mayWaitForNow ? Math.max(free, graph.firstSetupFrom(machine, operation)) : free) + setupTime;
    }

    /** The earliest start that the job allows, in the open time of the machine's calendar. */
    public long byJob(int operation, int machine, int from, int setupTime, long done) {
        TabulatedCalendar calendar = graph.calendar[machine];
        long arrival = arrival(operation, calendar, done);
        if (!graph.hasSetupsThatWait) {
            return arrival;
        }
        return switch (graph.setupStart(machine, from, operation)) {
            case AFTER_LAG -> arrival + setupTime;
            case ON_ARRIVAL -> Branchless.max(arrival, calendar.upTo(done) + setupTime);
            default -> arrival;
        };
    }

    private long startToEndAt(int operation, int machine, long leastEnd, int time) {
        TabulatedCalendar calendar = graph.calendar[machine];
        if (resources != null) {
            Calendar open = graph.requirements.of(operation, machine).open()[graph.withinCentre(machine)].calendar;
            return calendar.upTo(Math.min(graph.horizon + 1, open.startToEndAt(leastEnd, time, graph.pauses[machine])));
        }
        return graph.pauses[machine]
                ? calendar.upTo(leastEnd - 1) + 1 - time
                : calendar.upTo(Math.max(0, leastEnd - time));
    }

    /** The first moment at which an operation can start if it is to end no sooner than another. */
    long leastStart(int operation, int machine, long leastEnd) {
        return graph.calendar[machine].moment(
                startToEndAt(operation, machine, leastEnd, graph.time(operation, machine)));
    }

    /** The moment at which the operation that was placed last starts. */
    public long start(int machine) {
        return Math.min(graph.calendar[machine].moment(openStart), end - 1);
    }

    /** How long the job of the last placement waits at the least, even if the machine is open and free. */
    long leastWait(int operation, int machine, int from) {
        return graph.setupStart(machine, from, operation).leastWait(graph.lag[operation], setup);
    }

    /** For a last placement that starts too long after {@code done}: the job's previous operation cannot end before this. */
    long leastDone(int operation, int machine, int from, long done) {
        long maxLag = graph.maxLag[operation];
        long least = start(machine) - maxLag;
        SetupStart rule = graph.setupStart(machine, from, operation);
        TabulatedCalendar calendar = graph.calendar[machine];
        if (rule == SetupStart.ANY_TIME || calendar.isAlwaysOpen) {
            return least;
        }
        // A setup that waits for the job and then runs into closed time does so for every later arrival before that.
        long begin = rule == SetupStart.AFTER_LAG ? done + graph.lag[operation] : done;
        boolean interrupted = calendar.calendar.after(begin, setup) > done + maxLag;
        return Math.max(least, interrupted ? done + calendar.calendar.closing(begin) - begin : 0);
    }
}
