package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.stream.IntStream;

/** The linear assignment problem, by shortest augmenting paths with potentials, in O(n^3). */
final class Assignment {
    /** Dearer than any whole assignment of allowed pairs, and small enough to add up safely. */
    static final long FORBIDDEN = 1L << 52;

    /** The most rows that are worth the time. */
    static final int LARGEST = 260;

    private final long[][] cost;
    private final int size;
    private final long[] rowPotential;
    private final long[] columnPotential;
    /** The extra last column is the root of each search. */
    private final int[] rowOf;

    private Assignment(long[][] cost) {
        this.cost = cost;
        size = cost.length;
        rowPotential = new long[size];
        columnPotential = new long[size + 1];
        rowOf = new int[size + 1];
        Arrays.fill(rowOf, -1);
    }

    static long leastCost(long[][] cost) {
        Assignment assignment = new Assignment(cost);
        for (int row = 0; row < cost.length; row++) {
            assignment.add(row);
        }
        return IntStream.range(0, cost.length)
                .mapToLong(column -> cost[assignment.rowOf[column]][column])
                .sum();
    }

    private void add(int newRow) {
        long[] slack = new long[size];
        Arrays.fill(slack, Long.MAX_VALUE);
        int[] cameFrom = new int[size];
        boolean[] reached = new boolean[size + 1];
        int column = size;
        rowOf[size] = newRow;
        while (rowOf[column] >= 0) {
            reached[column] = true;
            int row = rowOf[column];
            int nearest = -1;
            for (int other = 0; other < size; other++) {
                if (reached[other]) {
                    continue;
                }
                long reduced = cost[row][other] - rowPotential[row] - columnPotential[other];
                if (reduced < slack[other]) {
                    slack[other] = reduced;
                    cameFrom[other] = column;
                }
                if (nearest < 0
                        || slack[other] < slack[nearest]
                        || (slack[other] == slack[nearest] && rowOf[other] < 0)) {
                    nearest = other;
                }
            }
            shiftPotentials(slack[nearest], reached, slack);
            column = nearest;
        }
        for (; column != size; column = cameFrom[column]) {
            rowOf[column] = rowOf[cameFrom[column]];
        }
    }

    private void shiftPotentials(long step, boolean[] reached, long[] slack) {
        for (int column = 0; column <= size; column++) {
            if (reached[column]) {
                rowPotential[rowOf[column]] += step;
                columnPotential[column] -= step;
            } else {
                slack[column] -= step;
            }
        }
    }
}
