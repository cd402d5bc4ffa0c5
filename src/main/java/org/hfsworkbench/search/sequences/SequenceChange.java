package org.hfsworkbench.search.sequences;

/** A proposal for what a machine does next: a few listed jobs, and then an untouched chain from {@code rest} on. */
final class SequenceChange {
    static final int CAPACITY = 64;

    final int[] jobs = new int[CAPACITY];
    int size;
    int rest;

    void clear() {
        size = 0;
    }

    /** Lists up to {@code count} jobs of a chain, and returns the job after them. */
    int take(int[] next, int first, int count) {
        int job = first;
        for (int taken = 0; taken < count && job != Chains.END; taken++) {
            jobs[size++] = job;
            job = next[job];
        }
        return job;
    }

    /** The job that is {@code count} steps along a chain, or its end. */
    static int skip(int[] next, int first, int count) {
        int job = first;
        for (int skipped = 0; skipped < count && job != Chains.END; skipped++) {
            job = next[job];
        }
        return job;
    }
}
