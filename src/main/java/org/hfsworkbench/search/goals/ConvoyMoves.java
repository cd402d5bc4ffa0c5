package org.hfsworkbench.search.goals;

import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Router;
import org.hfsworkbench.problem.Stage;

/** Draws a trial change to a {@link Convoy}, and times it. */
final class ConvoyMoves {
    private static final int PERCENT_FAR = 45;
    private static final int NEARBY = 12;
    private static final int LONGEST_BLOCK = 3;
    private static final int PERCENT_OF_SWAPS = 50;
    private static final int PERCENT_ON_MACHINES = 42;

    private final Convoy convoy;
    private final int[] order;

    ConvoyMoves(Convoy convoy) {
        this.convoy = convoy;
        order = convoy.order;
    }

    /** With {@code chooseAll} only the order changes, and every machine after that is chosen afresh. Returns false if the trial was given up. */
    boolean draw(boolean chooseAll, double allowance, Rng random) {
        int reach = random.nextInt(100) < PERCENT_FAR
                ? order.length - 1
                : 1 + random.nextInt(Math.min(NEARBY, order.length));
        int distance = Math.min(order.length - 1, 1 + random.nextInt(reach));
        int first = random.nextInt(order.length - distance);
        int last = first + distance;
        if (!chooseAll && (distance == 0 || random.nextInt(100) < PERCENT_ON_MACHINES)) {
            changeMachines(first, last, random);
        } else if (distance == 0 || random.nextInt(100) < PERCENT_OF_SWAPS) {
            swap(first, last);
        } else {
            moveBlock(first, last + 1, random);
        }
        return convoy.time(first, last + 1, chooseAll, allowance);
    }

    /** The two jobs trade their places and their machines. */
    private void swap(int first, int last) {
        int job = order[first];
        order[first] = order[last];
        order[last] = job;
        for (int index = 0; index < convoy.stages.length; index++) {
            trade(index, order[first], order[last]);
        }
    }

    private void trade(int index, int job, int other) {
        Stage stage = convoy.stages[index];
        int[] machine = convoy.machine[index];
        int mine = machine[job];
        int theirs = machine[other];
        machine[job] = stage.visits(other) && stage.visits(job) && stage.mayRun(job, theirs) ? theirs : Router.ANY;
        machine[other] = stage.visits(job) && stage.visits(other) && stage.mayRun(other, mine) ? mine : Router.ANY;
    }

    /** Half of the time the block chooses its machines afresh. */
    private void moveBlock(int first, int end, Rng random) {
        int length = 1 + random.nextInt(1 + random.nextInt(Math.min(end - first - 1, LONGEST_BLOCK)));
        boolean later = random.nextInt(2) == 0;
        convoy.rotate(first, later ? first + length : end - length, end);
        int from = later ? end - length : first;
        for (int place = random.nextInt(2) == 0 ? from : from + length; place < from + length; place++) {
            for (int[] machine : convoy.machine) {
                machine[order[place]] = Router.ANY;
            }
        }
    }

    /** At one stage: a job goes to another machine, two jobs trade theirs, or two machines trade all that they have left. */
    private void changeMachines(int first, int last, Rng random) {
        int index = random.nextInt(convoy.stages.length);
        Stage stage = convoy.stages[index];
        int[] machine = convoy.machine[index];
        int mine = machine[order[first]];
        int theirs = random.nextInt(stage.machineCount());
        int kind = random.nextInt(3);
        if (kind == 0) {
            trade(index, order[first], order[last]);
            return;
        }
        for (int place = first; stage.visits(order[first]) && place < (kind == 1 ? first + 1 : order.length); place++) {
            int job = order[place];
            if ((machine[job] == mine || machine[job] == theirs) && stage.mayRun(job, mine + theirs - machine[job])) {
                machine[job] = mine + theirs - machine[job];
            }
        }
    }
}
