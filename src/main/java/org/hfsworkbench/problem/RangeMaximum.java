package org.hfsworkbench.problem;

/** A segment tree over fixed values, which finds the next large one in logarithmic time. Immutable. */
final class RangeMaximum {
    /** Node 1 is the root, and the leaves begin at {@link #leaves}. */
    private final long[] nodes;

    private final int leaves;

    RangeMaximum(long[] values) {
        leaves = Integer.highestOneBit(Math.max(1, values.length)) * 2;
        nodes = new long[2 * leaves];
        System.arraycopy(values, 0, nodes, leaves, values.length);
        for (int node = leaves - 1; node > 0; node--) {
            nodes[node] = Math.max(nodes[2 * node], nodes[2 * node + 1]);
        }
    }

    /** The first index, from this one on, whose value is at least a positive number; or -1. */
    int firstAtLeast(int from, long least) {
        int node = leaves + from;
        while (nodes[node] < least) {
            // Up past the nodes that are right children, and then one to the right.
            node = (node >> Integer.numberOfTrailingZeros(~node)) + 1;
            if (node == 1) {
                return -1;
            }
        }
        while (node < leaves) {
            node = nodes[2 * node] >= least ? 2 * node : 2 * node + 1;
        }
        return node - leaves;
    }
}
