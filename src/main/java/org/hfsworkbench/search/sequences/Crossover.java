package org.hfsworkbench.search.sequences;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.permutations.OrderCrossover;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.timing.Sequences;

/** Makes a child of two plans. */
@Internal
public final class Crossover {

    private Crossover() {}

    public static Evolution.Recombination<CostedSequences> ofPlans(Instance instance) {
        return (mother, father, random) -> child(instance, mother, father, random);
    }

    /** Parents of one cost are most likely one plan, and would only repeat it. A stranger then takes their child's place. */
    public static CostedSequences child(Instance instance, CostedSequences mother, CostedSequences father, Rng random) {
        if (mother.cost() == father.cost()) {
            return stranger(instance, random);
        }
        return random.nextInt(100) < OrderCrossover.PERCENT_OF_CUTS
                ? cut(instance, mother, father, random)
                : blend(instance, mother, father, random);
    }

    private static CostedSequences stranger(Instance instance, Rng random) {
        int[] jobs = instance.jobsWithWork();
        random.shuffle(jobs);
        Dispatcher.Direction[] directions = Dispatcher.Direction.values();
        Dispatcher.Rule[] rules = Dispatcher.Rule.values();
        Dispatcher dispatcher = new Dispatcher(instance, directions[random.nextInt(directions.length)]);
        long makespan = dispatcher.dispatch(jobs, rules[random.nextInt(rules.length)]);
        return new CostedSequences(dispatcher.sequences(), (double) makespan);
    }

    /** Each operation stays on the mother's machine, and takes its turn by a start somewhere between hers and the father's. */
    private static CostedSequences blend(
            Instance instance, CostedSequences mother, CostedSequences father, Rng random) {
        double fathers = random.nextDouble() / 2;
        double[][] start = new double[instance.stageCount()][instance.jobCount()];
        mother.sequences()
                .toSchedule()
                .operations()
                .forEach(step -> start[step.stage()][step.job()] += (1 - fathers) * (double) step.start());
        father.sequences()
                .toSchedule()
                .operations()
                .forEach(step -> start[step.stage()][step.job()] += fathers * (double) step.start());
        Sequences child = mother.sequences().copy();
        for (int index = 0; index < start.length; index++) {
            int[] order = OrderCrossover.sorted(child.order(index), start[index]);
            System.arraycopy(order, 0, child.order(index), 0, order.length);
        }
        return new CostedSequences(child, mother.cost());
    }

    /**
     * Each stage keeps the same share of the mother's operations, on her machines. The others follow in the father's
     * order, on the machine whose last job they follow in his plan where there is one.
     */
    private static CostedSequences cut(Instance instance, CostedSequences mother, CostedSequences father, Rng random) {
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
                if (stage.sameSpeed(fathers[job], machineOf[job])) {
                    OrderCrossover.pair(renamed, fathers[job], machineOf[job]);
                }
            }
            OrderCrossover.fill(order, cut, father.sequences().order(index), placed);
            for (int position = cut; position < order.length; position++) {
                machineOf[order[position]] = renamed[fathers[order[position]]];
            }
        }
        return new CostedSequences(child, mother.cost());
    }
}
