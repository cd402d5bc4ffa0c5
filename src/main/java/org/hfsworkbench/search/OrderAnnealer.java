package org.hfsworkbench.search;

import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;

/** Anneals a job order with swaps and block moves, dispatching the whole shop for each. For any number of machines. */
final class OrderAnnealer implements LocalSearch<Order> {
    /** The first and last jobs matter most, so this share of the moves has one end among them. */
    private static final int PERCENT_AT_ENDS = 40;

    private static final int NEARBY = 12;
    private static final int LONGEST_BLOCK = 4;

    private final Cooling temperature;
    private final double meanFinishShare;
    private final Dispatcher dispatcher;
    private final int operations;

    OrderAnnealer(Instance instance, Tuning tuning) {
        temperature = tuning.orderTemperature();
        meanFinishShare = tuning.meanFinishShare();
        dispatcher = new Dispatcher(instance);
        operations = instance.operationCount();
    }

    @Override
    public Order improve(Order member, Span span, Effort effort, Rng random) {
        int[] current = member.jobs().clone();
        int[] candidate = current.clone();
        int[] best = current.clone();
        double cost = cost(current, member.rule(), effort);
        double bestCost = cost;
        while (effort.remains() && current.length > 1) {
            System.arraycopy(current, 0, candidate, 0, current.length);
            mutate(current, candidate, random);
            double tried = cost(candidate, member.rule(), effort);
            if (tried <= cost || tried < cost + temperature.at(span.at(effort.progress())) * random.nextExponential()) {
                cost = tried;
                System.arraycopy(candidate, 0, current, 0, current.length);
                if (cost < bestCost) {
                    bestCost = cost;
                    System.arraycopy(current, 0, best, 0, current.length);
                }
            }
        }
        return new Order(best, member.rule(), bestCost);
    }

    /** The mean finish tells apart the many orders that share one makespan. */
    double cost(int[] jobs, Dispatcher.Rule rule, Effort effort) {
        long makespan = dispatcher.dispatch(jobs, rule);
        effort.spend(operations);
        effort.offer(dispatcher.sequences(), makespan);
        return (1 - meanFinishShare) * (double) makespan + meanFinishShare * dispatcher.meanFinish();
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
        int head = random.nextInt(2) == 0 ? block : distance + 1 - block;
        System.arraycopy(source, left + head, target, left, distance + 1 - head);
        System.arraycopy(source, left, target, right + 1 - head, head);
    }
}
