package org.hfsworkbench.search.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.OpenTime;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.solver.Run;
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
    private static final double UNITS_PER_TAU = SoftMax.unitsPerTick(1);

    /** By operation. */
    final int[] machine;

    final long[] end;

    /** By operation: how long it keeps its machine idle, in open time. */
    final long[] idle;

    /** By operation: the earliest start that its job allows, in open time. */
    final long[] arrival;

    /** By node: the next operation on its machine, or {@link #NONE}; its end in open time; and its excess. */
    final int[] next;

    final long[] openEnd;
    final long[] excess;

    /** By operation: what {@link #price} gave when it was recorded, and the weight of the paths that leave its machine there. */
    final double[] cost;

    final double[] weight;

    /** Of the last {@link #price}. */
    long pricedExcess;

    /** Of the last {@link #follow}. */
    double followingWeight;

    final Placement placement;
    final JobCosts costs;

    private final OperationGraph graph;
    private final int[] from;
    private final int[] setup;
    private final long[] tail;

    /** By job, as of the last {@link #weigh}: its end with its excess, that excess, and the tail from there for the largest penalties. */
    private final long[] softEnds;

    private final long[] formerExcess;
    private final long[] tailOfLargest;
    private final boolean largestIsMakespan;
    private boolean hasLargest;

    /** A makespan jumps at a night, so it is read in the open time of the machine that sets it. Null for other goals. */
    private @Nullable TabulatedCalendar clock;

    private double tau;
    private double unitsPerTick;
    private int radius;
    private long exitLength;

    PathWeights(Run run, OperationGraph graph, PenalisedObjective objective) {
        this.graph = graph;
        placement = new Placement(graph);
        costs = new JobCosts(run, graph, objective);
        int size = graph.operations;
        machine = new int[size];
        idle = new long[size];
        arrival = new long[size];
        end = new long[size];
        next = new int[size + graph.machines];
        openEnd = new long[next.length];
        excess = new long[next.length];
        cost = new double[size];
        weight = new double[size];
        from = new int[size];
        setup = new int[size];
        tail = new long[size];
        softEnds = graph.release.clone();
        formerExcess = new long[softEnds.length];
        tailOfLargest = new long[softEnds.length];
        largestIsMakespan = IntStream.range(0, objective.value.length)
                .boxed()
                .flatMap(rank -> run.valuation().parts(rank).stream())
                .allMatch(part -> part.isMakespan || !part.takesLargest);
    }

    private long units(long ticks) {
        return (long) ((double) ticks * unitsPerTick);
    }

    /** Takes a solution, with a pass forwards and one backwards. {@code last} is room for a node of each machine. */
    void weigh(int[] order, int[] machines, double smoothing, int[] last) {
        tau = smoothing;
        unitsPerTick = SoftMax.unitsPerTick(tau);
        radius = (int) Math.ceil(tau);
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
        for (int at = order.length - 1; at >= 0; at--) {
            weighTail(order[at]);
        }
    }

    private long onClock(long moment) {
        return clock == null ? moment : clock.upTo(moment);
    }

    private void weighEnds() {
        for (int job : graph.jobs) {
            int operation = graph.lastOperation(job);
            formerExcess[job] = excess[operation];
            softEnds[job] = onClock(end[operation]) + (long) ((double) excess[operation] / unitsPerTick);
        }
        costs.update(softEnds, tau);
        hasLargest = false;
        for (int job : graph.jobs) {
            hasLargest |= costs.slopeOfLargest[job] > 0;
            tailOfLargest[job] = length(costs.slopeOfLargest[job]) - units(softEnds[job]);
        }
    }

    private static long length(double weight) {
        return weight > 0 ? (long) (StrictMath.log(weight) * UNITS_PER_TAU) : SoftMax.NEVER / 2;
    }

    private long done(int operation) {
        int earlier = graph.predecessor[operation];
        return earlier == NONE ? graph.release[graph.job[operation]] : end[earlier];
    }

    private long excessOnArrival(int operation) {
        int earlier = graph.predecessor[operation];
        return earlier == NONE ? 0 : excess[earlier];
    }

    private void place(int operation, int on, int before, long free, long excessBefore) {
        placement.place(operation, on, before, free, done(operation), 0);
        pricedExcess = SoftMax.of(
                units(placement.byMachine - placement.ready) + excessBefore,
                units(placement.byJob - placement.ready) + excessOnArrival(operation));
        pricedExcess = Branchless.max(pricedExcess, 0);
    }

    private void store(int operation, int on, int before) {
        machine[operation] = on;
        from[operation] = before;
        setup[operation] = placement.setup;
        end[operation] = placement.end;
        openEnd[operation] = placement.openEnd;
        excess[operation] = pricedExcess;
        arrival[operation] = placement.byJob;
        idle[operation] = placement.ready - placement.byMachine;
    }

    /** Places an operation whose job is ready for it, and returns the cost of the arc into it and of all that leaves its machine there. */
    double price(int operation, int on, int before, long free, long excessBefore) {
        place(operation, on, before, free, excessBefore);
        double price = costs.ofArc(on, before, operation, placement.setup);
        if (graph.hasWindows && placement.start(on) > graph.latestStart[operation]) {
            price += costs.faultPrice
                    + costs.overrunPrice * (double) (placement.start(on) - graph.latestStart[operation]);
        }
        int later = graph.successor[operation];
        if (later != NONE) {
            exitLength = units(placement.byJob(later, machine[later], from[later], setup[later], placement.end))
                    + pricedExcess
                    + tail[later];
            return price + tau * SoftMax.weight(exitLength);
        }
        int job = graph.job[operation];
        exitLength = units(onClock(placement.end)) + pricedExcess + tailOfLargest[job];
        return price + costOfEnd(job, on, 0) + (hasLargest ? tau * SoftMax.weight(exitLength) : 0);
    }

    /** The plain end counts with the change in its excess, as the excess itself is no lateness. */
    private double costOfEnd(int job, int on, int shift) {
        double change = (double) (pricedExcess - formerExcess[job]) / unitsPerTick + shift;
        TabulatedCalendar calendar = graph.calendar[on];
        return costs.of(
                job,
                calendar.isAlwaysOpen
                        ? (double) placement.end + change
                        : calendar.meanReach(placement.openEnd + (long) change, radius));
    }

    /** The weight that leaves the machine at the operation that was priced last. */
    private double exitWeight(int operation, int on) {
        double exit = SoftMax.weight(exitLength);
        if (graph.successor[operation] == NONE) {
            int job = graph.job[operation];
            int half = (radius + 1) / 2;
            exit += Math.max(0, costOfEnd(job, on, half) - costOfEnd(job, on, -half)) / (2 * half);
        }
        return exit;
    }

    /** Makes an operation the next after a node. */
    void record(int operation, int on, int before) {
        cost[operation] = price(operation, on, before, openEnd[before], excess[before]);
        weight[operation] = exitWeight(operation, on);
        store(operation, on, before);
    }

    /** The cost of the rest of a machine, from an operation on, if that follows a node that ends so. */
    double follow(int operation, int on, int before, long free, long excessBefore) {
        if (operation == NONE) {
            followingWeight = 0;
            return 0;
        }
        int time = graph.setup(on, before, operation);
        followingWeight = SoftMax.weight(
                units(placement.byMachine(operation, on, before, time, free)) + excessBefore + tail[operation]);
        double byJob = graph.setupWaitsForJob(operation)
                ? SoftMax.weight(units(placement.byJob(operation, on, before, time, done(operation)))
                        + excessOnArrival(operation)
                        + tail[operation])
                : 0;
        return tau * (followingWeight + byJob) + costs.ofArc(on, before, operation, time);
    }

    /** Notes that an operation, which is not placed yet, follows a node. */
    void link(int on, int before, int operation) {
        next[before] = operation;
        if (operation != NONE) {
            from[operation] = before;
            setup[operation] = graph.setup(on, before, operation);
        }
    }

    /** For a recorded operation, once those after it on its machine and in its job have their tails. */
    void weighTail(int operation) {
        int on = machine[operation];
        int before = from[operation];
        price(operation, on, before, openEnd[before], excess[before]);
        long exit = graph.successor[operation] == NONE ? length(exitWeight(operation, on)) : exitLength;
        if (graph.hasWindows && graph.latestStart[operation] < OpenTime.NEVER) {
            exit = SoftMax.of(
                    exit,
                    length(costs.overrunPrice)
                            + Math.min(0, units(placement.start(on) - graph.latestStart[operation])));
        }
        long byJob = exit - units(placement.ready) - pricedExcess;
        int following = next[operation];
        long byMachine = following == NONE
                ? byJob
                : units(placement.openEnd - placement.ready + setup[following]) + tail[following];
        // The table of SoftMax is for lengths that are near each other.
        tail[operation] = following == NONE || Math.abs(byJob - byMachine) > Integer.MAX_VALUE
                ? Math.max(byJob, byMachine)
                : SoftMax.of(byJob, byMachine);
    }
}
