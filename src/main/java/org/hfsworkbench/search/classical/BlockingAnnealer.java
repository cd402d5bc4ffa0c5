package org.hfsworkbench.search.classical;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.IntStream;
import org.hfsworkbench.heuristic.Dispatcher;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.search.permutations.Gumbel;
import org.hfsworkbench.search.permutations.InsertionAnnealer;
import org.hfsworkbench.search.permutations.Permutation;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.LocalSearch;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.search.steering.WorkerBudget;

/**
 * Anneals the job order of a line with no buffers for the least makespan. As in {@link InsertionAnnealer}, a block is taken out and
 * all its places are priced at once, here from the times at which the other jobs leave each machine.
 */
final class BlockingAnnealer implements LocalSearch<Permutation> {
    private static final int LONGEST_BLOCK = 4;

    /** In operations. */
    private static final Cooling TEMPERATURES = new Cooling(0.05, 0.022);

    private static final int STEPS_AT_ONE_TEMPERATURE = 50;
    private static final int SPEED = 8;

    private final Dispatcher dispatcher;
    private final int stages;
    private final int[] times;
    private final double operation;

    /** Without the block. */
    private final int[] rest;

    /** By how many jobs come first, and by event: when the last of them enters the line, and when it leaves each stage. */
    private final int[][] heads;

    /** By how many jobs come last: the time from those events of the first of them to the finish. */
    private final int[][] tails;

    private final int[] block = new int[LONGEST_BLOCK];
    private final int[][] scratch;

    /** How many heads and tails still hold for the whole order. */
    private int knownHeads;

    private int knownTails;

    private long offered = Long.MAX_VALUE;

    /** Whether every job visits every stage's one machine and blocks it, and nothing else holds anything up. */
    static boolean suits(Instance instance) {
        return instance.rules().used().equals(Set.of(Rules.Rule.BLOCKING))
                && instance.mostMachines() == 1
                && Horizon.of(instance) < Integer.MAX_VALUE
                && instance.operationCount() == instance.jobCount() * instance.stageCount()
                && instance.jobCount() > 1
                && IntStream.range(0, instance.stageCount() - 1).allMatch(instance.rules()::isBlocking)
                && Arrays.stream(instance.releases()).allMatch(release -> release == 0)
                && instance.stages().stream()
                        .allMatch(stage -> !stage.hasSetups()
                                && stage.ready(0) == 0
                                && Arrays.stream(stage.visitors()).allMatch(job -> stage.lagBefore(job) == 0));
    }

    BlockingAnnealer(Instance instance) {
        dispatcher = new Dispatcher(instance);
        stages = instance.stageCount();
        times = IntStream.range(0, instance.operationCount())
                .map(cell -> instance.stage(cell % stages).processing(cell / stages, 0))
                .toArray();
        operation = Arrays.stream(times).average().orElseThrow();
        rest = new int[instance.jobCount()];
        heads = new int[rest.length + 1][stages + 1];
        tails = new int[rest.length + 1][stages + 1];
        scratch = new int[2][stages + 1];
    }

    @Override
    public Permutation improve(Permutation member, Span span, WorkerBudget budget, Rng random) {
        int[] jobs = member.jobs().clone();
        int[] best = jobs.clone();
        knownHeads = 0;
        knownTails = 0;
        int makespan = reinsert(jobs, 0, 1, 0, random);
        int least = Integer.MAX_VALUE;
        while (budget.remains()) {
            double temperature = operation * TEMPERATURES.at(span.at(budget.progress()));
            for (int step = 0; step < STEPS_AT_ONE_TEMPERATURE && budget.remains(); step++) {
                int length = 1 + random.nextInt(1 + random.nextInt(Math.min(LONGEST_BLOCK, jobs.length - 1)));
                makespan = reinsert(jobs, random.nextInt(jobs.length - length + 1), length, temperature, random);
                budget.spend(1 + (2L + length) * times.length / SPEED);
                if (makespan < least) {
                    least = makespan;
                    System.arraycopy(jobs, 0, best, 0, jobs.length);
                }
            }
            if (least < offered) {
                dispatcher.dispatch(best, Dispatcher.Rule.SAME_ORDER);
                offered = budget.offer(dispatcher.sequences())[0];
                assert offered == least : "promised " + least + " and gave " + offered;
            }
        }
        return span.to() < 1 || least > makespan ? Permutation.of(jobs, makespan) : Permutation.of(best, least);
    }

    /** Returns the new makespan. */
    private int reinsert(int[] jobs, int from, int length, double temperature, Rng random) {
        int size = jobs.length - length;
        System.arraycopy(jobs, from, block, 0, length);
        System.arraycopy(jobs, 0, rest, 0, from);
        System.arraycopy(jobs, from + length, rest, from, size - from);
        for (int count = Math.min(knownHeads, from); count < size; count++) {
            append(rest[count], heads[count], heads[count + 1]);
        }
        for (int count = Math.min(knownTails, size - from); count < size; count++) {
            prepend(rest[size - 1 - count], tails[count], tails[count + 1]);
        }
        int chosen = from;
        int chosenMakespan = 0;
        double chosenScore = Double.POSITIVE_INFINITY;
        for (int place = 0; place <= size; place++) {
            int makespan = makespan(heads[place], length, tails[size - place]);
            double score = makespan - temperature * Gumbel.draw(random);
            if (score < chosenScore) {
                chosen = place;
                chosenMakespan = makespan;
                chosenScore = score;
            }
        }
        System.arraycopy(rest, 0, jobs, 0, chosen);
        System.arraycopy(block, 0, jobs, chosen, length);
        System.arraycopy(rest, chosen, jobs, chosen + length, size - chosen);
        knownHeads = chosen;
        knownTails = size - chosen;
        return chosenMakespan;
    }

    private int makespan(int[] head, int length, int[] tail) {
        int[] before = head;
        for (int offset = 0; offset < length - 1; offset++) {
            append(block[offset], before, scratch[offset % 2]);
            before = scratch[offset % 2];
        }
        int cell = block[length - 1] * stages;
        int time = before[1];
        int makespan = 0;
        for (int event = 1; event < stages; event++) {
            time = Math.max(time + times[cell + event - 1], before[event + 1]);
            makespan = Math.max(makespan, time + tail[event - 1]);
        }
        return Math.max(makespan, time + times[cell + stages - 1] + tail[stages - 1]);
    }

    /** A job leaves a stage once it is done there and the job before has left the next. */
    private void append(int job, int[] before, int[] after) {
        int cell = job * stages;
        int time = before[1];
        for (int event = 1; event < stages; event++) {
            time = Math.max(time + times[cell + event - 1], before[event + 1]);
            after[event] = time;
        }
        after[stages] = time + times[cell + stages - 1];
    }

    private void prepend(int job, int[] next, int[] own) {
        int cell = job * stages;
        int time = next[stages - 1];
        for (int event = stages - 1; event > 0; event--) {
            time = Math.max(time + times[cell + event], next[event - 1]);
            own[event] = time;
        }
        own[0] = time + times[cell];
    }
}
