package org.hfsworkbench.search.graph;

import java.util.Arrays;
import org.hfsworkbench.problem.Rng;

/**
 * Shares the work among kinds of move by how far each has lately moved the cost for its work, after Hustin (1988). So neither a kind that is
 * always refused nor one that changes nothing gets much.
 */
final class MoveShares {
    private static final int SLOTS = 1024;

    /** What is left of a record after each update. */
    private static final double MEMORY = 0.98;

    /** Of the work goes to all kinds alike, so that each can show when its time has come. */
    private static final double EVEN_SHARE = 0.2;

    /** Added to each record in each update, so that a kind that was dear long ago is tried again. */
    private static final double FEW_TRIALS = 0.02;

    private final double[] moved;
    private final double[] work;

    private final double[] trials;
    private final double[] odds;
    private final int[] slots = new int[SLOTS];

    MoveShares(int kinds) {
        moved = new double[kinds];
        work = new double[kinds];

        trials = new double[kinds];
        odds = new double[kinds];
        forget();
    }

    void forget() {
        Arrays.fill(moved, 0);
        Arrays.fill(work, 1);
        Arrays.fill(trials, 1);

        Arrays.setAll(slots, slot -> slot % moved.length);
    }

    int draw(Rng random) {
        return slots[random.nextInt(SLOTS)];
    }

    void record(int kind, double movement, long spent) {
        moved[kind] += movement;
        work[kind] += (double) spent;
        trials[kind]++;
    }

    void update() {
        double yields = Double.MIN_NORMAL;
        for (int kind = 0; kind < moved.length; kind++) {
            yields += moved[kind] / work[kind];
        }
        double all = 0;
        for (int kind = 0; kind < moved.length; kind++) {
            double share = EVEN_SHARE / moved.length + (1 - EVEN_SHARE) * moved[kind] / work[kind] / yields;
            odds[kind] = share * trials[kind] / work[kind];
            all += odds[kind];
            moved[kind] *= MEMORY;
            work[kind] = MEMORY * work[kind] + 1;
            trials[kind] = MEMORY * trials[kind] + FEW_TRIALS;
        }
        int kind = 0;
        double covered = odds[0];
        for (int slot = 0; slot < SLOTS; slot++) {
            while (covered < (slot + 0.5) / SLOTS * all) {
                covered += odds[++kind];
            }
            slots[slot] = kind;
        }
    }
}
