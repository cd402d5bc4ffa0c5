package org.hfsworkbench.search;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.orders.Order;
import org.hfsworkbench.search.plans.Plan;

/** Recombination for both populations: the first parent up to a cut, and the rest as the second parent has it. */
final class Crossover {
    private Crossover() {}

    /** With a cut after two jobs, {@code 1 2 3 4 5} and {@code 5 2 4 1 3} give {@code 1 2 5 4 3}. */
    static Order ofOrders(Order mother, Order father, Rng random) {
        int[] child = mother.jobs().clone();
        int cut = random.nextInt(child.length + 1);
        BitSet placed = new BitSet();
        for (int position = 0; position < cut; position++) {
            placed.set(child[position]);
        }
        fill(child, cut, father.jobs(), placed);
        return new Order(child, mother.rule(), mother.cost());
    }

    /**
     * Each stage keeps the same share of the mother's operations, on her machines. The others follow in the father's
     * order, on the machine whose last job they follow in his plan where there is one.
     */
    static Plan ofPlans(Instance instance, Plan mother, Plan father, Rng random) {
        Sequences child = mother.sequences().copy();
        double share = random.nextDouble();
        for (int index = 0; index < instance.stageCount(); index++) {
            Stage stage = instance.stage(index);
            int[] order = child.order(index);
            int[] machineOf = child.machines(index);
            int[] fathers = father.sequences().machines(index);
            int cut = (int) (share * order.length);
            BitSet placed = new BitSet();
            int[] renamed = IntStream.range(0, stage.machineCount()).toArray();
            for (int position = 0; position < cut; position++) {
                int job = order[position];
                placed.set(job);
                pair(stage, renamed, fathers[job], machineOf[job]);
            }
            fill(order, cut, father.sequences().order(index), placed);
            for (int position = cut; position < order.length; position++) {
                machineOf[order[position]] = renamed[fathers[order[position]]];
            }
        }
        return new Plan(child, mother.cost());
    }

    /** Lets the father's machine continue on the mother's, if the two are interchangeable from here on. */
    private static void pair(Stage stage, int[] renamed, int fathers, int mothers) {
        if (stage.sameSpeed(fathers, mothers)) {
            int holder = 0;
            while (renamed[holder] != mothers) {
                holder++;
            }
            renamed[holder] = renamed[fathers];
            renamed[fathers] = mothers;
        }
    }

    private static void fill(int[] child, int cut, int[] father, BitSet placed) {
        int position = cut;
        for (int job : father) {
            if (!placed.get(job)) {
                child[position++] = job;
            }
        }
    }
}
