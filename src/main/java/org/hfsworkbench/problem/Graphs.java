package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Depth-first walks through a directed graph, which is given as each node's list of the nodes that it needs.
 *
 * @hidden
 */
@Internal
public final class Graphs {
    private final int[][] needs;
    private final int[] tried;
    private final int[] path;
    private final BitSet onPath = new BitSet();
    private final BitSet isListed = new BitSet();
    private final IntStream.Builder listed = IntStream.builder();
    private Optional<int[]> cycle = Optional.empty();

    private Graphs(int[][] needs, int[] roots) {
        this.needs = needs;
        tried = new int[needs.length];
        path = new int[needs.length];
        Arrays.stream(roots).forEachOrdered(this::walk);
    }

    /** The nodes in the given order, but each after those that it needs. */
    public static int[] inOrder(int[][] needs, int[] nodes) {
        return new Graphs(needs, nodes).listed.build().toArray();
    }

    /** Some nodes of which each needs the next, and the last the first. */
    static Optional<int[]> cycle(int[][] needs) {
        return new Graphs(needs, IntStream.range(0, needs.length).toArray()).cycle;
    }

    private void walk(int root) {
        path[0] = root;
        for (int top = isListed.get(root) ? -1 : 0; top >= 0; ) {
            int node = path[top];
            onPath.set(node);
            if (tried[node] == needs[node].length) {
                onPath.clear(node);
                isListed.set(node);
                listed.add(path[top--]);
                continue;
            }
            int needed = needs[node][tried[node]++];
            if (onPath.get(needed) && cycle.isEmpty()) {
                cycle = Optional.of(Arrays.stream(path, 0, top + 1)
                        .dropWhile(other -> other != needed)
                        .toArray());
            } else if (!onPath.get(needed) && !isListed.get(needed)) {
                path[++top] = needed;
            }
        }
    }
}
