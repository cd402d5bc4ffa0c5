package org.hfsworkbench.timing;

import java.util.Arrays;
import org.hfsworkbench.problem.Internal;

/**
 * The earliest times of an {@link OperationList}'s trial, from its first change on, and a measure of what they break. Every rule is
 * monotone. So when an operation finds a wait too long, or a machine let go too soon, it pushes the earlier operation later, and
 * the timing goes back there. Allocates nothing, and serves one thread.
 */
@Internal
public final class Timer {
    /** In place of a machine: take the one that ends the operation first. */
    public static final int ANY = -1;

    /**
     * Sequences that contradict themselves, and calendars that never meet, would push for ever. So each operation earns the right to
     * time so many again, and a whole solution has more to begin with: enough for years of daily shifts.
     */
    private static final int RETIMINGS_EACH = 20;

    private static final int RETIMINGS_OF_A_SOLUTION = 10_000;
    private static final int RETIMINGS_WITH_PATIENCE = 1_000_000;

    /** With no closed time, an operation that pushes this often in one trial is most likely in a cycle. */
    private static final int MOST_PUSHES = 4;

    public final OperationList list;

    /** By operation: the trial's moments, and the kept solution's. */
    public final long[] start;

    public final long[] end;
    public final long[] keptStart;
    public final long[] keptEnd;

    /** By job: its end in the trial, or its release if it has no work. */
    public final long[] completion;

    /** By operation: the node before it on its machine. */
    public final int[] from;

    public final int[] keptFrom;

    private final OperationGraph graph;
    private final Placement placement;
    private final LastNodes last;
    private final MachineChoice choice;
    private final RunningTotals totals;
    private final boolean countsArcs;

    /** By node, in its machine's open time: when it lets the machine go. */
    private final long[] leaves;

    private final long[] keptLeaves;

    /** What pushing has learnt in this trial. By operation: its least end, how often it has pushed, and whether it has given that up. */
    private final long[] leastEnd;

    private final int[] pushes;
    private final boolean[] mayChoose;

    /** By node: until when it blocks its machine, and the operation after it there. */
    private final long[] blocksUntil;

    private final int[] next;
    private final int[] timedAt;

    private int begin;
    private int cursor;

    /** How far the cursor has been, and how far operations have been placed. */
    private int entered;

    private int reached;
    private int mostPushes;
    private long retimings;
    private long work;
    private boolean choosesAll;

    private boolean hasChosenAgain;
    private boolean isSettled;

    /** Without {@code countsArcs} the setups and changes are 0. */
    public Timer(OperationGraph graph, boolean countsArcs) {
        this.graph = graph;
        this.countsArcs = countsArcs || graph.hasBans || graph.hasWindows || graph.pushesBack;
        int size = graph.operations;
        list = new OperationList(graph);
        placement = new Placement(graph);
        last = new LastNodes(graph, list);
        choice = new MachineChoice(graph, placement, last);
        totals = new RunningTotals(graph);
        start = new long[size];
        end = new long[size];
        keptStart = new long[size];
        keptEnd = new long[size];
        completion = graph.release.clone();
        from = new int[size];
        keptFrom = new int[size];
        leaves = new long[size + graph.machines];
        keptLeaves = new long[leaves.length];

        leastEnd = new long[size];
        pushes = new int[size];
        mayChoose = new boolean[size];
        blocksUntil = new long[leaves.length];
        next = new int[leaves.length];
        timedAt = new int[size];
    }

    /** Times a whole solution for a search, and keeps it. */
    public void load(int[] operations, int[] machines) {
        load(operations, machines, false);
    }

    /** If {@code patient}, with as much pushing as any valid solution is likely to need. */
    void load(int[] operations, int[] machines, boolean patient) {
        list.load(operations, machines);
        begin(false);
        retimings = patient ? RETIMINGS_WITH_PATIENCE : RETIMINGS_OF_A_SOLUTION;
        mostPushes = patient ? Integer.MAX_VALUE : mostPushes;
        finish();
        keep();
    }

    /**
     * Times one job on machines of its choice, after the given last nodes and their ends in open time. It becomes the list's beginning, so this timer
     * then serves for nothing else.
     */
    public void timeAfter(int job, int[] lastNodes, long[] free) {
        for (int operation = graph.firstOperation[job]; operation < graph.firstOperation[job + 1]; operation++) {
            list.order[operation - graph.firstOperation[job]] = operation;
        }
        list.touch(0);
        begin(true);
        for (int machine = 0; machine < lastNodes.length; machine++) {
            last.set(machine, lastNodes[machine]);
            leaves[lastNodes[machine]] = free[machine];
        }
        nextJob();
    }

    /** When an operation lets its machine go, in open time. */
    public long leaves(int operation) {
        return leaves[operation];
    }

    /** Times the rest of the trial. */
    public void finish() {
        while (cursor < graph.operations) {
            nextJob();
        }
    }

    /** Begins to time the list's trial. With {@code chooseAll}, every machine from the first change on is chosen afresh. */
    public void begin(boolean chooseAll) {
        choosesAll = chooseAll;
        begin = graph.pushesBack ? list.lastCut() : list.first();
        cursor = begin;
        reached = begin;
        last.begin(begin);
        retimings = 0;
        work = 0;
        entered = begin;
        mostPushes = graph.hasCalendars ? Integer.MAX_VALUE : MOST_PUSHES;
        isSettled = true;
        hasChosenAgain = false;
        totals.restore(begin);
        if (begin == 0) {
            Arrays.fill(blocksUntil, graph.operations, blocksUntil.length, 0);
            Arrays.fill(leaves, graph.operations, leaves.length, 0);
        }
    }

    /** Goes on until one more job has ended, and returns it; {@link OperationGraph#NONE} once all have. */
    public int nextJob() {
        while (cursor < graph.operations) {
            int operation = list.order[cursor];
            if (!graph.pushesBack) {
                place(operation, choosesAll || list.machine[operation] == ANY, 0);
                record(operation, false);
            } else if (!placeOrPush(operation) || cursor <= reached) {
                continue;
            }
            reached = cursor;
            if (graph.successor[operation] == OperationGraph.NONE) {
                return graph.job[operation];
            }
        }
        return OperationGraph.NONE;
    }

    private long done(int operation) {
        int before = graph.predecessor[operation];
        return before == OperationGraph.NONE ? graph.release[graph.job[operation]] : end[before];
    }

    private void place(int operation, boolean chooses, long least) {
        long done = done(operation);
        if (chooses) {
            list.machine[operation] = choice.of(operation, leaves, done, least);
            work += graph.machinesFor(operation);
            list.touch(cursor);
        }
        int machine = list.machine[operation];
        int before = last.on(machine);
        from[operation] = before;
        placement.place(operation, machine, before, leaves[before], done, least);
        work++;
    }

    /** Takes over the last placement, and moves on. */
    private void record(int operation, boolean waits) {
        int machine = list.machine[operation];
        start[operation] = placement.start(machine);
        end[operation] = placement.end;
        leaves[operation] = placement.openEnd;
        completion[graph.job[operation]] = placement.end;
        last.set(machine, operation);
        if (countsArcs) {
            totals.add(cursor, operation, machine, from[operation], placement.setup, start[operation], waits);
        }
        cursor++;
    }

    /** Returns false if the timing has gone back. */
    private boolean placeOrPush(int operation) {
        boolean isNew = cursor == entered;
        if (isNew) {
            entered++;
            timedAt[operation] = cursor;
            retimings += RETIMINGS_EACH;
            forgetPushes(operation, choosesAll || list.machine[operation] == ANY);
        }
        int former = list.machine[operation];
        place(operation, mayChoose[operation], leastEnd[operation]);
        int machine = list.machine[operation];
        hasChosenAgain |= !isNew && machine != former;
        long done = done(operation);
        boolean waits = placement.start(machine) - done > graph.maxLag[operation];
        int earlier = graph.predecessor[operation];
        if (waits
                && placement.leastWait(operation, from[operation]) <= graph.maxLag[operation]
                && mayPush(operation, earlier)) {
            leastEnd[earlier] = placement.leastDone(operation, machine, from[operation], done);
            return goBackTo(earlier);
        }
        record(operation, waits);
        next[from[operation]] = operation;
        if (blocksUntil[operation] > end[operation]) {
            leaves[operation] = graph.calendar[machine].upTo(blocksUntil[operation]);
        }
        return (graph.frees[operation] == OperationGraph.NONE || free(graph.frees[operation], operation))
                && (!hasChosenAgain
                        || graph.successor[operation] != OperationGraph.NONE
                        || timeAgain(graph.job[operation]));
    }

    private void forgetPushes(int operation, boolean chooses) {
        leastEnd[operation] = 0;
        pushes[operation] = 0;
        blocksUntil[operation] = 0;
        mayChoose[operation] = chooses;
    }

    /** The node's machine is free only now that the operation starts. Returns false if the timing has gone back. */
    private boolean free(int node, int operation) {
        int machine = node < graph.operations ? list.machine[node] : node - graph.operations;
        TabulatedCalendar calendar = graph.calendar[machine];
        blocksUntil[node] = Math.max(blocksUntil[node], start[operation]);
        leaves[node] = Math.max(leaves[node], calendar.upTo(start[operation]));
        if (last.on(machine) == node
                || calendar.upTo(start[next[node]]) - graph.setup(machine, node, next[node]) >= leaves[node]) {
            return true;
        } else if (mayPush(operation, next[node])) {
            return goBackTo(next[node]);
        }
        totals.faults[cursor]++;
        return true;
    }

    /** Pushes for a machine that was not taken after all may have gone too far. */
    private boolean timeAgain(int job) {
        hasChosenAgain = false;
        for (int operation = graph.firstOperation[job]; operation < graph.firstOperation[job + 1]; operation++) {
            forgetPushes(operation, false);
        }
        return goBackTo(graph.firstOperation[job]);
    }

    private boolean mayPush(int operation, int pushed) {
        boolean may = placement.end <= graph.horizon
                && retimings > cursor - timedAt[pushed]
                && pushes[operation]++ < mostPushes;
        isSettled &= may;
        return may;
    }

    /** Returns false, for the caller to pass on. */
    private boolean goBackTo(int operation) {
        for (retimings--; cursor > timedAt[operation]; retimings--) {
            int undone = list.order[--cursor];
            last.set(list.machine[undone], from[undone]);
        }
        return false;
    }

    /** How far the list is timed. */
    public int cursor() {
        return cursor;
    }

    /** Of the trial so far, in operations placed. */
    public long work() {
        return work;
    }

    /** False if pushing was given up. */
    public boolean isSettled() {
        return isSettled;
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

    /** For a trial that was timed to its end. */
    public void keep() {
        list.keep();
        for (int at = begin; at < graph.operations; at++) {
            int operation = list.order[at];
            keptStart[operation] = start[operation];
            keptEnd[operation] = end[operation];
            keptLeaves[operation] = leaves[operation];
            keptFrom[operation] = from[operation];
        }
        if (countsArcs) {
            totals.keep(begin);
        }
        if (graph.pushesBack) {
            System.arraycopy(leaves, graph.operations, keptLeaves, graph.operations, graph.machines);
            list.findCuts(begin);
        }
    }

    /** Goes back to the kept solution. Its {@link #start}s and {@link #from}s are only in the kept arrays. */
    public void undo() {
        for (int at = begin; at < Math.max(entered, reached); at++) {
            int operation = list.order[at];
            end[operation] = keptEnd[operation];
            leaves[operation] = keptLeaves[operation];
            completion[graph.job[operation]] = keptEnd[graph.lastOperation(graph.job[operation])];
        }
        if (graph.pushesBack) {
            System.arraycopy(keptLeaves, graph.operations, leaves, graph.operations, graph.machines);
        }
        list.undo();
        cursor = graph.operations;
        totals.restore(cursor);
    }
}
