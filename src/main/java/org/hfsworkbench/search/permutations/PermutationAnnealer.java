package org.hfsworkbench.search.permutations;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.Tuning;
import org.hfsworkbench.search.steering.WorkerBudget;

/** Anneals a job order with swaps and block moves, dispatching the whole shop for each. For any number of machines. */
@Internal
public final class PermutationAnnealer implements LocalSearch<Permutation> {
    /** The first and last jobs matter most, so this share of the moves has one end among them. */
    private static final int PERCENT_AT_ENDS = 40;

    private static final int PERCENT_OF_BATCHES = 40;
    private static final int NEARBY = 12;
    private static final int LONGEST_BLOCK = 4;
    private static final int STEPS_AT_ONE_TEMPERATURE = 32;

    /** Mean finishes are those of different stages in the two directions, so between members they only break ties. */
    private static final double TIE_BREAK = 0.01;

    private final Tuning tuning;
    private final Dispatcher forward;
    private final Dispatcher backward;
    private final int operations;
    /** A number for each job's family; empty if the shop has none. */
    private final int[] families;

    public PermutationAnnealer(Instance instance, Tuning tuning) {
        this.tuning = tuning;
        forward = new Dispatcher(instance);
        backward = new Dispatcher(instance, Dispatcher.Direction.BACKWARD);
        operations = instance.operationCount();
        Map<String, Integer> numbers = new HashMap<>();
        int[] familyOf = IntStream.range(0, instance.jobCount())
                .map(job -> numbers.computeIfAbsent(
                        instance.family(job).orElse(instance.jobName(job)), family -> numbers.size()))
                .toArray();
        families = numbers.size() < familyOf.length ? familyOf : new int[0];
    }

    @Override
    public Permutation improve(Permutation member, Span span, WorkerBudget budget, Rng random) {
        int[] current = member.jobs().clone();
        int[] candidate = current.clone();
        int[] best = current.clone();
        double cost = 0;
        double bestCost = 0;
        double temperature = 0;
        for (long step = 0; budget.remains() && current.length > 1; step++) {
            if (step % STEPS_AT_ONE_TEMPERATURE == 0) {
                temperature = tuning.orderTemperature(span.at(budget.progress()));
            }
            if (step == 0) {
                cost = cost(current, member, budget);
                bestCost = cost;
            }
            System.arraycopy(current, 0, candidate, 0, current.length);
            if (families.length > 0 && random.nextInt(100) < PERCENT_OF_BATCHES) {
                exchangeBatches(current, candidate, random);
            } else {
                mutate(current, candidate, random);
            }
            double tried = cost(candidate, member, budget);
            if (tried <= cost || tried < cost + temperature * random.nextExponential()) {
                cost = tried;
                System.arraycopy(candidate, 0, current, 0, current.length);
                if (cost < bestCost) {
                    bestCost = cost;
                    System.arraycopy(current, 0, best, 0, current.length);
                }
            }
        }
        return rated(best, member, budget);
    }

    /** These jobs under the member's rule and direction. */
    Permutation rated(int[] jobs, Permutation member, WorkerBudget budget) {
        long makespan = dispatch(jobs, member, budget);
        return member.with(jobs, (double) makespan + TIE_BREAK * cost(makespan, member));
    }

    private double cost(int[] jobs, Permutation member, WorkerBudget budget) {
        return cost(dispatch(jobs, member, budget), member);
    }

    /** The mean finish tells apart the many orders that share one makespan. */
    private double cost(long makespan, Permutation member) {
        return ((double) makespan + dispatcherOf(member).meanFinish()) / 2;
    }

    /** Lays the jobs out, offers them and returns their makespan. */
    private long dispatch(int[] jobs, Permutation member, WorkerBudget budget) {
        budget.spend(operations);
        long makespan = dispatcherOf(member).dispatch(jobs, member.rule());
        budget.offer(dispatcherOf(member).sequences(), makespan);
        return makespan;
    }

    private Dispatcher dispatcherOf(Permutation member) {
        return member.direction() == Dispatcher.Direction.FORWARD ? forward : backward;
    }

    private static void mutate(int[] source, int[] target, Rng random) {
        int jobs = source.length;
        int distance = 1 + random.nextInt(random.nextInt(2) == 0 ? jobs - 1 : Math.min(NEARBY, jobs - 1));
        int left = random.nextInt(jobs - distance);
        if (random.nextInt(100) < PERCENT_AT_ENDS) {
            left = random.nextInt(Math.min(NEARBY, jobs - distance));
            left = random.nextInt(2) == 0 ? left : jobs - distance - 1 - left;
        }
        int right = left + distance;
        if (random.nextInt(2) == 0) {
            target[left] = source[right];
            target[right] = source[left];
            return;
        }
        int block = Math.min(distance, 1 + random.nextInt(1 + random.nextInt(LONGEST_BLOCK)));
        Permutation.rotate(
                source, target, left, left + (random.nextInt(2) == 0 ? block : distance + 1 - block), right + 1);
    }

    /** Two neighbouring stretches trade places. Most cuts fall between families, so that few setups are added. */
    private void exchangeBatches(int[] source, int[] target, Rng random) {
        int first = cut(source, random);
        int second = cut(source, random);
        int third = cut(source, random);
        int from = Math.min(first, Math.min(second, third));
        int to = Math.max(first, Math.max(second, third));
        Permutation.rotate(source, target, from, first + second + third - from - to, to);
    }

    private int cut(int[] jobs, Rng random) {
        int cut = random.nextInt(jobs.length + 1);
        int step = random.nextInt(5) == 0 ? 0 : 2 * random.nextInt(2) - 1;
        while (step != 0 && cut > 0 && cut < jobs.length && families[jobs[cut - 1]] == families[jobs[cut]]) {
            cut += step;
        }
        return cut;
    }
}
