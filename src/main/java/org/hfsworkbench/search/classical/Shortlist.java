package org.hfsworkbench.search.classical;

import java.util.Arrays;

/** Keeps the few items with the lowest scores out of many. */
final class Shortlist {
    private final int size;

    /** A score's bits above its item. There is room for twice the size, so that one selection serves many additions. */
    private final long[] entries;

    private int count;
    private float cutoff = Float.POSITIVE_INFINITY;

    Shortlist(int size) {
        this.size = size;
        entries = new long[2 * size];
    }

    /** Only a lower score than this is worth adding. */
    float cutoff() {
        return cutoff;
    }

    void add(int item, float score) {
        entries[count++] = ((long) ordered(Float.floatToRawIntBits(score)) << Integer.SIZE) | item;
        if (count == entries.length) {
            dropTheWorst();
            cutoff = Float.intBitsToFloat(ordered((int) (entries[size - 1] >> Integer.SIZE)));
        }
    }

    /** Between a float's bits and an int that sorts as the float does, in either direction. */
    private static int ordered(int bits) {
        return bits ^ ((bits >> (Integer.SIZE - 1)) & Integer.MAX_VALUE);
    }

    /** Quickselect, which leaves the worst of those that stay in the last place. */
    private void dropTheWorst() {
        int low = 0;
        int high = count - 1;
        while (low < high) {
            int place = partition(low, high);
            low = place <= size - 1 ? place + 1 : low;
            high = place >= size - 1 ? place - 1 : high;
        }
        count = size;
    }

    /** Every entry is swapped, wherever it belongs, so that no branch depends on the scores. */
    private int partition(int low, int high) {
        swap((low + high) >>> 1, high);
        int below = low;
        for (int i = low; i < high; i++) {
            swap(i, below);
            below += entries[below] < entries[high] ? 1 : 0;
        }
        swap(below, high);
        return below;
    }

    private void swap(int i, int j) {
        long entry = entries[i];
        entries[i] = entries[j];
        entries[j] = entry;
    }

    /** Returns the items in ascending order, and empties the list. */
    int[] take() {
        if (count > size) {
            dropTheWorst();
        }
        int[] items = Arrays.stream(entries, 0, count)
                .mapToInt(entry -> (int) entry)
                .sorted()
                .toArray();
        count = 0;
        cutoff = Float.POSITIVE_INFINITY;
        return items;
    }
}
