package org.hfsworkbench.search.permutations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToLongFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.heuristic.PriorityRule;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.search.steering.SearchBudget;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.search.steering.WorkerBudget;
import org.hfsworkbench.timing.Sequences;

/** The job orders that the first population starts from. */
@Internal
public final class Seeds {
    /** Chaining is quadratic in the number of families, so with many it looks only at the next few. */
    private static final int MOST_PAIRS = 500_000;

    /** Of what is left of the budget. */
    private static final double SEEDING_SHARE = 0.2;

    private Seeds() {}

    /** Tries the seeds under each rule and direction while the budget lasts, and at least one. The best comes first. */
    public static List<Permutation> bestForEachRule(
            Instance instance, Optional<Sequences> start, SearchBudget searchBudget) {
        PermutationAnnealer judge = new PermutationAnnealer(instance, Tuning.COLD);
        Iterator<Supplier<int[]>> seeds = forMakespan(instance, start).iterator();
        WorkerBudget budget = searchBudget.borrow(SEEDING_SHARE);
        List<Permutation> best = new ArrayList<>();
        for (Dispatcher.Direction direction : Dispatcher.Direction.values()) {
            for (Dispatcher.Rule rule : Dispatcher.Rule.values()) {
                best.add(new Permutation(new int[0], rule, direction, Double.POSITIVE_INFINITY));
            }
        }

        do {
            int[] jobs = seeds.next().get();
            int index = 0;
            do {
                Permutation tried = judge.rated(jobs, best.get(index), budget);
                if (tried.cost() < best.get(index).cost()) {
                    best.set(index, tried);
                }
            } while (++index < best.size() && budget.remains());
        } while (seeds.hasNext() && budget.remains());
        return best.stream()
                .filter(order -> Double.isFinite(order.cost()))
                .sorted(Comparator.comparingDouble(Permutation::cost))
                .toList();
    }

    /** Lazy, so that a short budget pays only for the seeds that it gets to. */
    public static List<Supplier<int[]>> forMakespan(Instance instance, Optional<Sequences> start) {
        List<Supplier<int[]>> seeds = new ArrayList<>();
        start.ifPresent(sequences -> seeds.add(() -> byFirstStart(instance, sequences)));
        for (PriorityRule rule : PriorityRule.values()) {
            seeds.add(() -> byRelease(instance, rule.order(instance)));
        }
        if (instance.stages().stream().anyMatch(Stage::hasSetups)) {
            seeds.add(() -> byLeastSetups(instance, PriorityRule.PALMER.order(instance)));
            seeds.add(() -> byRelease(instance, byLeastSetups(instance, PriorityRule.JOHNSON.order(instance))));
        }
        return seeds;
    }

    private static int[] byFirstStart(Instance instance, Sequences sequences) {
        long[] first = new long[instance.jobCount()];
        Arrays.fill(first, Long.MAX_VALUE);
        sequences
                .toSchedule()
                .operations()
                .forEach(operation -> first[operation.job()] = Math.min(first[operation.job()], operation.start()));
        return sorted(instance.jobsWithWork(), job -> first[job]);
    }

    private static int[] byRelease(Instance instance, int[] order) {
        return sorted(order, instance::release);
    }

    private static int[] sorted(int[] jobs, IntToLongFunction key) {
        return Arrays.stream(jobs)
                .boxed()
                .sorted(Comparator.comparingLong(key::applyAsLong))
                .mapToInt(job -> job)
                .toArray();
    }

    /** Keeps each family together, and goes on to the family with the least setups per machine over all stages. */
    private static int[] byLeastSetups(Instance instance, int[] order) {
        Map<String, List<Integer>> families = new LinkedHashMap<>();
        for (int job : order) {
            families.computeIfAbsent(instance.family(job).orElse(instance.jobName(job)), family -> new ArrayList<>())
                    .add(job);
        }
        List<List<Integer>> left = new ArrayList<>(families.values());
        IntStream.Builder chain = IntStream.builder();
        int nearest = 0;
        while (!left.isEmpty()) {
            List<Integer> family = left.remove(nearest);
            family.forEach(chain::add);
            double least = Double.POSITIVE_INFINITY;
            for (int other = 0; other < Math.min(left.size(), MOST_PAIRS / families.size()); other++) {
                double setups = setups(instance, family.get(0), left.get(other).get(0));
                if (setups < least) {
                    least = setups;
                    nearest = other;
                }
            }
        }
        return chain.build().toArray();
    }

    private static double setups(Instance instance, int from, int to) {
        double sum = 0;
        for (int index = 0; index < instance.stageCount(); index++) {
            sum += (double) instance.stage(index).setup(from, to)
                    / instance.stage(index).machineCount();
        }
        return sum;
    }
}
