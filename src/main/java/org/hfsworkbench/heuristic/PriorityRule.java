package org.hfsworkbench.heuristic;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.solver.Algorithm;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.Sequences;

/** The paper's three constructive heuristics (section 4.1). Each fixes the first stage's order; ties keep file order. */
@Internal
public enum PriorityRule implements Algorithm {
    /** Johnson's rule on the sums over the first and the second half of the stages. */
    JOHNSON,
    /** Shortest modified time at the first stage first. */
    SPTCH,
    /** Largest slope first: jobs whose times grow along the line. */
    PALMER;

    @Override
    public void improve(Run run) {
        run.offer(sequences(run.instance()));
    }

    /** The heuristic's whole schedule. */
    public Sequences sequences(Instance instance) {
        Dispatcher dispatcher = new Dispatcher(instance);
        dispatcher.dispatch(order(instance), Dispatcher.Rule.BY_ARRIVAL);
        return dispatcher.sequences();
    }

    /** The first stage's order of the jobs that have work. */
    public int[] order(Instance instance) {
        long[] keys = IntStream.range(0, instance.jobCount())
                .mapToLong(job -> key(modifiedTimes(instance, job)))
                .toArray();
        return Arrays.stream(instance.jobsWithWork())
                .boxed()
                .sorted(Comparator.comparingLong(job -> keys[job]))
                .mapToInt(job -> job)
                .toArray();
    }

    /** {@code p + max(lag into the stage, least setup into the job)}, and 0 at a skipped stage. */
    static long[] modifiedTimes(Instance instance, int job) {
        return instance.stages().stream()
                .mapToLong(stage -> stage.visits(job)
                        ? (long) stage.leastProcessing(job) + Math.max(stage.lagBefore(job), stage.leastSetup(job))
                        : 0)
                .toArray();
    }

    private long key(long[] times) {
        int stages = times.length;
        return switch (this) {
            case JOHNSON -> {
                long first = Arrays.stream(times, 0, stages / 2).sum();
                long second = Arrays.stream(times, stages / 2, stages).sum();
                // Set U by rising first sum, then set V by falling second sum.
                yield first < second ? first : Long.MAX_VALUE - second;
            }
            case SPTCH -> times[0];
            case PALMER ->
                -IntStream.rangeClosed(1, stages)
                        .mapToLong(t -> (2L * t - stages - 1) * times[t - 1])
                        .sum();
        };
    }
}
