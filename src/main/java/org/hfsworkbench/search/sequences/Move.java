package org.hfsworkbench.search.sequences;

import org.hfsworkbench.problem.Rng;

/**
 * The shape of a change to machine sequences, just ahead of the {@link StageCut}. A sweep draws a few shapes and tries the
 * same ones at every operation, which lets the processor predict their branches. Mutable scratch.
 */
final class Move {
    private static final int REORDER_PERCENT = 42;
    private static final int REMAINDERS_PERCENT = 12;

    private enum Kind {
        /** On one machine, {@code A B C rest} becomes {@code C B A rest}: a job or two jump or swap. B may be empty. */
        REORDER,
        /** The machine's next A jobs trade places with C jobs that follow the other machine's next B. */
        EXCHANGE,
        /** The machine keeps A jobs and the other keeps B, and they trade all that they have left. */
        REMAINDERS
    }

    private final StageCut cut;
    private final int reach;
    private final SequenceChange mine = new SequenceChange();
    private final SequenceChange theirs = new SequenceChange();
    private Kind kind = Kind.REORDER;
    private int lengthA;
    private int lengthB;
    private int lengthC;

    /** {@code reach} is the most jobs that a reordered one may jump. */
    Move(StageCut cut, int reach) {
        this.reach = reach;
        this.cut = cut;
    }

    /** Takes a new random shape for a stage with this many machines. */
    void redraw(int machines, Rng random) {
        int percent = random.nextInt(100);
        int oneOrTwo = random.nextInt(4) == 0 ? 2 : 1;
        if (machines == 1 || percent < REORDER_PERCENT) {
            int span = random.nextInt(1 + random.nextInt(reach));
            switch (random.nextInt(3)) {
                case 0 -> shape(Kind.REORDER, 1 + span, 0, oneOrTwo);
                case 1 -> shape(Kind.REORDER, oneOrTwo, 0, 1 + span);
                default -> shape(Kind.REORDER, oneOrTwo, span, oneOrTwo);
            }
        } else if (percent < REORDER_PERCENT + REMAINDERS_PERCENT) {
            shape(Kind.REMAINDERS, random.nextInt(2), random.nextInt(2), 0);
        } else {
            shape(
                    Kind.EXCHANGE,
                    oneOrTwo,
                    random.nextInt(1 + random.nextInt(2)),
                    random.nextInt(4) == 0 ? random.nextInt(3) : oneOrTwo);
        }
    }

    private void shape(Kind newKind, int a, int b, int c) {
        kind = newKind;
        lengthA = a;
        lengthB = b;
        lengthC = c;
    }

    /** About how many operations one attempt prices. */
    int work() {
        return lengthA + lengthB + lengthC + 2;
    }

    /** By how much the move would raise the weight of all paths. Exact below the allowance, and infinite if it is impossible. */
    double price(int machine, int other, double allowance) {
        int[] next = cut.successors();
        mine.clear();
        theirs.clear();
        if (kind == Kind.REORDER) {
            return reorder(next, machine, allowance);
        }
        if (kind == Kind.EXCHANGE) {
            int segment = theirs.take(next, cut.first(other), lengthB);
            theirs.rest = mine.take(next, segment, lengthC);
            mine.rest = theirs.take(next, cut.first(machine), lengthA);
        } else if (cut.stage().sameSpeed(machine, other)) {
            theirs.rest = mine.take(next, cut.first(machine), lengthA);
            mine.rest = theirs.take(next, cut.first(other), lengthB);
        } else {
            return Double.POSITIVE_INFINITY;
        }
        double before = cut.ahead(machine) + cut.ahead(other);
        double rise = cut.price(machine, mine, before + allowance) - before;
        return rise >= allowance ? rise : rise + cut.price(other, theirs, allowance - rise);
    }

    private double reorder(int[] next, int machine, double allowance) {
        int a = cut.first(machine);
        int b = SequenceChange.skip(next, a, lengthA);
        int c = SequenceChange.skip(next, b, lengthB);
        if (c == Chains.END) {
            return Double.POSITIVE_INFINITY;
        }
        mine.rest = mine.take(next, c, lengthC);
        mine.take(next, b, lengthB);
        mine.take(next, a, lengthA);
        return cut.price(machine, mine, cut.ahead(machine) + allowance) - cut.ahead(machine);
    }

    /** Makes the move that was priced last. */
    void apply(int machine, int other) {
        cut.apply(machine, mine);
        if (kind != Kind.REORDER) {
            cut.apply(other, theirs);
        }
    }
}
