package org.hfsworkbench.randomkey;

import java.util.List;
import java.util.stream.IntStream;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/**
 * Kurz and Askin's random-key GA, as section 4.2 of the paper gives it: keys for the first stage only, and the later
 * stages dispatched as in the heuristics.
 *
 * @param elite the share of best chromosomes that is copied
 * @param immigrants the share that is drawn afresh
 * @param bias the probability that a child's gene is the first parent's
 */
@Internal
public record Rkgak(Generations generations, double elite, double immigrants, double bias) implements Algorithm {
    public Rkgak {
        Generations.requireShares(elite, immigrants, "elite and immigrant");
        if (!(bias >= 0 && bias <= 1)) {
            throw new InputException("the bias is " + bias + "; use 0 to 1");
        }
    }

    @Override
    public void improve(Run run) {
        Instance instance = run.instance();
        Rng random = new Rng(run.seed());
        Population population = new Population(run, generations, new FirstStageDecoder(instance));
        Runnable fillAtRandom = () -> {
            while (population.wants(generations.population())) {
                population.add(IntStream.range(0, instance.jobCount())
                        .map(job -> Keys.draw(instance.stage(0), random))
                        .toArray());
            }
        };
        population.evolve(fillAtRandom, () -> {
            List<Population.Chromosome> parents = population.members();
            parents.subList(0, generations.share(elite)).forEach(population::keep);
            while (population.wants(generations.population() - generations.share(immigrants))) {
                population.add(uniformCrossover(
                        parents.get(random.nextInt(parents.size())).keys(),
                        parents.get(random.nextInt(parents.size())).keys(),
                        random));
            }
            fillAtRandom.run();
        });
    }

    int[] uniformCrossover(int[] first, int[] second, Rng random) {
        int[] child = new int[first.length];
        for (int job = 0; job < child.length; job++) {
            child[job] = random.nextDouble() < bias ? first[job] : second[job];
        }
        return child;
    }

    private static final class FirstStageDecoder implements Population.Decoder {
        private final Stage first;
        private final Dispatcher dispatcher;
        private final int[] order;
        private final int[] machines;
        private final long[] scratch;

        FirstStageDecoder(Instance instance) {
            first = instance.stage(0);
            dispatcher = new Dispatcher(instance);
            order = instance.jobsWithWork();
            machines = new int[instance.jobCount()];
            scratch = new long[order.length];
        }

        @Override
        public long makespan(int[] keys) {
            Keys.sortByFraction(keys, 0, order, scratch);
            for (int job : order) {
                machines[job] = first.visits(job) ? Keys.machine(first, job, keys[job]) : 0;
            }
            return dispatcher.dispatchFrom(order, machines);
        }

        @Override
        public Sequences sequences() {
            return dispatcher.sequences();
        }
    }
}
