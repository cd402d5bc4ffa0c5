package org.hfsworkbench.timing;

import java.util.Arrays;

/** Each machine's last node so far in a timing. Before the timing's beginning, the kept list is searched only as far back as needed. */
final class LastNodes {
    private static final int UNKNOWN = -1;

    private final OperationGraph graph;
    private final OperationList list;
    private final int[] last;
    private int searched;

    LastNodes(OperationGraph graph, OperationList list) {
        this.graph = graph;
        this.list = list;
        last = new int[graph.machines];
    }

    void begin(int position) {
        searched = position;
        Arrays.fill(last, UNKNOWN);
    }

    void set(int machine, int node) {
        last[machine] = node;
    }

    int on(int machine) {
        while (last[machine] == UNKNOWN) {
            if (searched == 0 || graph.isPrivate[machine]) {
                last[machine] = graph.origin(machine);
            } else {
                int earlier = list.keptOrder[--searched];
                int its = list.keptMachine[earlier];
                last[its] = last[its] == UNKNOWN ? earlier : last[its];
            }
        }
        return last[machine];
    }
}
