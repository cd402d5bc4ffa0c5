package org.hfsworkbench.search.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.search.steering.SoftMaxScale;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.ExpectedWaits;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Placement;
import org.hfsworkbench.timing.TabulatedCalendar;
import org.jspecify.annotations.Nullable;

/**
 * A schedule in which {@code max} is a {@link SoftMax}. Each operation has its plain times, the excess that near-critical paths add to them,
 * and its tail: the log weight of all paths from its start to the jobs' ends. The weight of the paths through an arc is what a tick of delay
 * there costs. A machine counts in its own open time, and calendars act on the plain times alone. For one thread.
 */
final class PathWeights {
    private static final int NONE = OperationGraph.NONE;
    /** Enough for {@link Calendar#NEVER}, and for some work behind it. */
    private static final int TIME_BITS = 47;

    /** By operation. The jobs' releases follow the ends. */
    final int[] machine;

    final long[] end;
    /** By operation, in open time: the earliest start that its job allows, and the same for its job and its machine. */
    final long[] arrival;

    final long[] ready;
    /** By node: the next operation on its machine, or {@link #NONE}; its end in open time; and its excess. */
    final int[] next;

    final long[] openEnd;
    final long[] excess;
    /** By operation: its setup, what {@link #price} gave when it was recorded, and the weight of the paths that leave its machine there. */
    final int[] setup;

    final double[] cost;
    final double[] weight;
    /** Of the last {@link #price}. */
    long pricedExcess;
    /** Of the last {@link #follow}. */
    double followingWeight;

    final Placement placement;
    final JobCosts costs;

    private final OperationGraph graph;
    private final SoftMaxScale scale = new SoftMaxScale(TIME_BITS);
    private final int[] from;
    private final long[] tail;
    /** By operation: the part of its tail that leaves its machine there. */
    private final long[] tailByJob;
    /** By job, as of the last {@link #weigh}: its end with its excess, that excess, and the tail from there for the largest penalties. */
    private final long[] softEnds;

    private final long[] formerExcess;
    private final long[] tailOfLargest;
    private final boolean largestIsMakespan;
    private boolean hasLargest;
    /** A makespan jumps at a night, so it is read in the open time of the machine that sets it. Null for other goals. */
    private @Nullable TabulatedCalendar clock;

    private double tau;
    private double ticksPerUnit;

    private int radius;
    private long exitLength;

    PathWeights(Run run, OperationGraph graph, PenalisedObjective objective, @Nullable ExpectedWaits waits) {
        this.graph = graph;
        placement = new Placement(graph, waits);
        costs = new JobCosts(run, graph, objective);
        int size = graph.operations;
        machine = new int[size];
        arrival = new long[size];
        ready = new long[size];
        end = graph.newEnds();
        openEnd = graph.newFreeTimes();
        next = new int[openEnd.length];
        // Origins and releases have none.
        excess = new long[Math.max(openEnd.length, end.length)];
        cost = new double[size];
        weight = new double[size];
        from = new int[size];
        setup = new int[size];
        tail = new long[size];
        tailByJob = new long[size];
        softEnds = graph.release.clone();
        formerExcess = new long[softEnds.length];
        tailOfLargest = new long[softEnds.length];
        largestIsMakespan = IntStream.range(0, objective.value.length)
                .boxed()
                .flatMap(rank -> run.valuation().parts(rank).stream())
                .allMatch(part -> part.isMakespan || !part.takesLargest);
    }

    private long units(long ticks) {
        return scale.units(ticks);
    }

    private void smoothOver(double ticks) {
        scale.smooth(ticks);
        ticksPerUnit = scale.ticks(1);
        tau = ticks;
        radius = (int) Math.ceil(tau);
    }

    /** Takes a solution, with a pass forwards and one backwards as far as a position. {@code last} is room for a node of each machine. */
    void weigh(int[] order, int[] machines, int first, double smoothing, int[] last) {
        smoothOver(smoothing);
        Arrays.setAll(last, graph::origin);
        Arrays.fill(next, NONE);
        int latest = order[0];
        for (int operation : order) {
            int on = machines[operation];
            place(operation, on, last[on], openEnd[last[on]], excess[last[on]]);
            store(operation, on, last[on]);
            next[last[on]] = operation;
            last[on] = operation;
            latest = end[operation] > end[latest] ? operation : latest;
        }
        clock = largestIsMakespan ? graph.calendar[machine[latest]] : null;
        weighEnds();
        for (int at = order.length - 1; at >= first; at--) {
            int operation = order[at];
            leave(operation, machine[operation], end[operation], openEnd[operation], excess[operation]);
            weighExit(operation);
            weighTail(operation);
        }
    }

    private long onClock(long moment) {
        return clock == null ? moment : clock.upTo(moment);
    }

    private void weighEnds() {
        for (int job : graph.jobs) {
            int operation = graph.lastOperation(job);
            formerExcess[job] = excess[operation];
            softEnds[job] = onClock(end[operation]) + (long) ((double) excess[operation] * ticksPerUnit);
        }
        costs.update(softEnds, tau);
        hasLargest = false;
        for (int job : graph.jobs) {
            hasLargest |= costs.slopeOfLargest[job] > 0;
            tailOfLargest[job] = SoftMax.length(costs.slopeOfLargest[job]) - units(softEnds[job]);
        }
    }

    private void place(int operation, int on, int before, long free, long excessBefore) {
        long done = graph.done(operation, end);
        placement.place(operation, on, before, free, done, 0);
        long soft = SoftMax.of(
                units(placement.byMachine - placement.ready) + excessBefore,
                units(placement.byJob - placement.ready) + excessOfJob(operation, done));
        pricedExcess = Branchless.max(soft, 0);
    }

    /** What the paths that bring an operation's job add to the moment at which it is there. */
    private long excessOfJob(int operation, long done) {
        if (!graph.hasAssemblies || graph.predecessor[operation] != NONE) {
            return excess[graph.waitsFor[operation]];
        }
        long soft = SoftMax.NEVER;
        for (int last : graph.components[graph.job[operation]]) {
            soft = either(soft, units(end[last] - done) + excess[last]);
        }
        return Math.max(soft, 0);
    }

    private void store(int operation, int on, int before) {
        machine[operation] = on;
        from[operation] = before;
        setup[operation] = placement.setup;
        end[operation] = placement.end;
        openEnd[operation] = placement.openEnd;
        excess[operation] = pricedExcess;
        arrival[operation] = placement.byJob;
        ready[operation] = placement.ready;
    }

    /** How long a recorded operation keeps its machine idle, in open time. */
    long idle(int operation) {
        return ready[operation] - setup[operation] - openEnd[from[operation]];
    }

    /** Places an operation whose job is ready for it, and returns the cost of the arc into it and of all that leaves its machine there. */
    double price(int operation, int on, int before, long free, long excessBefore) {
        place(operation, on, before, free, excessBefore);
        double price = leave(operation, on, placement.end, placement.openEnd, pricedExcess);
        if (costs.pricesArcs) {
            price += costs.ofArc(on, before, operation, placement.setup);
        }
        if (graph.hasWindows && placement.start(on) > graph.latestStart[operation]) {
            price += costs.faultPrice
                    + costs.overrunPrice * (double) (placement.start(on) - graph.latestStart[operation]);
        }
        return price;
    }

    /** The cost of all that leaves the machine at an operation that ends so. */
    private double leave(int operation, int on, long moment, long open, long itsExcess) {
        int later = graph.successor[operation];
        if (later != NONE) {
            exitLength = lengthThrough(later, moment) + itsExcess;
            return tau * SoftMax.weight(exitLength);
        }
        int job = graph.job[operation];
        exitLength = hasLargest ? units(onClock(moment)) + itsExcess + tailOfLargest[job] : SoftMax.NEVER;
        for (int i = 0; graph.hasAssemblies && i < graph.assemblies[job].length; i++) {
            exitLength = either(exitLength, lengthThrough(graph.assemblies[job][i], moment) + itsExcess);
        }
        return costOfEnd(job, on, open, itsExcess, 0)
                + (hasLargest || graph.hasAssemblies ? tau * SoftMax.weight(exitLength) : 0);
    }

    /** Of the paths that go on through an operation whose job is there at a moment. */
    private long lengthThrough(int operation, long moment) {
        int on = machine[operation];
        long byJob = graph.hasSetupsThatWait
                ? placement.byJob(operation, on, from[operation], setup[operation], moment)
                : placement.arrival(operation, graph.calendar[on], moment);
        return units(byJob) + tail[operation];
    }

    /** The plain end counts with the change in its excess, as the excess itself is no lateness. */
    private double costOfEnd(int job, int on, long open, long itsExcess, int delay) {
        double change = (double) (itsExcess - formerExcess[job]) * ticksPerUnit + delay;
        TabulatedCalendar calendar = graph.calendar[on];
        return costs.of(
                job, calendar.isAlwaysOpen ? (double) open + change : calendar.meanReach(open + (long) change, radius));
    }

    /** For a stored operation, right after {@link #leave}. */
    private void weighExit(int operation) {
        int on = machine[operation];
        long exit = exitLength;
        weight[operation] = SoftMax.weight(exit);
        if (graph.successor[operation] == NONE) {
            int job = graph.job[operation];
            int half = (radius + 1) / 2;
            double rise = costOfEnd(job, on, openEnd[operation], excess[operation], half)
                    - costOfEnd(job, on, openEnd[operation], excess[operation], -half);
            weight[operation] += Math.max(0, rise) / (2 * half);
            exit = SoftMax.length(weight[operation]);
        }
        if (graph.hasWindows && graph.latestStart[operation] < Calendar.NEVER) {
            long start = graph.calendar[on].moment(openEnd[operation] - graph.time(operation, on));
            exit = either(
                    exit,
                    SoftMax.length(costs.overrunPrice) + Math.min(0, units(start - graph.latestStart[operation])));
        }
        tailByJob[operation] = exit - units(ready[operation]) - excess[operation];
    }

    /** The table of {@link SoftMax} is for lengths that are near each other. */
    private static long either(long length, long other) {
        return Math.abs(length - other) > Integer.MAX_VALUE ? Math.max(length, other) : SoftMax.of(length, other);
    }

    /** Makes an operation the next after a node. */
    void record(int operation, int on, int before) {
        cost[operation] = price(operation, on, before, openEnd[before], excess[before]);
        store(operation, on, before);
        weighExit(operation);
    }

    /** The cost of the rest of a machine, from an operation on, if that follows a node that ends so. */
    double follow(int operation, int on, int before, long free, long excessBefore) {
        if (operation == NONE) {
            followingWeight = 0;
            return 0;
        }
        int time = placement.setup(on, before, operation);
        followingWeight = SoftMax.weight(
                units(placement.byMachine(operation, on, before, time, free)) + excessBefore + tail[operation]);
        double all = followingWeight;
        if (graph.setupWaitsForJob(on)) {
            long done = graph.done(operation, end);
            long byJob = placement.byJob(operation, on, before, time, done);
            all += SoftMax.weight(units(byJob) + excessOfJob(operation, done) + tail[operation]);
        }
        return costs.pricesArcs ? tau * all + costs.ofArc(on, before, operation, time) : tau * all;
    }

    /** Notes that an operation, which is not placed yet, follows a node. */
    void link(int on, int before, int operation) {
        next[before] = operation;
        if (operation != NONE) {
            from[operation] = before;
            setup[operation] = placement.setup(on, before, operation);
        }
    }

    /** For a recorded operation, once the one after it on its machine has its tail. */
    void weighTail(int operation) {
        int following = next[operation];
        tail[operation] = following == NONE
                ? tailByJob[operation]
                : either(
                        tailByJob[operation],
                        units(openEnd[operation] - ready[operation] + setup[following]) + tail[following]);
    }
}
