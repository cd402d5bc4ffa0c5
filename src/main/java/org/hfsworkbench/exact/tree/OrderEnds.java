package org.hfsworkbench.exact.tree;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.bounds.HeadsAndTails;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/**
 * The two ends of a job order, at each depth of a {@link PermutationTree}. The bound is each machine's: the front's end there, the
 * least work of the jobs between, and the back's way to the finish. Allocates nothing.
 */
final class OrderEnds {
    private static final int NONE = -1;

    private final Stage[] stages;
    private final long[] releases;

    /** By stage and job: its processing with its least setup, and its least wait. */
    private final long[][] work;

    private final int[][] leastWait;

    private final State[] states;

    /** What is settled at one depth. */
    private static final class State {
        /** The front from the left, the back from the right, and the free jobs between. */
        final int[] order;

        /** By stage: the front's last job and its end, and the least work that is left. */
        final int[] last;

        final long[] free;
        final long[] left;

        /** By stage: the back's first job, and the least time from its start to the finish. */
        final int[] first;

        final long[] fromStart;

        int frontSize;

        /** The longest path that lies wholly in one end. */
        long closed;

        State(int[] jobs, int stages) {
            order = jobs.clone();
            last = new int[stages];
            free = new long[stages];
            left = new long[stages];
            first = new int[stages];
            fromStart = new long[stages];
        }
    }

    /** By stage: no setup there begins earlier, and no operation ends later before the finish. */
    private final long[] head;

    private final long[] tail;

    OrderEnds(Instance instance) {
        int[] used = IntStream.range(0, instance.stageCount())
                .filter(index -> instance.stage(index).visitors().length > 0)
                .toArray();
        int[] jobs = instance.jobsWithWork();
        HeadsAndTails paths = new HeadsAndTails(instance);
        stages = Arrays.stream(used).mapToObj(instance::stage).toArray(Stage[]::new);
        releases = instance.releases();
        work = new long[used.length][instance.jobCount()];
        leastWait = new int[used.length][instance.jobCount()];
        head = new long[used.length];
        tail = new long[used.length];
        states = Stream.generate(() -> new State(jobs, used.length))
                .limit(jobs.length + 1L)
                .toArray(State[]::new);
        Arrays.fill(head, Long.MAX_VALUE);
        Arrays.fill(tail, Long.MAX_VALUE);
        for (int index = 0; index < used.length; index++) {
            Stage stage = stages[index];
            for (int job : stage.visitors()) {
                work[index][job] = (long) stage.leastSetup(job) + stage.processing(job, 0);
                leastWait[index][job] = StartRule.leastWait(stage, job);
                head[index] = Math.min(head[index], paths.head(used[index], job) - stage.leastSetup(job));
                tail[index] = Math.min(tail[index], paths.tail(used[index], job));
                states[0].left[index] += work[index][job];
            }
            states[0].last[index] = stage.origin(0);
            states[0].free[index] = stage.ready(0);
            states[0].first[index] = NONE;
        }
    }

    int size() {
        return states.length - 1;
    }

    /** One of the jobs that are not yet placed. */
    int free(int depth, int number) {
        return states[depth].order[states[depth].frontSize + number];
    }

    /** Once all are placed. */
    int[] order() {
        return states[size()].order;
    }

    /** Makes the next depth this one with the job at one end. */
    void place(int depth, int job, boolean front) {
        extend(depth, job, front);
        State parent = states[depth];
        int[] order = states[depth + 1].order;
        int target = front ? parent.frontSize : parent.frontSize + size() - depth - 1;
        for (int place = 0; place < order.length; place++) {
            order[place] = parent.order[place] == job ? parent.order[target] : parent.order[place];
        }
        order[target] = job;
        states[depth + 1].frontSize = parent.frontSize + (front ? 1 : 0);
    }

    /** The times of {@link #place} alone. Returns a bound on every order with these ends. */
    long extend(int depth, int job, boolean front) {
        State parent = states[depth];
        State child = states[depth + 1];
        for (int index = 0; index < stages.length; index++) {
            child.last[index] = parent.last[index];
            child.free[index] = parent.free[index];
            child.first[index] = parent.first[index];
            child.fromStart[index] = parent.fromStart[index];
            child.left[index] = parent.left[index] - work[index][job];
        }
        child.closed = Math.max(parent.closed, front ? append(child, job) : prepend(child, job));
        long bound = child.closed;
        for (int index = 0; index < stages.length; index++) {
            int next = child.first[index];
            long onward = next == NONE
                    ? tail[index]
                    : child.fromStart[index] + work[index][next] - stages[index].processing(next, 0);
            bound = Math.max(bound, Math.max(head[index], child.free[index]) + child.left[index] + onward);
        }
        return bound;
    }

    /** Returns the job's end. */
    private long append(State state, int job) {
        long done = releases[job];
        for (int index = 0; index < stages.length; index++) {
            Stage stage = stages[index];
            if (stage.visits(job)) {
                done = StartRule.start(stage, state.last[index], job, state.free[index], done)
                        + stage.processing(job, 0);
                state.last[index] = job;
                state.free[index] = done;
            }
        }
        return done;
    }

    /** Returns the least finish that the job's release allows. Its waits are the least, as its predecessors are not known yet. */
    private long prepend(State state, int job) {
        long onward = 0;
        for (int index = stages.length - 1; index >= 0; index--) {
            Stage stage = stages[index];
            if (stage.visits(job)) {
                int next = state.first[index];
                state.fromStart[index] = stage.processing(job, 0)
                        + Math.max(onward, next == NONE ? 0 : stage.setup(job, next) + state.fromStart[index]);
                state.first[index] = job;
                onward = state.fromStart[index] + leastWait[index][job];
            }
        }
        return releases[job] + onward;
    }
}
