package org.hfsworkbench.search.steering;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.solver.Workers;

/**
 * The generational loop that both populations share. In each generation every member is annealed over the next span of
 * one cooling; then the worst give way to children of the best. Members are improved side by side, each with a random
 * stream of its own, so the outcome does not depend on thread timing.
 */
@Internal
public final class Evolution<M extends Member> {
    /** Makes a child of two members. */
    @FunctionalInterface
    public interface Recombination<M> {
        M of(M mother, M father, Rng random);
    }

    private static final double REPLACED_SHARE = 0.2;

    private final Allowance allowance;
    private final List<LocalSearch<M>> searches;
    private final Recombination<M> recombination;
    private final Rng random;

    public Evolution(Allowance allowance, Supplier<LocalSearch<M>> search, Recombination<M> recombination, Rng random) {
        this.allowance = allowance;
        this.searches = Stream.generate(search).limit(allowance.threads()).toList();
        this.recombination = recombination;
        this.random = random;
    }

    /** Spends a share of what is left of the budget, and returns the last population, best first. */
    public List<M> evolve(List<M> founders, int size, int generations, double share) {
        List<M> population = IntStream.range(0, size)
                .mapToObj(i -> founders.get(i % founders.size()))
                .toList();
        double left = 1;
        for (int generation = 0; generation < generations && allowance.remains(); generation++) {
            if (generation > 0) {
                population = breed(population);
            }
            Span span = new Span((double) generation / generations, (generation + 1.0) / generations);
            population = improveAll(population, span, share / generations / left);
            left -= share / generations;
        }
        return population;
    }

    private List<M> improveAll(List<M> population, Span span, double share) {
        int threads = searches.size();
        Allowance.Round round = allowance.nextRound(share, population.size());
        List<M> improved = Collections.synchronizedList(new ArrayList<>(population));
        long[] seeds =
                LongStream.generate(random::nextLong).limit(population.size()).toArray();
        Workers.inParallel(threads, thread -> {
            for (int member = thread; member < population.size(); member += threads) {
                improved.set(
                        member,
                        searches.get(thread)
                                .improve(population.get(member), span, round.effort(member), new Rng(seeds[member])));
            }
        });
        return improved.stream()
                .sorted(Comparator.comparingDouble(Member::cost))
                .toList();
    }

    private List<M> breed(List<M> ranked) {
        double cull = ranked.size() * REPLACED_SHARE;
        int survivors = Math.max(1, ranked.size() - (int) (cull + random.nextDouble()));
        List<M> next = new ArrayList<>(ranked.subList(0, survivors));
        while (next.size() < ranked.size()) {
            M mother = ranked.get(random.nextInt(1 + random.nextInt(survivors)));
            M father = ranked.get(random.nextInt(1 + random.nextInt(survivors)));
            next.add(recombination.of(mother, father, random));
        }
        return next;
    }
}
