package org.hfsworkbench.search.plans;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Stage;

/**
 * Two jobs trade places at several stages in a row. Done one stage at a time, the same change would have to pass through
 * far worse schedules. Pricing it takes a pass over the whole shop, so it pays only in small ones. Mutable scratch.
 */
final class RouteSwap {
    private static final int REACH = 5;

    private final Instance instance;
    private int first;
    private int second;
    private int fromStage;
    private int toStage;

    RouteSwap(Instance instance) {
        this.instance = instance;
    }

    /** Picks two jobs that run close together at some stage, and a range of stages around it; false if it finds none. */
    boolean redraw(Sequences sequences, Rng random) {
        int stages = instance.stageCount();
        int stage = random.nextInt(stages);
        int[] order = sequences.order(stage);
        if (order.length < 2) {
            return false;
        }
        int distance = 1 + random.nextInt(Math.min(REACH, order.length - 1));
        int position = random.nextInt(order.length - distance);
        first = order[position];
        second = order[position + distance];
        fromStage = random.nextInt(4) == 0 ? stage : 0;
        toStage = random.nextInt(4) == 0 ? stage : stages - 1;
        return true;
    }

    /** Swaps wherever each job may take the other's machine. Applying it again undoes it. */
    void apply(Sequences sequences) {
        for (int index = fromStage; index <= toStage; index++) {
            Stage stage = instance.stage(index);
            int[] machineOf = sequences.machines(index);
            int firstMachine = machineOf[first];
            if (stage.mayRun(first, machineOf[second]) && stage.mayRun(second, firstMachine)) {
                machineOf[first] = machineOf[second];
                machineOf[second] = firstMachine;
                int[] order = sequences.order(index);
                for (int position = 0; position < order.length; position++) {
                    order[position] =
                            order[position] == first ? second : order[position] == second ? first : order[position];
                }
            }
        }
    }
}
