package org.hfsworkbench.search.construction;

import java.util.Arrays;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Internal;

/** The least of some keys that change one at a time. */
@Internal
public final class Tournament {
    /** The key of one that takes no part. */
    public static final long ABSENT = Long.MAX_VALUE;

    private final long[] key;
    /** A binary tree with its root at 1, whose leaves are in the second half. */
    private final int[] winner;

    public Tournament(int size) {
        key = new long[size];
        Arrays.fill(key, ABSENT);
        winner = new int[2 * size];
        for (int node = winner.length - 1; node > 0; node--) {
            winner[node] = node >= size ? node - size : winner[2 * node];
        }
    }

    public void set(int index, long value) {
        key[index] = value;
        int best = index;
        long least = value;
        for (int node = key.length + index; node > 1; node >>= 1) {
            int rival = winner[node ^ 1];
            long theirs = key[rival];
            best = theirs < least ? rival : best;
            least = Branchless.min(least, theirs);
            winner[node >> 1] = best;
        }
    }

    public int least() {
        return winner[1];
    }
}
