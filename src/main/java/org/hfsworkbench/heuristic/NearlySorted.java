package org.hfsworkbench.heuristic;

import org.hfsworkbench.problem.Internal;

/** Sorts without allocating: by insertion while that is cheap, and by heapsort once it is not. */
@Internal
public final class NearlySorted {
    private static final int SHIFTS_PER_KEY = 64;

    private NearlySorted() {}

    public static void sort(long[] keys, int count) {
        long shiftsLeft = (long) SHIFTS_PER_KEY * count;
        for (int next = 1; next < count; next++) {
            long key = keys[next];
            int place = next;
            for (; place > 0 && keys[place - 1] > key; place--) {
                keys[place] = keys[place - 1];
            }
            keys[place] = key;
            shiftsLeft -= next - place;
            if (shiftsLeft < 0) {
                heapsort(keys, count);
                return;
            }
        }
    }

    private static void heapsort(long[] keys, int count) {
        for (int root = count / 2 - 1; root >= 0; root--) {
            sink(keys, root, keys[root], count);
        }
        for (int end = count - 1; end > 0; end--) {
            long key = keys[end];
            keys[end] = keys[0];
            sink(keys, 0, key, end);
        }
    }

    private static void sink(long[] keys, int root, long key, int end) {
        int place = root;
        for (int child = 2 * place + 1; child < end; child = 2 * place + 1) {
            child += child + 1 < end && keys[child + 1] > keys[child] ? 1 : 0;
            if (keys[child] <= key) {
                break;
            }
            keys[place] = keys[child];
            place = child;
        }
        keys[place] = key;
    }
}
