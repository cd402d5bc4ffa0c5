package org.hfsworkbench.timing;

import java.util.Arrays;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Rules;

/**
 * The timer under maximum lags and blocking. Every rule is monotone. So when an operation finds a wait too long, or a machine let go too soon,
 * it pushes the earlier operation later, and the timing goes back there.
 */
final class PushingTimer extends Timer {
    private static final int NONE = OperationGraph.NONE;

    /**
     * Sequences that contradict themselves, and calendars that never meet, would push for ever. So each operation earns the right to
     * time so many again, and a whole solution has more to begin with: enough for years of daily shifts.
     */
    private static final int RETIMINGS_EACH = 20;

    private static final int RETIMINGS_OF_A_SOLUTION = 10_000;
    private static final int RETIMINGS_WITH_PATIENCE = 1_000_000;
    /** With no closed time, an operation that pushes this often in one trial is most likely in a cycle. */
    private static final int MOST_PUSHES = 4;

    private final boolean blocks;
    /** Whether an operation that is pushed changes nothing but its own times. */
    private final boolean slides;

    private final long[] firstLeaves;
    /** What pushing has learnt in this trial. By operation: its least end, how often it has pushed, and whether its machine is open to choice. */
    private final long[] leastEnd;

    private final int[] pushes;
    private final boolean[] mayChoose;
    /** By node: until when it blocks its machine, and the operation after it there. */
    private final long[] blocksUntil;

    private final int[] next;
    private final int[] timedAt;

    /** How far the timing has been without going back. */
    private int reached;

    private int mostPushes;
    private long retimings;
    /** Whether the job that is being timed has pushed one of its operations, which has not moved yet. */
    private boolean hasPushed;

    private boolean hasChosenAgain;
    private boolean isSettled;

    PushingTimer(OperationGraph graph, boolean countsArcs) {
        super(graph, countsArcs);
        blocks = graph.instance.rules().uses(Rules.Rule.BLOCKING);
        slides = !blocks && !graph.hasCalendars && !graph.hasWindows && reservations == null;
        firstLeaves = Arrays.copyOfRange(leaves, graph.operations, leaves.length);
        leastEnd = new long[graph.operations];
        pushes = new int[graph.operations];
        mayChoose = new boolean[graph.operations];
        timedAt = new int[graph.operations];
        blocksUntil = new long[leaves.length];
        next = new int[leaves.length];
    }

    @Override
    void allowForWholeSolution(boolean patient) {
        retimings = patient ? RETIMINGS_WITH_PATIENCE : RETIMINGS_OF_A_SOLUTION;
        mostPushes = patient ? Integer.MAX_VALUE : mostPushes;
    }

    @Override
    public void begin(boolean chooseAll) {
        beginAt(list.lastCut(), chooseAll);
        reached = begin;
        retimings = 0;
        mostPushes = graph.hasCalendars || reservations != null ? Integer.MAX_VALUE : MOST_PUSHES;
        isSettled = true;
        hasChosenAgain = false;
        hasPushed = false;
        if (begin == 0) {
            Arrays.fill(blocksUntil, graph.operations, blocksUntil.length, 0);
            System.arraycopy(firstLeaves, 0, leaves, graph.operations, graph.machines);
        }
    }

    @Override
    public int nextJob() {
        while (cursor < graph.operations) {
            int operation = list.order[cursor];
            if (placeOrPush(operation) && cursor > reached) {
                reached = cursor;
                if (graph.successor[operation] == NONE) {
                    return operation;
                }
            }
        }
        return NONE;
    }

    /** Returns false if the timing has gone back. */
    private boolean placeOrPush(int operation) {
        int former = list.machine[operation];
        boolean isNew = cursor == entered;
        if (isNew) {
            entered++;
            timedAt[operation] = cursor;
            retimings += RETIMINGS_EACH;
            forgetPushes(operation, choosesAll || former == ANY);
        }
        long done = graph.done(operation, end);
        int machine = place(operation, mayChoose[operation], done, leastEnd[operation]);
        hasChosenAgain |= !isNew && machine != former;
        long moment = placement.start(machine);
        record(operation, machine, moment, moment - done > graph.maxLag[operation] && !push(operation, machine, done));
        if (hasPushed) {
            // The job's next operation may push further, so those that stand together move only once.
            if (cursor < graph.operations && list.order[cursor] == graph.successor[operation]) {
                return true;
            } else if (!movePushed(operation)) {
                return false;
            }
        }
        return (!blocks || block(operation, machine))
                && (!hasChosenAgain
                        || retimings <= 0
                        || graph.successor[operation] != NONE
                        || timeAgain(graph.job[operation]));
    }

    private void forgetPushes(int operation, boolean chooses) {
        leastEnd[operation] = 0;
        pushes[operation] = 0;
        blocksUntil[operation] = 0;
        mayChoose[operation] = chooses;
    }

    /** For an operation that was placed too long after its predecessor. Returns false if a later predecessor would not help. */
    private boolean push(int operation, int machine, long done) {
        int earlier = graph.predecessor[operation];
        if (placement.leastWait(operation, machine, from[operation]) > graph.maxLag[operation]
                || !mayPush(operation, earlier)) {
            return false;
        }
        leastEnd[earlier] = Math.max(leastEnd[earlier], placement.leastDone(operation, machine, from[operation], done));
        hasPushed = true;
        return true;
    }

    /** An operation that has to end later takes its predecessor along, where that may not wait. Returns false if the timing has gone back. */
    private boolean movePushed(int pusher) {
        hasPushed = false;
        int first = pusher;
        boolean slidesAll = slides;
        for (int operation = graph.predecessor[pusher]; operation != NONE; operation = graph.predecessor[operation]) {
            long delay = leastEnd[operation] - end[operation];
            if (delay > 0) {
                first = operation;
                slidesAll &= last.on(list.machine[operation]) == operation;
                if (slidesAll) {
                    start[operation] += delay;
                    end[operation] += delay;
                    leaves[operation] += delay;
                }
                if (graph.maxLag[operation] < Calendar.NEVER) {
                    int earlier = graph.predecessor[operation];
                    long leastStart = placement.leastStart(operation, list.machine[operation], leastEnd[operation]);
                    leastEnd[earlier] = Branchless.max(leastEnd[earlier], leastStart - graph.maxLag[operation]);
                }
            }
        }
        return (slidesAll && totals.faults[cursor] == totals.faults[timedAt[first]]) || goBackTo(first);
    }

    /** The operation may block its machine, and frees the one that its job came from. Returns false if the timing has gone back. */
    private boolean block(int operation, int machine) {
        next[from[operation]] = operation;
        if (blocksUntil[operation] > end[operation]) {
            leaves[operation] = graph.calendar[machine].upTo(blocksUntil[operation]);
        }
        int node = graph.frees[operation];
        int freed = node == NONE ? NONE : node < graph.operations ? list.machine[node] : node - graph.operations;
        if (freed == NONE || !graph.blocks[freed]) {
            return true;
        }
        TabulatedCalendar calendar = graph.calendar[freed];
        blocksUntil[node] = Branchless.max(blocksUntil[node], start[operation]);
        leaves[node] = Branchless.max(leaves[node], calendar.upTo(start[operation]));
        if (last.on(freed) == node || takenFrom(freed, node) >= leaves[node]) {
            return true;
        } else if (mayPush(operation, next[node])) {
            return goBackTo(next[node]);
        }
        totals.faults[cursor]++;
        return true;
    }

    /** When the operation after a node takes their machine, in its open time. */
    private long takenFrom(int machine, int node) {
        TabulatedCalendar calendar = graph.calendar[machine];
        long justInTime = calendar.upTo(start[next[node]]) - graph.setup(machine, node, next[node]);
        return reservations == null
                ? justInTime
                : Math.min(justInTime, calendar.upTo(reservations.setupStart[next[node]]));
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
            if (reservations != null) {
                reservations.giveBack(undone);
            }
        }
        return false;
    }

    @Override
    public boolean isSettled() {
        return isSettled;
    }

    @Override
    public void keep() {
        super.keep();
        list.findCuts(begin);
    }

    @Override
    public void undo() {
        System.arraycopy(keptLeaves, graph.operations, leaves, graph.operations, graph.machines);
        super.undo();
    }
}
