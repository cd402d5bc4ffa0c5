package org.hfsworkbench.search.sequences;

/**
 * Ways to bring one job as far as one stage. Each ends in a gap, which is named by the job or origin before it, and has
 * the job's soft end there, the price so far, and its label at the stage before.
 */
final class Labels {
    final int[] gap;
    final int[] machine;
    final int[] source;
    final long[] end;
    final double[] price;
    int count;

    Labels(int capacity) {
        gap = new int[capacity];
        machine = new int[capacity];
        source = new int[capacity];
        end = new long[capacity];
        price = new double[capacity];
    }

    void add(int newGap, int newSource) {
        gap[count] = newGap;
        source[count++] = newSource;
    }
}
