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
 * Anneals the members of a population side by side, and selects among them. Each has a random stream of its own, so the
 * outcome does not depend on thread timing. Populations are returned best first.
 */
@Internal
public final class Evolution<M extends Member> {
    /** Makes a child of two members. */
    @FunctionalInterface
    public interface Recombination<M> {
        M of(M mother, M father, Rng random);
    }

    /** A child is annealed from here on: warm enough to mend its seam, and cold enough to keep what it inherits. */
    private static final Span CHILDHOOD = new Span(0.35, 1);

    private final SearchBudget searchBudget;
    private final List<LocalSearch<M>> searches;
    private final Rng random;

    public Evolution(SearchBudget searchBudget, Supplier<LocalSearch<M>> search, Rng random) {
        this.searchBudget = searchBudget;
        this.searches = Stream.generate(search).limit(searchBudget.threads()).toList();
        this.random = random;
    }

    /**
     * Takes the founders through one whole cooling, in a share of what is left of the budget. Between its steps the worst
     * give way to copies of the best, and by halfway only {@code size} are left.
     */
    public List<M> cool(List<M> founders, int size, int steps, double share) {
        List<M> population = founders;
        double left = 1;
        for (int step = 0; step < steps && searchBudget.remains(); step++) {
            int count = shrunk(Math.max(founders.size(), size), size, Math.min(1, 2.0 * step / steps));
            int culled = step == 0 ? 0 : Math.max(1, searches.size() / 2);
            List<M> best = population.subList(0, Math.min(population.size(), Math.max(1, count - culled)));
            List<M> next = IntStream.range(0, count)
                    .mapToObj(i -> best.get(i % best.size()))
                    .toList();
            population = ranked(
                    improveAll(next, new Span((double) step / steps, (step + 1.0) / steps), share / steps / left));
            left -= share / steps;
        }
        return population;
    }

    /**
     * Spends the rest of the budget on generations. In each, every member has a child by another, and gives way to it if it
     * is better. So no line takes over; the population narrows only by losing its worst.
     */
    public List<M> breed(List<M> parents, int generations, Recombination<M> recombination) {
        List<M> population = parents;
        for (int generation = 0; generation < generations && searchBudget.remains(); generation++) {
            List<M> mothers = population.subList(
                    0, Math.min(population.size(), shrunk(parents.size(), 2, (generation + 1.0) / generations)));
            int count = mothers.size();
            List<M> children = IntStream.range(0, count)
                    .mapToObj(i -> recombination.of(
                            mothers.get(i), mothers.get((i + 1 + random.nextInt(count - 1)) % count), random))
                    .toList();
            List<M> grown = improveAll(children, CHILDHOOD, 1.0 / (generations - generation));
            population = ranked(IntStream.range(0, count)
                    .mapToObj(i -> grown.get(i).cost() < mothers.get(i).cost() ? grown.get(i) : mothers.get(i))
                    .toList());
        }
        return population;
    }

    /** The first members, and as many more as keep all threads busy. */
    public List<M> best(List<M> ranked, int size) {
        return ranked.subList(0, Math.min(ranked.size(), searchBudget.fillThreads(size)));
    }

    private int shrunk(int from, int to, double progress) {
        return searchBudget.fillThreads((int) Math.round(new Cooling(from, to).at(progress)));
    }

    private List<M> improveAll(List<M> population, Span span, double share) {
        int threads = searches.size();
        SearchBudget.Round round = searchBudget.nextRound(share, population.size());
        List<M> improved = Collections.synchronizedList(new ArrayList<>(population));
        long[] seeds =
                LongStream.generate(random::nextLong).limit(population.size()).toArray();
        Workers.inParallel(threads, thread -> {
            for (int member = thread; member < population.size(); member += threads) {
                improved.set(
                        member,
                        searches.get(thread)
                                .improve(
                                        population.get(member),
                                        span,
                                        round.budget(member, span),
                                        new Rng(seeds[member])));
            }
        });
        return improved;
    }

    private List<M> ranked(List<M> population) {
        return population.stream()
                .sorted(Comparator.comparingDouble(Member::cost))
                .toList();
    }
}
