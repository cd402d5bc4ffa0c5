package org.hfsworkbench.heuristic;

import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.timing.Sequences;
import org.jspecify.annotations.Nullable;

/**
 * Turns one job order into a schedule, stage by stage. Each job goes to the machine that completes it first, and the
 * lower index wins a tie. Takes O(jobs x machines) a stage and allocates nothing. For one thread.
 */
@Internal
public final class Dispatcher {
    /** In what order the stages after the first take their jobs. */
    public enum Rule {
        /** By ready time, as in the paper; ties keep the order of the stage before. Suits many machines. */
        BY_ARRIVAL,
        /** In the first stage's order. Suits few machines, and keeps families together. */
        SAME_ORDER,
        /** The job and the machine together: of the next few arrivals, the pair that starts first. Suits long setups. */
        EARLIEST_START
    }

    /** Backwards, the order is the last stage's, and is dispatched from its end. The stage that comes first is packed best. */
    public enum Direction {
        FORWARD,
        BACKWARD
    }

    private static final int LOOK_AHEAD = 8;

    private final Instance instance;
    private final Sequences sequences;
    private final boolean backward;
    private final DispatchState state;
    private final int[] queue;
    private final long[] keys;
    private final int[] scratch;

    public Dispatcher(Instance instance) {
        this(instance, Direction.FORWARD);
    }

    public Dispatcher(Instance instance, Direction direction) {
        this.instance = instance;
        sequences = new Sequences(instance);
        backward = direction == Direction.BACKWARD;
        state = backward ? new BackwardState(instance) : new ForwardState(instance);
        queue = new int[instance.jobCount()];
        keys = new long[instance.jobCount()];
        scratch = new int[instance.jobCount()];
    }

    /** Dispatches an order of all the jobs that have work, and returns the makespan. */
    public long dispatch(int[] order, Rule rule) {
        return dispatch(order, rule, null);
    }

    /** The same by arrival, with each job's machine at the first stage given. */
    public long dispatchFrom(int[] order, int[] firstMachines) {
        return dispatch(order, Rule.BY_ARRIVAL, firstMachines);
    }

    private long dispatch(int[] order, Rule rule, int @Nullable [] firstMachines) {
        state.clear();
        System.arraycopy(order, 0, queue, 0, order.length);
        mirror(queue, order.length);
        long makespan = 0;
        for (int step = 0; step < instance.stageCount(); step++) {
            int index = backward ? instance.stageCount() - 1 - step : step;
            Stage stage = instance.stage(index);
            if (step > 0 && rule != Rule.SAME_ORDER) {
                sortByArrival(stage, order.length);
            }
            int[] visitors = sequences.order(index);
            int count = 0;
            for (int position = 0; count < visitors.length; position++) {
                visitors[count] = queue[position];
                count += stage.visits(queue[position]) ? 1 : 0;
            }
            state.enter(stage);
            dispatchStage(
                    stage,
                    visitors,
                    sequences.machines(index),
                    step > 0 && rule == Rule.EARLIEST_START,
                    step == 0 ? firstMachines : null);
            makespan = Math.max(makespan, state.leave(stage));
            mirror(visitors, count);
        }
        return makespan;
    }

    private void mirror(int[] jobs, int count) {
        for (int position = 0; backward && position < count / 2; position++) {
            int job = jobs[position];
            jobs[position] = jobs[count - 1 - position];
            jobs[count - 1 - position] = job;
        }
    }

    /** The decisions of the last dispatch. The next one overwrites them. */
    public Sequences sequences() {
        return sequences;
    }

    /** Each job's end in the last dispatch, which must have run forwards. The next one overwrites them. */
    public long[] ends() {
        return ((ForwardState) state).done();
    }

    /** When the machines of the stage that was dispatched last finished, on average. */
    public double meanFinish() {
        int machines = instance.stage(backward ? 0 : instance.stageCount() - 1).machineCount();
        long total = 0;
        for (int machine = 0; machine < machines; machine++) {
            total += state.free(machine);
        }
        return (double) total / machines;
    }

    private void dispatchStage(
            Stage stage, int[] visitors, int[] machineOf, boolean lookAhead, int @Nullable [] given) {
        int machines = stage.machineCount();

        for (int position = 0; position < visitors.length; position++) {
            if (lookAhead) {
                bringForwardEarliest(stage, visitors, position);
            }
            int job = visitors[position];
            // The end and the machine share one number, so that choosing is a branch-free minimum.
            long choice = Long.MAX_VALUE;
            for (int machine = 0; machine < machines; machine++) {
                int processing = stage.processing(job, machine);
                if (processing > 0 && (given == null || given[job] == machine)) {
                    long end = state.end(stage, job, machine, processing);
                    choice = Branchless.min(choice, end << Short.SIZE | machine);
                }
            }
            int chosen = (short) choice;
            machineOf[job] = chosen;
            state.run(stage, job, chosen, choice >> Short.SIZE);
        }
    }

    /** Moves to {@code position} the job that can start first on the machine that is free first. */
    private void bringForwardEarliest(Stage stage, int[] visitors, int position) {
        long first = Long.MAX_VALUE;
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            if (stage.mayRun(visitors[position], machine)) {
                first = Branchless.min(first, state.free(machine) << Short.SIZE | machine);
            }
        }
        int machine = (short) first;
        long choice = Long.MAX_VALUE;
        for (int ahead = 0; ahead < LOOK_AHEAD && position + ahead < visitors.length; ahead++) {
            int job = visitors[position + ahead];
            if (stage.mayRun(job, machine)) {
                choice = Branchless.min(choice, state.start(stage, job, machine) << Short.SIZE | ahead);
            }
        }
        int job = visitors[position + (short) choice];
        for (int i = position + (short) choice; i > position; i--) {
            visitors[i] = visitors[i - 1];
        }
        visitors[position] = job;
    }

    /** Jobs that skip the stage are sorted along with the rest, so that the queue stays nearly sorted. */
    private void sortByArrival(Stage stage, int count) {
        for (int position = 0; position < count; position++) {
            int job = queue[position];
            scratch[position] = job;
            keys[position] = state.arrival(stage, job) << Short.SIZE | position;
        }
        NearlySorted.sort(keys, count);
        for (int position = 0; position < count; position++) {
            queue[position] = scratch[(short) keys[position]];
        }
    }
}
