package org.hfsworkbench.search.graph;

import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.timing.OperationGraph;

/** Draws a change to the head of one machine's ready prefix, alone or with another's, and makes it if it is cheap enough. For one thread. */
final class SweepMoves {
    private static final int PERCENT_BETWEEN_MACHINES = 55;
    /** These follow the setups: the head gives way to the best successor, or goes to its best place. The others are drawn blindly. */
    private static final int PERCENT_OF_SUCCESSORS = 32;

    private static final int PERCENT_OF_PLACES = 20;
    private static final int PERCENT_OF_REMAINDERS = 15;

    /** What a move may cost for each unit of the weight through it, and besides. */
    double temperaturePerWeight;

    double temperatureOfArcs;

    private final OperationGraph graph;
    private final ReadyPrefixes prefixes;
    /** The share of the temperature for moves between machines. */
    private final double trading;

    private final int[] mine = new int[2 * ReadyPrefixes.LONGEST];
    private final int[] theirs = new int[mine.length];
    /** An earlier plan tells equal machines apart. */
    private final boolean tradesRemainders;
    /** What is left of one random number, which serves for all the choices of a move. */
    private long digits;

    SweepMoves(OperationGraph graph, ReadyPrefixes prefixes, double trading) {
        this.trading = trading;
        this.graph = graph;
        this.prefixes = prefixes;
        tradesRemainders = !graph.instance.goals().countsChanges();
    }

    void attempt(int machine, Rng random) {
        digits = random.nextLong();
        int[] partners = graph.spansCentres && prefixes.length[machine] > 0
                ? graph.machinesOf[prefixes.prefix[machine][0]]
                : graph.peers[machine];
        int others = partners.length - 1;
        prefixes.weight = 0;
        if (others > 0 && (draw(100) < PERCENT_BETWEEN_MACHINES || prefixes.length[machine] < 2)) {
            int drawn = draw(others);
            int other = partners[partners[drawn] < machine ? drawn : drawn + 1];
            if (draw(100) < PERCENT_OF_REMAINDERS && tradesRemainders && graph.areInterchangeable(machine, other)) {
                tradeRemainders(machine, other);
            } else {
                trade(machine, other);
            }
        } else if (prefixes.length[machine] >= 2) {
            rearrange(machine);
        }
    }

    /** From 0 up to but not including the bound. */
    private int draw(int bound) {
        int drawn = (int) (((digits >>> Integer.SIZE) * bound) >>> Integer.SIZE);
        digits *= bound;
        return drawn;
    }

    /** The same, but more often small. */
    private int small(int bound) {
        return draw(1 + draw(bound));
    }

    /** The place after the run of one family that has this place. */
    private int endOfRun(int machine, int place) {
        int[] prefix = prefixes.prefix[machine];
        int end = place + 1;
        while (end < prefixes.length[machine] && graph.setupClass[prefix[end]] == graph.setupClass[prefix[place]]) {
            end++;
        }
        return end;
    }

    /** The first place of a prefix, from one on, whose operation needs the least setup after a machine's last. */
    private int bestSuccessor(int machine, int other, int from) {
        int[] prefix = prefixes.prefix[other];
        long best = Long.MAX_VALUE;
        for (int place = from; place < prefixes.length[other]; place++) {
            long setup = graph.setup(machine, prefixes.last[machine], prefix[place]);
            best = Branchless.min(best, (setup << Integer.SIZE) | place);
        }
        return (int) best;
    }

    /** The first place of a prefix, from one on, at which an operation adds the least setup. */
    private int bestPlace(int operation, int other, int from) {
        long best = Long.MAX_VALUE >> 1;
        int before = prefixes.before(other, from);
        for (int place = from; place <= prefixes.length[other]; place++) {
            int after = prefixes.at(other, place);
            long added = graph.setup(other, before, operation);
            if (after != OperationGraph.NONE) {
                added += graph.setup(other, operation, after) - graph.setup(other, before, after);
            }
            best = Branchless.min(best, (added << Byte.SIZE) | place);
            before = after;
        }
        return (byte) best;
    }

    private double limit(double cost, double share) {
        return cost
                + share
                        * (temperaturePerWeight * prefixes.weight + temperatureOfArcs)
                        * Exponential.quantile(draw(Exponential.QUANTILES));
    }

    /** Changes the order of the operations from the head up to another one. */
    private void rearrange(int machine) {
        int percent = draw(100);
        int other = 1 + small(prefixes.length[machine] - 1);
        int kind = draw(6);
        if (percent < PERCENT_OF_SUCCESSORS) {
            other = bestSuccessor(machine, machine, Math.min(other, 2));
            rotate(machine, other, kind < 4 ? endOfRun(machine, other) : other + 1);
        } else if (percent < PERCENT_OF_SUCCESSORS + PERCENT_OF_PLACES) {
            rotateHeadBehind(machine, bestPlace(prefixes.prefix[machine][0], machine, 2) - 1, kind < 3);
        } else {
            switch (kind) {
                case 0 -> rotate(machine, 0, other + 1);
                case 1 -> rotate(machine, other, other + 1);
                case 2 -> rotate(machine, other, endOfRun(machine, other));
                case 3 -> rotate(machine, 1 + draw(other), other + 1);
                default -> rotateHeadBehind(machine, other, kind == 4);
            }
        }
    }

    /** With {@code wholeRuns}, the head's run goes behind the other's. */
    private void rotateHeadBehind(int machine, int other, boolean wholeRuns) {
        rotate(
                machine,
                wholeRuns ? Math.min(other, endOfRun(machine, 0)) : 1,
                wholeRuns ? endOfRun(machine, other) : other + 1);
    }

    /** Lets those pass a head that keeps its machine idle which have arrived sooner, as many of them as is cheapest. */
    void fillGap(int machine, long[] arrival) {
        int[] prefix = prefixes.prefix[machine];
        prefixes.record(machine, prefixes.length[machine]);
        int middle = 1;
        while (middle < prefixes.length[machine] && arrival[prefix[middle]] >= arrival[prefix[0]]) {
            middle++;
        }
        int best = 0;
        double mostGain = 0;
        for (int count = middle + 1; count <= prefixes.length[machine]; count++) {
            rotated(machine, middle, count);
            double cost = prefixes.cost(machine, 0, count);
            double gain = cost - prefixes.price(machine, 0, mine, count, prefixes.at(machine, count), cost - mostGain);
            best = gain > mostGain ? count : best;
            mostGain = Math.max(mostGain, gain);
        }
        if (best > 0) {
            rotated(machine, middle, best);
            prefixes.replace(machine, 0, mine, best, prefixes.at(machine, best));
        }
    }

    private void rotated(int machine, int middle, int count) {
        int[] prefix = prefixes.prefix[machine];
        for (int i = 0; i < count; i++) {
            mine[i] = prefix[i + middle < count ? i + middle : i + middle - count];
        }
    }

    /** Of the first {@code count} operations, those from {@code middle} on go first. With 0 for that, the first and the last are swapped. */
    private void rotate(int machine, int middle, int count) {
        int[] prefix = prefixes.prefix[machine];
        rotated(machine, middle, count);
        if (middle == 0) {
            mine[0] = prefix[count - 1];
            mine[count - 1] = prefix[0];
        }
        double limit = limit(prefixes.cost(machine, 0, count), 1);
        int rest = prefixes.at(machine, count);
        if (prefixes.price(machine, 0, mine, count, rest, limit) < limit) {
            prefixes.replace(machine, 0, mine, count, rest);
        }
    }

    /** How many operations from a place on take part in a trade. */
    private int blockLength(int machine, int place) {
        int left = prefixes.length[machine] - place;
        int kind = draw(8);
        return left == 0 || kind < 2
                ? 0
                : kind < 5 ? 1 : kind == 5 ? 1 + small(left) : endOfRun(machine, place) - place;
    }

    /** The head of one prefix and a block of another trade places. Either may be empty. */
    private void trade(int machine, int other) {
        int percent = prefixes.length[machine] == 0 || prefixes.length[other] == 0 ? 100 : draw(100);
        int place;
        int taken;
        if (percent < PERCENT_OF_SUCCESSORS) {
            place = bestSuccessor(machine, other, 0);
            taken = Math.max(1, blockLength(other, place));
        } else if (percent < PERCENT_OF_SUCCESSORS + PERCENT_OF_PLACES) {
            place = bestPlace(prefixes.prefix[machine][0], other, 0);
            taken = 0;
        } else {
            place = small(prefixes.length[other] + 1);
            taken = blockLength(other, place);
        }
        int given = blockLength(machine, 0);

        given = taken + given == 0 ? Math.min(1, prefixes.length[machine]) : given;

        for (int i = 0; i < taken; i++) {
            mine[i] = prefixes.prefix[other][place + i];
        }
        for (int i = 0; i < given; i++) {
            theirs[i] = prefixes.prefix[machine][i];
        }
        double limit = limit(prefixes.cost(machine, 0, given) + prefixes.cost(other, place, place + taken), trading);
        exchange(
                machine,
                0,
                taken,
                prefixes.at(machine, given),
                other,
                place,
                given,
                prefixes.at(other, place + taken),
                limit);
    }

    /** Two equal machines trade all that they have left. */
    private void tradeRemainders(int machine, int other) {
        int here = Math.min(draw(2), prefixes.length[machine]);
        int there = small(Math.min(2, prefixes.length[other]) + 1);
        double limit = limit(prefixes.cost(machine, here, here) + prefixes.cost(other, there, there), trading);
        if (exchange(machine, here, 0, prefixes.at(other, there), other, there, 0, prefixes.at(machine, here), limit)) {
            prefixes.tradeContinuations(machine, other);
        }
    }

    /** Each machine gets its new block at a place, and then its rest, if both together cost less than the limit. Returns whether they do. */
    private boolean exchange(
            int machine,
            int here,
            int taken,
            int myRest,
            int other,
            int there,
            int given,
            int theirRest,
            double limit) {
        double left = limit - prefixes.price(machine, here, mine, taken, myRest, limit);
        if (!(left > 0 && prefixes.price(other, there, theirs, given, theirRest, left) < left)) {
            return false;
        }
        prefixes.replace(machine, here, mine, taken, myRest);
        prefixes.replace(other, there, theirs, given, theirRest);
        return true;
    }
}
