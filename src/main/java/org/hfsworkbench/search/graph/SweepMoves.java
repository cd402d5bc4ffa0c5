package org.hfsworkbench.search.graph;

import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.steering.Exponential;
import org.hfsworkbench.timing.OperationGraph;

/** Draws a change to the head of one machine's ready prefix, alone or with another's, and makes it if it is cheap enough. For one thread. */
final class SweepMoves {
    private static final int PERCENT_BETWEEN_MACHINES = 55;
    private static final int PERCENT_OF_REMAINDERS = 15;

    /** What a move may cost for each unit of the weight through it, and besides. */
    double temperaturePerWeight;

    double temperatureOfArcs;

    private final OperationGraph graph;
    private final ReadyPrefixes prefixes;
    private final int[] mine = new int[2 * ReadyPrefixes.LONGEST];
    private final int[] theirs = new int[mine.length];

    /** An earlier plan tells equal machines apart. */
    private final boolean tradesRemainders;

    SweepMoves(OperationGraph graph, ReadyPrefixes prefixes) {
        this.graph = graph;
        this.prefixes = prefixes;
        tradesRemainders = !graph.instance.goals().countsChanges();
    }

    void attempt(int machine, Rng random) {
        int first = graph.firstMachine[graph.centreOfMachine[machine]];
        int others = graph.firstMachine[graph.centreOfMachine[machine] + 1] - first - 1;
        int kind = random.nextInt(100);
        prefixes.weight = 0;
        if (others > 0 && (kind < PERCENT_BETWEEN_MACHINES || prefixes.length[machine] < 2)) {
            int other = first + random.nextInt(others);
            other += other >= machine ? 1 : 0;
            if (random.nextInt(100) < PERCENT_OF_REMAINDERS
                    && tradesRemainders
                    && graph.areInterchangeable(machine, other)) {
                tradeRemainders(machine, other, random);
            } else {
                trade(machine, other, random);
            }
        } else if (prefixes.length[machine] >= 2) {
            rearrange(machine, random);
        }
    }

    /** From 0 up to but not including the bound, and more often small. */
    private static int small(int bound, Rng random) {
        return random.nextInt(1 + random.nextInt(bound));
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

    private double limit(double cost, Rng random) {
        return cost + (temperaturePerWeight * prefixes.weight + temperatureOfArcs) * Exponential.draw(random);
    }

    /** Swaps the head with another operation, or rotates the operations up to that one. */
    private void rearrange(int machine, Rng random) {
        int other = 1 + small(prefixes.length[machine] - 1, random);
        int kind = random.nextInt(6);
        int count = kind >= 4 ? endOfRun(machine, other) : other + 1;
        int middle =
                switch (kind) {
                    case 0 -> 0;
                    case 1 -> 1;
                    case 2, 4 -> other;
                    case 3 -> 1 + random.nextInt(other);
                    default -> Math.min(other, endOfRun(machine, 0));
                };
        rotate(machine, middle, count, random);
    }

    /** Lets those pass a head that keeps its machine idle which have arrived sooner, as many of them as is cheapest. */
    void fillGap(int machine, long[] arrival) {
        int[] prefix = prefixes.prefix[machine];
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
    private void rotate(int machine, int middle, int count, Rng random) {
        int[] prefix = prefixes.prefix[machine];
        rotated(machine, middle, count);
        if (middle == 0) {
            mine[0] = prefix[count - 1];
            mine[count - 1] = prefix[0];
        }
        double limit = limit(prefixes.cost(machine, 0, count), random);
        int rest = prefixes.at(machine, count);
        if (prefixes.price(machine, 0, mine, count, rest, limit) < limit) {
            prefixes.replace(machine, 0, mine, count, rest);
        }
    }

    /** How many operations from a place on take part in a trade. */
    private int stretch(int machine, int place, Rng random) {
        int left = prefixes.length[machine] - place;
        int kind = random.nextInt(8);
        return left == 0 || kind < 2
                ? 0
                : kind < 5 ? 1 : kind == 5 ? 1 + small(left, random) : endOfRun(machine, place) - place;
    }

    /** The head of one prefix and a stretch of another trade places. Either may be empty. */
    private void trade(int machine, int other, Rng random) {
        int place = small(prefixes.length[other] + 1, random);
        int taken = stretch(other, place, random);
        int given = stretch(machine, 0, random);
        given = taken + given == 0 ? Math.min(1, prefixes.length[machine]) : given;
        System.arraycopy(prefixes.prefix[other], place, mine, 0, taken);
        System.arraycopy(prefixes.prefix[machine], 0, theirs, 0, given);
        double limit = limit(prefixes.cost(machine, 0, given) + prefixes.cost(other, place, place + taken), random);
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
    private void tradeRemainders(int machine, int other, Rng random) {
        int here = Math.min(random.nextInt(2), prefixes.length[machine]);
        int there = small(Math.min(2, prefixes.length[other]) + 1, random);
        double limit = limit(prefixes.cost(machine, here, here) + prefixes.cost(other, there, there), random);
        exchange(machine, here, 0, prefixes.at(other, there), other, there, 0, prefixes.at(machine, here), limit);
    }

    /** Each machine gets its new stretch at a place, and then its rest, if both together cost less than the limit. */
    private void exchange(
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
        if (left > 0 && prefixes.price(other, there, theirs, given, theirRest, left) < left) {
            prefixes.replace(machine, here, mine, taken, myRest);
            prefixes.replace(other, there, theirs, given, theirRest);
        }
    }
}
