package org.hfsworkbench.search.graph;

import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.OperationList;
import org.hfsworkbench.timing.Timer;

/** Changes to a list's trial that begin with two operations of one work centre. Most can be repeated along a part of their jobs' routes. */
final class OperationMoves {
    /** Which operations of the job move. */
    enum Scope {
        ONE,
        ROUTE,
        /** Its route up to the operation, or from it on. */
        PART
    }

    private static final int NONE = OperationGraph.NONE;
    private static final int NEARBY = 4;
    private static final int LONGEST_BLOCK = 3;
    private static final int LONGEST_RUN = 24;

    private final OperationGraph graph;
    private final OperationList list;
    private final Timer timer;

    /** By work centre: its operations. */
    private final int[][] atCentre;

    private final int[] block = new int[LONGEST_RUN];
    private int length;
    private int first;
    private int last;

    OperationMoves(OperationGraph graph, Timer timer) {
        this.graph = graph;
        this.timer = timer;
        list = timer.list;
        atCentre = graph.operationsByCentre();
    }

    /** Any operation that may run at one of the same work centres. */
    int far(int operation, Rng random) {
        int[] all = atCentre[
                graph.spansCentres ? graph.centreOfMachine[anyMachine(operation, random)] : graph.centre[operation]];
        return all[random.nextInt(all.length)];
    }

    private int anyMachine(int operation, Rng random) {
        return graph.machinesOf[operation][random.nextInt(graph.machinesOf[operation].length)];
    }

    /** Whether the two could meet on a machine. */
    private boolean competes(int operation, int other) {
        return graph.spansCentres
                ? graph.time(operation, list.keptMachine[other]) > 0
                : graph.centre[other] == graph.centre[operation];
    }

    /** What another job has in the place of {@code mine}, where {@code other} is what it has in the place of {@code operation}. A job may be at a work centre twice. */
    private int counterpart(int mine, int operation, int other) {
        return mine == operation ? other : graph.operationAt(graph.job[other], graph.centre[mine]);
    }

    /** One a few turns of the machines away, if there is one in the direction drawn. */
    int near(int operation, Rng random) {
        int left = 1 + random.nextInt((1 + random.nextInt(NEARBY)) * graph.machinesOf[operation].length);
        int step = 2 * random.nextInt(2) - 1;
        int found = operation;
        for (int at = list.position[operation] + step; left > 0 && at >= 0 && at < graph.operations; at += step) {
            if (competes(operation, list.keptOrder[at])) {
                found = list.keptOrder[at];
                left--;
            }
        }
        return found;
    }

    private void choose(Scope scope, int operation, Rng random) {
        boolean upTo = scope == Scope.PART && random.nextInt(2) == 0;
        first = scope == Scope.ROUTE || upTo ? graph.firstOperation[graph.job[operation]] : operation;
        last = scope == Scope.ONE || upTo ? operation : graph.lastOperation(graph.job[operation]);
    }

    /** The two trade their places and their machines. */
    void swap(int operation, int other, Scope scope, Rng random) {
        choose(scope, operation, random);
        for (int mine = first; mine <= last; mine++) {
            int theirs = counterpart(mine, operation, other);
            if (theirs == NONE) {
                list.move(mine, shifted(mine, list.position[other] - list.position[operation]));
            } else if (theirs != mine) {
                list.assign(mine, list.keptMachine[theirs]);
                list.assign(theirs, list.keptMachine[mine]);
                list.move(mine, list.position[theirs]);
                list.move(theirs, list.position[mine]);
            }
        }
    }

    private int shifted(int operation, int by) {
        return Math.max(0, Math.min(graph.operations, list.position[operation] + by));
    }

    /** An operation and a few that follow it on its machine go next to the other. */
    void insert(int operation, int other, Scope scope, Rng random) {
        takeBlock(operation, other, 1 + random.nextInt(1 + random.nextInt(1 + random.nextInt(LONGEST_BLOCK))), false);
        insertBlock(other, scope, random);
    }

    /** The same for a block of any length, for where places say nothing about time. */
    void insertLong(int operation, int other, Rng random) {
        takeBlock(operation, other, 1 + random.nextInt(1 + random.nextInt(LONGEST_RUN)), false);
        insertBlock(other, Scope.ONE, random);
    }

    /** The same for the run of its family, which goes between two runs. */
    void insertRun(int operation, int other, Scope scope, Rng random) {
        int anchor = startOfRun(other);
        takeBlock(random.nextInt(2) == 0 ? operation : startOfRun(operation), anchor, LONGEST_RUN, true);
        if (length > 0) {
            choose(scope, block[0], random);
            insertBlock(anchor, false);
        }
    }

    private int startOfRun(int operation) {
        int start = operation;
        while (timer.keptFrom[start] < graph.operations
                && graph.setupClass[timer.keptFrom[start]] == graph.setupClass[operation]) {
            start = timer.keptFrom[start];
        }
        return start;
    }

    private void takeBlock(int operation, int anchor, int most, boolean ofOneFamily) {
        length = 0;
        for (int each = operation;
                each != NONE
                        && each != anchor
                        && (!ofOneFamily || graph.setupClass[each] == graph.setupClass[operation]); ) {
            block[length++] = each;
            each = length < most ? nextOnMachine(each) : NONE;
        }
    }

    private int nextOnMachine(int operation) {
        for (int at = list.position[operation] + 1; at < graph.operations; at++) {
            if (list.keptMachine[list.keptOrder[at]] == list.keptMachine[operation]) {
                return list.keptOrder[at];
            }
        }
        return NONE;
    }

    private void insertBlock(int anchor, Scope scope, Rng random) {
        if (length > 0) {
            choose(scope, block[0], random);
            insertBlock(
                    anchor,
                    graph.machinesOf[anchor].length == 1
                            ? list.position[anchor] > list.position[block[0]]
                            : random.nextInt(2) == 0);
        }
    }

    private void insertBlock(int anchor, boolean after) {
        for (int leader = first; leader <= last; leader++) {
            int theirs = counterpart(leader, block[0], anchor);
            int target = theirs == NONE
                    ? shifted(leader, list.position[anchor] - list.position[block[0]])
                    : list.position[theirs] + (after ? 1 : 0);
            for (int i = 0; i < length; i++) {
                int mine = i == 0 ? leader : counterpart(leader, block[0], block[i]);
                if (mine != NONE) {
                    list.assign(mine, list.keptMachine[theirs == NONE ? mine : theirs]);
                    list.move(mine, target);
                }
            }
        }
    }

    /** The two operations' machines trade all that they run from those on. */
    void tradeRemainders(int operation, int other) {
        int mine = list.keptMachine[operation];
        int theirs = list.keptMachine[other];
        if (mine != theirs) {
            int here = list.position[operation];
            int there = list.position[other];
            list.tradeRemainders(mine, theirs, Math.min(here, there), Math.max(here, there) + 1);
        }
    }

    /** The two trade their machines and keep their places. */
    void tradeMachines(int operation, int other) {
        list.assign(operation, list.keptMachine[other]);
        list.assign(other, list.keptMachine[operation]);
    }

    /** The only way onto a machine that has no job. */
    void transfer(int operation, Rng random) {
        list.assign(operation, anyMachine(operation, random));
    }

    /** The job takes the other's place, and further on passes whatever waits when it arrives. For a list that is sorted by start. */
    void expedite(int operation, int other, Rng random) {
        int target = list.position[other];
        long arrival = timer.keptStart[other];
        for (int each = operation; each != NONE; each = graph.successor[each]) {
            while (target < graph.operations && timer.keptStart[list.keptOrder[target]] < arrival) {
                target++;
            }
            list.move(each, target);
            if (random.nextInt(2) == 0) {
                list.assign(each, Timer.ANY);
            } else {
                transfer(each, random);
            }
            arrival += timer.keptEnd[each] - timer.keptStart[each];
        }
    }

    /** It goes to its machine in the earlier plan, with those that still follow it as they did, and behind its former predecessor if that is there. */
    void putBack(int operation, Scope scope, Rng random) {
        int most = random.nextInt(2) == 0 ? LONGEST_RUN : 1 + random.nextInt(LONGEST_BLOCK);
        choose(scope, operation, random);
        for (int leader = first; leader <= last; leader++) {
            int machine = graph.formerMachine[leader];
            int from = graph.formerFrom[leader];
            int target = from >= graph.operations
                    ? 0
                    : from != NONE && list.keptMachine[from] == machine
                            ? list.position[from] + 1
                            : list.position[leader];
            int each = machine == NONE ? NONE : leader;
            for (int count = 0; count < most && each != NONE; count++) {
                list.assign(each, machine);
                list.move(each, target);
                int next = nextOnMachine(each);
                each = next == NONE || graph.isChange(machine, each, next) ? NONE : next;
            }
        }
    }
}
