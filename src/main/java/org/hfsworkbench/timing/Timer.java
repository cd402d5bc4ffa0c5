package org.hfsworkbench.timing;

import org.hfsworkbench.problem.Internal;
import org.jspecify.annotations.Nullable;

/**
 * The earliest times of an {@link OperationList}'s trial, from its first change on, and a measure of what they break. Allocates nothing, and
 * serves one thread.
 */
@Internal
public class Timer {
    /** In place of a machine: take the one that ends the operation first. */
    public static final int ANY = -1;

    /** A placement that waits for resources takes as long as so many others. */
    private static final int WORK_WITH_RESOURCES = 3;

    public final OperationList list;
    /** By operation: the trial's moments, and the kept solution's. The jobs' releases follow the ends. */
    public final long[] start;

    public final long[] end;
    public final long[] keptStart;
    public final long[] keptEnd;
    /** By operation: the node before it on its machine. */
    public final int[] from;

    public final int[] keptFrom;

    final OperationGraph graph;
    final Placement placement;
    final LastNodes last;
    final RunningTotals totals;

    /** Null where no resource can hold anything up. */
    final @Nullable Reservations reservations;
    /** By node, in its machine's open time: when it lets the machine go. */
    final long[] leaves;

    final long[] keptLeaves;

    /** Positions: where the trial's timing began, how far it is, and how far it has written. */
    int begin;

    int cursor;
    int entered;
    boolean choosesAll;

    private final MachineChoice choice;
    private final long[] completion;
    private long work;

    /** Without {@code countsArcs} the setups and changes are 0. */
    public static Timer of(OperationGraph graph, boolean countsArcs) {
        return graph.pushesBack ? new PushingTimer(graph, countsArcs) : new Timer(graph, countsArcs);
    }

    Timer(OperationGraph graph, boolean countsArcs) {
        this.graph = graph;
        list = new OperationList(graph);
        placement = new Placement(graph, true);
        last = new LastNodes(graph, list);
        choice = new MachineChoice(graph, placement, last);
        totals = new RunningTotals(graph, countsArcs);
        start = new long[graph.operations];
        keptStart = new long[graph.operations];
        end = graph.newEnds();
        keptEnd = graph.newEnds();
        completion = graph.release.clone();
        from = new int[graph.operations];
        keptFrom = new int[graph.operations];
        leaves = graph.newFreeTimes();
        keptLeaves = graph.newFreeTimes();
        reservations = placement.resources == null ? null : new Reservations(this, placement.resources);
    }

    /** Times a whole solution for a search, and keeps it. */
    public void load(int[] operations, int[] machines) {
        load(operations, machines, false);
    }

    /** If {@code patient}, with as much pushing as any valid solution is likely to need. */
    void load(int[] operations, int[] machines, boolean patient) {
        list.load(operations, machines);
        begin(false);
        allowForWholeSolution(patient);
        finish();
        keep();
    }

    void allowForWholeSolution(boolean patient) {
        // One pass is enough.
    }

    /** By job: its end in a trial that was timed to its end, or its release if it has no work. The array is reused. */
    public long[] completions() {
        for (int job : graph.jobs) {
            completion[job] = end[graph.lastOperation(job)];
        }
        return completion;
    }

    /** Without counting the units of resources a trial is quicker to time, but may not be kept. For a timer that does not push. */
    public void countUnits(boolean counts) {
        placement.countsUnits = counts;
    }

    /** Times the rest of the trial. */
    public void finish() {
        while (cursor < graph.operations) {
            nextJob();
        }
    }

    /** Begins to time the list's trial. With {@code chooseAll}, every machine from the first change on is chosen afresh. */
    public void begin(boolean chooseAll) {
        beginAt(list.first(), chooseAll);
    }

    final void beginAt(int position, boolean chooseAll) {
        choosesAll = chooseAll;
        begin = position;
        cursor = position;
        entered = position;
        work = 0;
        last.begin(position);
        if (reservations != null) {
            reservations.begin(position);
        }
        totals.restore(position);
    }

    /** Goes on until one more job has ended, and returns its last operation; {@link OperationGraph#NONE} once all have. */
    public int nextJob() {
        while (cursor < graph.operations) {
            int operation = list.order[cursor];
            int machine = place(operation, choosesAll || list.machine[operation] == ANY, graph.done(operation, end), 0);
            record(operation, machine, placement.start(machine), false);
            if (graph.successor[operation] == OperationGraph.NONE) {
                entered = cursor;
                return operation;
            }
        }
        return OperationGraph.NONE;
    }

    /** Returns the machine. */
    final int place(int operation, boolean chooses, long done, long leastEnd) {
        if (chooses) {
            list.machine[operation] = choice.of(operation, leaves, done, leastEnd);
            work += graph.machinesOf[operation].length;
            list.touch(cursor);
        }
        int machine = list.machine[operation];
        int before = last.on(machine);
        from[operation] = before;
        placement.place(operation, machine, before, leaves[before], done, leastEnd);
        work++;
        return machine;
    }

    /** Takes over the last placement, and moves on. It has a fault if its job {@code waits} too long. */
    final void record(int operation, int machine, long moment, boolean waits) {
        start[operation] = moment;
        end[operation] = placement.end;
        leaves[operation] = placement.openEnd;
        last.set(machine, operation);
        if (reservations != null && placement.countsUnits) {
            reservations.take(operation);
        }
        if (totals.isNeeded) {
            totals.add(cursor, operation, machine, from[operation], placement.setup, moment, waits);
        }
        cursor++;
    }

    /** The kept solution, with its list in the order in which the operations take their machines and resources. */
    public Solution keptInTurn() {
        Solution kept = new Solution(list.keptOrder, list.keptMachine);
        return reservations == null
                ? kept.sortedBy(keptStart)
                : kept.inTurn(graph, reservations.keptSetupStart, keptStart);
    }

    /** When a node lets its machine go, in open time. */
    public long leaves(int node) {
        return leaves[node];
    }

    /** How far the list is timed. */
    public int cursor() {
        return cursor;
    }

    /** Of the trial so far, in operations placed. */
    public long work() {
        return reservations == null || !placement.countsUnits ? work : WORK_WITH_RESOURCES * work;
    }

    /** False if pushing was given up. */
    public boolean isSettled() {
        return true;
    }

    /** These three count up to the cursor. */
    public long setupTime() {
        return totals.setups[cursor];
    }

    public int changes() {
        return totals.changes[cursor];
    }

    /** How many changeovers, waits and windows are broken. */
    public int faults() {
        return totals.faults[cursor];
    }

    /** The same three for as much of the kept solution. */
    public long keptSetupTime() {
        return totals.keptSetups[cursor];
    }

    public int keptChanges() {
        return totals.keptChanges[cursor];
    }

    public int keptFaults() {
        return totals.keptFaults[cursor];
    }

    /** Whether the trial, which is timed past its last change, gives every machine the sequence and every resource the times that it had. */
    public boolean changesNothing() {
        for (int at = list.first(); at < list.end(); at++) {
            int operation = list.order[at];
            if (from[operation] != keptFrom[operation]
                    || list.machine[operation] != list.keptMachine[operation]
                    || (reservations != null
                            && placement.countsUnits
                            && (end[operation] != keptEnd[operation]
                                    || reservations.setupStart[operation] != reservations.keptSetupStart[operation]))) {
                return false;
            }
        }
        return true;
    }

    /** For a trial that was timed to its end. */
    public void keep() {
        list.keep();
        for (int at = begin; at < graph.operations; at++) {
            int operation = list.order[at];
            keptStart[operation] = start[operation];
            keptFrom[operation] = from[operation];
        }
        System.arraycopy(end, 0, keptEnd, 0, graph.operations);
        System.arraycopy(leaves, 0, keptLeaves, 0, leaves.length);
        if (totals.isNeeded) {
            totals.keep(begin);
        }
        if (reservations != null) {
            reservations.keep(begin);
        }
    }

    /** Goes back to the kept solution. Its {@link #start}s and {@link #from}s are only in the kept arrays. */
    public void undo() {
        for (int at = begin; at < entered; at++) {
            int operation = list.order[at];
            end[operation] = keptEnd[operation];
            leaves[operation] = keptLeaves[operation];
        }
        list.undo();
        cursor = graph.operations;
        totals.restore(cursor);
    }
}
