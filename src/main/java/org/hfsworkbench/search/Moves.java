package org.hfsworkbench.search;

/** The moves on machine sequences, each proposed just ahead of the {@link Front} and kept if it is cheap enough. */
final class Moves {
    private static final int REACH = Integer.getInteger("reach", 4);
    private static final int REORDER = Integer.getInteger("reorder", 80);
    private static final int TAILS = Integer.getInteger("tails", 40);
    private static final int FAR = Integer.getInteger("far", 2);

    private final Front front;
    private final Window mine = new Window();
    private final Window theirs = new Window();
    /** Each move takes all its choices from one random number. */
    private long dice;
    private long pricedJobs;

    Moves(Front front) {
        this.front = front;
    }

    /** Tries one random move on the machine, and keeps it if the total weight grows by less than {@code allowance}. */
    boolean attempt(int machine, long randomBits, double allowance) {
        dice = randomBits;
        int machines = front.stage().machineCount();
        int kind = roll(256);
        if (machines == 1 || kind < REORDER) {
            return reorder(machine, allowance);
        }
        int other = machine + 1 + roll(machines - 1);
        other -= other >= machines ? machines : 0;
        if (kind < REORDER + TAILS && front.stage().sameSpeed(machine, other)) {
            proposeRemainderExchange(machine, other);
        } else {
            proposeSegmentExchange(machine, other);
        }
        return settle(machine, other, allowance);
    }

    /** {@code A B C rest} becomes {@code C B A rest}, where B may be empty: a job or two jump forward or back, or swap. */
    private boolean reorder(int machine, double allowance) {
        int[] next = front.successors();
        int span = roll(1 + roll(REACH));
        int shortPart = 1 + (roll(4) == 0 ? 1 : 0);
        int shape = roll(3);
        int lengthA = shape == 0 ? 1 + span : shortPart;
        int lengthB = shape == 2 ? span : 0;
        int lengthC = shape == 1 ? 1 + span : shortPart;
        int a = front.first(machine);
        int b = Window.skip(next, a, lengthA);
        int c = Window.skip(next, b, lengthB);
        if (c == Chains.END) {
            return false;
        }
        mine.clear();
        mine.rest = mine.take(next, c, lengthC);
        mine.take(next, b, lengthB);
        mine.take(next, a, lengthA);
        pricedJobs += mine.size + 1;
        if (front.price(machine, mine) - front.ahead(machine) >= allowance) {
            return false;
        }
        front.apply(machine, mine);
        return true;
    }

    /** The two machines trade everything that they have left, after a job or two that each keeps. */
    private void proposeRemainderExchange(int machine, int other) {
        int[] next = front.successors();
        mine.clear();
        theirs.clear();
        theirs.rest = mine.take(next, front.first(machine), roll(2));
        mine.rest = theirs.take(next, front.first(other), roll(2));
    }

    /** The machine's next job or two trade places with none, one or two that are about to run on the other. */
    private void proposeSegmentExchange(int machine, int other) {
        int[] next = front.successors();
        int given = 1 + (roll(4) == 0 ? 1 : 0);
        int taken = roll(4) == 0 ? roll(3) : given;
        mine.clear();
        theirs.clear();
        int segment = theirs.take(next, front.first(other), roll(1 + roll(FAR + 1)));
        theirs.rest = mine.take(next, segment, taken);
        mine.rest = theirs.take(next, front.first(machine), given);
    }

    private boolean settle(int machine, int other, double allowance) {
        double ceiling = front.ahead(machine) + front.ahead(other) + allowance;
        double price = front.price(machine, mine);
        pricedJobs += mine.size + theirs.size + 2;
        if (price >= ceiling || price + front.price(other, theirs) >= ceiling) {
            return false;
        }
        front.apply(machine, mine);
        front.apply(other, theirs);
        return true;
    }

    /** A number below {@code sides}, from the leading digits of the dice; the rest stay for the next roll. */
    private int roll(int sides) {
        int value = (int) (((dice >>> 32) * sides) >>> 32);
        dice *= sides;
        return value;
    }

    /** How many operations were priced since the last call. */
    long drainWork() {
        long work = pricedJobs;
        pricedJobs = 0;
        return work;
    }
}
