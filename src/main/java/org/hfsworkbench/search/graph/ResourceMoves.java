package org.hfsworkbench.search.graph;

import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.OperationList;
import org.hfsworkbench.timing.Requirements;
import org.hfsworkbench.timing.Timer;

/** Changes to a list's trial that give a resource to its users in another order. */
final class ResourceMoves {
    private static final int NEARBY = 4;

    private final OperationGraph graph;
    private final OperationList list;
    private final Requirements requirements;

    ResourceMoves(OperationGraph graph, OperationList list) {
        this.graph = graph;
        this.list = list;
        requirements = graph.requirements;
    }

    /** One that shares a resource with it, a few turns of that resource's units away; or any neighbour, if it needs none. */
    int near(int operation, Rng random) {
        int[] own = requirements.resourcesOf[operation];
        int resource = own.length == 0 ? OperationGraph.NONE : own[random.nextInt(own.length)];
        int units = own.length == 0
                ? graph.machinesOf[operation].length
                : Math.min(
                        graph.machines,
                        graph.instance.rules().resources().get(resource).count());
        int left = 1 + random.nextInt((1 + random.nextInt(NEARBY)) * Math.max(1, units));
        int step = 2 * random.nextInt(2) - 1;
        int found = operation;
        for (int at = list.position[operation] + step; left > 0 && at >= 0 && at < graph.operations; at += step) {
            if (own.length == 0 || uses(list.keptOrder[at], resource)) {
                found = list.keptOrder[at];
                left--;
            }
        }
        return found;
    }

    private boolean uses(int operation, int resource) {
        for (int each : requirements.resourcesOf[operation]) {
            if (each == resource) {
                return true;
            }
        }
        return false;
    }

    int far(int operation, Rng random) {
        int[] own = requirements.resourcesOf[operation];
        if (own.length == 0) {
            return random.nextInt(graph.operations);
        }
        int[] users = requirements.users[own[random.nextInt(own.length)]];
        return users[random.nextInt(users.length)];
    }

    /** It passes the other in the list. Half of the time it chooses its machine afresh. */
    void pass(int operation, int other, Rng random) {
        if (operation != other) {
            list.move(operation, list.position[other] + (list.position[other] > list.position[operation] ? 1 : 0));
            if (random.nextInt(2) == 0) {
                list.assign(operation, Timer.ANY);
            }
        }
    }

    /** The two trade their places in the list, and choose their machines afresh. */
    void swap(int operation, int other) {
        if (operation != other) {
            list.move(operation, list.position[other]);
            list.move(other, list.position[operation]);
            list.assign(operation, Timer.ANY);
            list.assign(other, Timer.ANY);
        }
    }
}
