package org.hfsworkbench.search.graph;

import java.util.BitSet;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.permutations.OrderCrossover;
import org.hfsworkbench.search.steering.Evolution;
import org.hfsworkbench.timing.OperationGraph;
import org.hfsworkbench.timing.Solution;

/** Makes a child of two lists of operations. */
record ListCrossover(OperationGraph graph) implements Evolution.Recombination<Individual> {

    private static final int WHOLE = 64;

    /** Parents of one cost are most likely one solution, and would only repeat it. A random job order then takes their child's place. */
    @Override
    public Individual of(Individual mother, Individual father, Rng random) {
        if (mother.cost() == father.cost()) {
            int[] jobs = graph.jobs.clone();
            random.shuffle(jobs);
            return new Individual(Solution.ofJobs(graph, jobs), mother.cost());
        }
        return new Individual(
                random.nextInt(100) < OrderCrossover.PERCENT_OF_CUTS
                        ? cut(mother.solution(), father.solution(), random.nextInt(graph.operations))
                        : blend(mother.solution(), father.solution(), random.nextInt(WHOLE / 2)),
                mother.cost());
    }

    /** Each operation stays on the mother's machine, and takes its turn somewhere between hers and the father's. */
    private Solution blend(Solution mother, Solution father, int fathers) {
        long[] place = new long[graph.operations];
        for (int at = 0; at < place.length; at++) {
            place[mother.order()[at]] += (long) (WHOLE - fathers) * at;
            place[father.order()[at]] += (long) fathers * at;
        }
        return mother.sortedBy(place);
    }

    /** The mother's beginning, and the father's order for the rest, on the machines whose last operations it follows in his list where they are equal. */
    private Solution cut(Solution mother, Solution father, int cut) {
        int[] order = mother.order().clone();
        int[] machine = mother.machine().clone();
        int[] renamed = IntStream.range(0, graph.machines).toArray();

        BitSet placed = new BitSet();
        for (int at = 0; at < cut; at++) {
            placed.set(order[at]);
            int fathers = father.machine()[order[at]];
            int mothers = machine[order[at]];
            if (graph.areInterchangeable(fathers, mothers)) {
                OrderCrossover.pair(renamed, fathers, mothers);
            }
        }
        int filled = cut;
        for (int operation : father.order()) {
            if (!placed.get(operation)) {
                order[filled++] = operation;
                machine[operation] = renamed[father.machine()[operation]];
            }
        }
        return new Solution(order, machine);
    }
}
