package org.hfsworkbench.search.construction;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Placement;
import org.hfsworkbench.timing.Solution;
import org.hfsworkbench.timing.TabulatedCalendar;
import org.hfsworkbench.timing.Timer;

/**
 * Builds a solution forwards in time. Whenever a machine is free and work is there for it, the most urgent of that work starts. Where routes
 * cross or return, that fills the gaps which one job after another would leave. For one thread.
 */
@Internal
public final class NonDelay {
    /** Only so many of a long queue are looked at, from near its front. */
    private static final int LOOK_AHEAD = 31;

    /** In ticks of urgency: for a tick of setup, and for a tick that a machine is slower than the operation's best. */
    private static final double SETUP = 4;

    private static final double SLOWNESS = 2;
    private static final double FORBIDDEN = 1e15;

    private final OperationGraph graph;
    private final Placement placement;

    /** By operation: when it had best start. */
    private final double[] urgency;

    private final int[] order;
    private final int[] machine;
    private final int[] waits;
    private final long[] end;
    private final long[] leaves;
    private int count;

    /** By machine: its last node, the work that is on its way to it by arrival, and the work that is there by urgency. */
    private final int[] last;

    private final List<Queue<Integer>> coming;
    private final List<Queue<Integer>> present;
    private final Tournament turns;

    private NonDelay(OperationGraph graph, double[] urgency) {
        this.graph = graph;
        this.urgency = urgency;
        placement = new Placement(graph, true);
        order = new int[graph.operations];
        machine = new int[graph.operations];
        Arrays.fill(machine, Timer.ANY);
        waits = IntStream.range(0, graph.operations).map(graph::awaitedCount).toArray();
        end = graph.newEnds();
        leaves = graph.newFreeTimes();
        last = IntStream.range(0, graph.machines).map(graph::origin).toArray();
        coming = queues(Comparator.comparingLong(this::arrival));
        present = queues(Comparator.comparingDouble(each -> urgency[each]));
        turns = new Tournament(graph.machines);
    }

    private List<Queue<Integer>> queues(Comparator<Integer> first) {
        return Stream.<Queue<Integer>>generate(() -> new PriorityQueue<>(1, first))
                .limit(graph.machines)
                .toList();
    }

    /**
     * The jobs are to end in this order, so many ticks apart. With none between them, the most work that remains goes first.
     */
    public static Solution of(OperationGraph graph, int[] jobs, double apart) {
        double[] target = new double[graph.release.length];
        IntStream.range(0, jobs.length).forEach(place -> target[jobs[place]] = place * apart);
        int[] inOrder = Solution.ofJobs(graph, jobs).order();
        double[] urgency = new double[graph.operations];
        for (int at = inOrder.length - 1; at >= 0; at--) {
            int each = inOrder[at];
            double ends =
                    graph.successor[each] == OperationGraph.NONE ? target[graph.job[each]] : Double.POSITIVE_INFINITY;
            for (int i = 0; i < graph.waitingCount(each); i++) {
                ends = Math.min(ends, urgency[graph.waiting(each, i)] - graph.lag[graph.waiting(each, i)]);
            }
            urgency[each] = ends - graph.instance.routes().leastTime(each);
        }
        return new NonDelay(graph, urgency).build();
    }

    private Solution build() {
        IntStream.range(0, graph.operations).filter(each -> waits[each] == 0).forEach(this::announce);
        while (count < order.length) {
            int free = turns.least();
            long now = turn(free);
            while (!coming.get(free).isEmpty() && arrival(coming.get(free).element()) <= now) {
                int arrived = coming.get(free).remove();
                if (machine[arrived] == Timer.ANY) {
                    present.get(free).add(arrived);
                }
            }
            start(mostUrgent(free));
        }
        return new Solution(order, machine);
    }

    private long arrival(int operation) {
        return Math.max(graph.done(operation, end) + graph.lag[operation], graph.earliestStart[operation]);
    }

    private void announce(int operation) {
        for (int each : graph.machinesOf[operation]) {
            coming.get(each).add(operation);
            turns.set(each, turn(each));
        }
    }

    /** When the machine next has a choice to make. Work that has gone to another machine is dropped as it comes up. */
    private long turn(int on) {
        for (Queue<Integer> queue : List.of(present.get(on), coming.get(on))) {
            while (!queue.isEmpty() && machine[queue.element()] != Timer.ANY) {
                queue.remove();
            }
        }
        if (present.get(on).isEmpty() && coming.get(on).isEmpty()) {
            return Tournament.ABSENT;
        }
        TabulatedCalendar calendar = graph.calendar[on];
        long arrives = present.get(on).isEmpty() ? arrival(coming.get(on).element()) : 0;
        return Math.max(arrives, calendar.moment(Math.max(leaves[last[on]], calendar.upTo(arrives))));
    }

    private int mostUrgent(int on) {
        int best = present.get(on).element();
        double least = Double.POSITIVE_INFINITY;
        Iterator<Integer> queue = present.get(on).iterator();
        for (int seen = 0; seen < LOOK_AHEAD && queue.hasNext(); seen++) {
            int each = queue.next();
            double score = machine[each] == Timer.ANY ? urgency[each] + waste(each, on) : Double.POSITIVE_INFINITY;
            best = score < least ? each : best;
            least = Math.min(least, score);
        }
        return best;
    }

    private double waste(int operation, int on) {
        int setup = graph.setup(on, last[on], operation);
        return (graph.forbids(on, last[on], operation, setup) ? FORBIDDEN : SETUP * setup)
                + SLOWNESS
                        * (graph.time(operation, on) - graph.instance.routes().leastTime(operation));
    }

    private void place(int operation, int on) {
        placement.place(operation, on, last[on], leaves[last[on]], graph.done(operation, end), 0);
    }

    /** It may be worth waiting for another machine than the one that is free. */
    private void start(int operation) {
        double least = Double.POSITIVE_INFINITY;
        for (int on : graph.machinesOf[operation]) {
            place(operation, on);
            double score = (double) placement.end + waste(operation, on) / SETUP;
            machine[operation] = score < least ? on : machine[operation];
            least = Math.min(least, score);
        }
        place(operation, machine[operation]);
        placement.reserve(operation, machine[operation]);
        end[operation] = placement.end;
        leaves[operation] = placement.openEnd;
        last[machine[operation]] = operation;
        order[count++] = operation;
        for (int on : graph.machinesOf[operation]) {
            turns.set(on, turn(on));
        }
        for (int i = 0; i < graph.waitingCount(operation); i++) {
            if (--waits[graph.waiting(operation, i)] == 0) {
                announce(graph.waiting(operation, i));
            }
        }
    }
}
