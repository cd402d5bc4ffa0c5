package org.hfsworkbench.timing;

import java.util.stream.IntStream;
import org.hfsworkbench.problem.Internal;

/**
 * A solution: one list of all operations, each with its machine, and a trial change to it that is then kept or undone. A machine runs
 * its operations in the list's order, and each operation always stands behind those that it waits for. Allocates nothing, and serves one thread.
 */
@Internal
public final class OperationList {
    /** A key is a position in the kept list, and below that a rank among all that goes there. */
    private static final int POSITION_SHIFT = 32;

    private static final int RANK_SHIFT = 12;
    private static final long MOVES = 1L << 30;
    private static final long STAYS = 1L << 31;

    /** The trial: the operations in order, and by operation its machine. */
    public final int[] order;

    public final int[] machine;

    /** The same as last kept, with each operation's position. */
    public final int[] keptOrder;

    public final int[] keptMachine;
    public final int[] position;

    private final OperationGraph graph;
    private final int[] moved;
    private final long[] key;
    private int movedCount;

    /** The moved operations that may still have to take others along. */
    private final int[] pending;

    private final boolean[] isPending;

    /** By position of the kept list: the last one up to there at which no job is under way, so that nothing later pushes across it. */
    private final int[] cut;

    /** The trial differs from the kept list only in the positions from {@code first} up to {@code end}. */
    private int first;

    private int end;

    /** From this position on the trial only renames machines; 0 if it does more up to its end. */
    private int renamesFrom;

    public OperationList(OperationGraph graph) {
        this.graph = graph;
        order = IntStream.range(0, graph.operations).toArray();
        machine = new int[order.length];
        keptOrder = order.clone();
        keptMachine = machine.clone();
        position = order.clone();
        moved = new int[order.length];
        key = new long[order.length];
        pending = new int[order.length];
        isPending = new boolean[order.length];
        cut = new int[order.length + 1];
        first = order.length;
    }

    /** Makes a whole solution the trial. */
    public void load(int[] operations, int[] machines) {
        System.arraycopy(operations, 0, order, 0, order.length);
        System.arraycopy(machines, 0, machine, 0, order.length);
        first = 0;
        end = order.length;
    }

    int first() {
        return first;
    }

    public int end() {
        return end;
    }

    /** From this position on, every operation has the neighbours that it had. */
    public int endOfChanges() {
        return renamesFrom > 0 ? renamesFrom : end;
    }

    /** Two machines trade all that they run from a position on. Each has begun its new work before the position {@code settled}. */
    public void tradeRemainders(int one, int other, int from, int settled) {
        for (int at = from; at < order.length; at++) {
            int former = keptMachine[keptOrder[at]];
            if (former == one || former == other) {
                assign(keptOrder[at], one + other - former);
            }
        }
        renamesFrom = graph.areInterchangeable(one, other) ? settled : 0;
    }

    /** Notes that the trial may differ at a position. */
    void touch(int at) {
        first = Math.min(first, at);
        end = Math.max(end, at + 1);
    }

    /** Puts an operation on another machine, or on {@link Timer#ANY}. One that may not run it is passed over. */
    public void assign(int operation, int target) {
        if (target == Timer.ANY || graph.time(operation, target) > 0) {
            machine[operation] = target;
            touch(position[operation]);
        }
    }

    /** Puts an operation before the one at a position of the kept list, behind others that were put there. {@link #apply} ends the trial's moves. */
    public void move(int operation, int before) {
        if (key[operation] == 0) {
            setKey(operation, ((long) before << POSITION_SHIFT) + MOVES + ((long) movedCount << RANK_SHIFT));
        }
    }

    private void setKey(int operation, long value) {
        if (key[operation] == 0) {
            moved[movedCount++] = operation;
        }
        key[operation] = value;
    }

    private long keyOf(int operation) {
        return key[operation] != 0 ? key[operation] : ((long) position[operation] << POSITION_SHIFT) + STAYS;
    }

    /** An operation that would pass one that it waits for, or that waits for it, takes that along. */
    public void apply() {
        int asked = movedCount;
        for (int i = 0; i < asked; i++) {
            takeAlong(moved[i], -1);
        }
        for (int i = 0; i < asked; i++) {
            takeAlong(moved[i], 1);
        }
        if (movedCount > 0) {
            merge();
        }
    }

    /** Those before it with a direction of -1, and those after it with 1. */
    private void takeAlong(int leader, int direction) {
        pending[0] = leader;
        for (int count = 1; count > 0; ) {
            int operation = pending[--count];
            isPending[operation] = false;
            for (int i = direction < 0 ? graph.awaitedCount(operation) : graph.waitingCount(operation); i > 0; i--) {
                int other = direction < 0 ? graph.awaited(operation, i - 1) : graph.waiting(operation, i - 1);
                if (direction * (keyOf(other) - key[operation]) <= 0) {
                    setKey(other, key[operation] + direction);
                    if (!isPending[other]) {
                        isPending[other] = true;
                        pending[count++] = other;
                    }
                }
            }
        }
    }

    private void merge() {
        int from = order.length;
        int to = 0;
        for (int i = 0; i < movedCount; i++) {
            int operation = moved[i];
            int target = (int) (key[operation] >> POSITION_SHIFT);
            from = Math.min(from, Math.min(target, position[operation]));
            to = Math.max(to, Math.max(target, position[operation] + 1));
            int slot = i;
            for (; slot > 0 && key[moved[slot - 1]] > key[operation]; slot--) {
                moved[slot] = moved[slot - 1];
            }
            moved[slot] = operation;
        }
        int filled = from;
        int at = from;
        for (int i = 0; i <= movedCount; i++) {
            for (int until = i < movedCount ? (int) (key[moved[i]] >> POSITION_SHIFT) : to; at < until; at++) {
                if (key[keptOrder[at]] == 0) {
                    order[filled++] = keptOrder[at];
                }
            }
            if (i < movedCount) {
                order[filled++] = moved[i];
            }
        }
        while (movedCount > 0) {
            key[moved[--movedCount]] = 0;
        }
        touch(from);
        touch(to - 1);
    }

    void keep() {
        for (int at = first; at < end; at++) {
            int operation = order[at];
            keptOrder[at] = operation;
            position[operation] = at;
            keptMachine[operation] = machine[operation];
        }
        clear();
    }

    private void clear() {
        first = order.length;
        end = 0;
        renamesFrom = 0;
    }

    /** Finds the kept list's cuts again, from one of them on. */
    void findCuts(int from) {
        int underWay = -1;
        for (int job = 0; from == 0 && job < graph.jobs.length; job++) {
            int operation = graph.firstOperation[graph.jobs[job]];
            underWay =
                    graph.frees[operation] == OperationGraph.NONE ? underWay : Math.max(underWay, position[operation]);
        }
        for (int at = from; at < order.length; at++) {
            underWay = Math.max(underWay, position[graph.lastOperation(graph.job[order[at]])]);
            cut[at + 1] = underWay == at ? at + 1 : cut[at];
        }
    }

    /** The last cut before the trial's first change. */
    int lastCut() {
        return cut[first];
    }

    void undo() {
        for (int at = first; at < end; at++) {
            order[at] = keptOrder[at];
            machine[order[at]] = keptMachine[order[at]];
        }
        clear();
    }
}
