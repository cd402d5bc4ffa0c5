package org.hfsworkbench.randomkey;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.heuristic.PriorityRule;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;

/**
 * The paper's own random-key GA (section 4.2). The paper does not say which chromosomes are copied; here they are the
 * best, as in the elitist strategy that it takes from Kurz and Askin.
 *
 * @param copy the share that is copied
 * @param mutation the share that is made by dual-point mutation
 */
@Internal
public record Rkgaf(Generations generations, double copy, double mutation) implements Algorithm {
    public Rkgaf {
        Generations.requireShares(copy, mutation, "copy and mutation");
    }

    @Override
    public void improve(Run run) {
        Instance instance = run.instance();
        Rng random = new Rng(run.seed());
        AllStagesDecoder decoder = new AllStagesDecoder(instance);
        Population population = new Population(run, generations, decoder);
        int jobs = instance.jobCount();
        population.evolve(
                () -> {
                    Arrays.stream(PriorityRule.values())
                            .forEach(rule -> population.add(decoder.encode(rule.sequences(instance))));
                    while (population.wants(generations.population())) {
                        population.add(IntStream.range(0, instance.stageCount() * jobs)
                                .map(gene -> Keys.draw(instance.stage(gene / jobs), random))
                                .toArray());
                    }
                },
                () -> breed(population, instance, random));
    }

    private void breed(Population population, Instance instance, Rng random) {
        int jobs = instance.jobCount();
        Roulette roulette = new Roulette(population.members());
        population.members().subList(0, generations.share(copy)).forEach(population::keep);
        while (population.wants(generations.share(copy) + generations.share(mutation))
                && population.wants(generations.population())) {
            int offset = jobs * random.nextInt(instance.stageCount());
            int first = random.nextInt(jobs);
            int second = (first + 1 + random.nextInt(jobs - 1)) % jobs;
            population.add(dualPointMutation(roulette.spin(random), offset + first, offset + second));
        }
        while (population.wants(generations.population())) {
            int[] mother = roulette.spin(random);
            int[] father = roulette.spin(random);
            int[] cuts = IntStream.generate(() -> 1 + random.nextInt(jobs - 1))
                    .limit(instance.stageCount())
                    .toArray();
            population.add(modifiedOx(mother, father, cuts));
            population.add(modifiedOx(father, mother, cuts));
        }
    }

    /** Figure 5: the first parent's keys, but after each stage's cut with the second parent's fractions. */
    static int[] modifiedOx(int[] first, int[] second, int[] cuts) {
        int jobs = first.length / cuts.length;
        int[] child = first.clone();
        for (int stage = 0; stage < cuts.length; stage++) {
            for (int gene = stage * jobs + cuts[stage]; gene < (stage + 1) * jobs; gene++) {
                child[gene] += second[gene] % Keys.ONE - first[gene] % Keys.ONE;
            }
        }
        return child;
    }

    /** Figure 6: two jobs of one stage trade their keys. */
    static int[] dualPointMutation(int[] parent, int first, int second) {
        int[] child = parent.clone();
        child[first] = parent[second];
        child[second] = parent[first];
        return child;
    }
}
