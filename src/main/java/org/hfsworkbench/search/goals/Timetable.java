package org.hfsworkbench.search.goals;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.heuristic.NearlySorted;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.OpenTime;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;
import org.hfsworkbench.solver.Valuation;

/**
 * A plan with its times, and a trial change to it that is then kept or undone. Each stage lists all jobs roughly by time,
 * those that skip it too, and each machine runs its own in that order. So any list is a plan, and a trial is timed only from
 * the first place that it affects. Allocates nothing.
 */
final class Timetable {
    final Stage[] stages;
    final int size;
    final boolean countsEnds;

    /** By stage: the trial's list, and each job's machine. Report a change with {@link #touch}. */
    final int[][] order;

    final int[][] machine;

    /** The same as last kept, and each job's place in that list. */
    final int[][] keptOrder;

    final int[][] keptMachine;
    final int[][] place;

    /** By stage and job: its end before that stage. The row after the last stage has the jobs' ends. */
    private final long[][] done;

    private final long[][] keptDone;

    /** By stage: the places that the trial has changed, and whether it was timed again. */
    private final int[] first;

    private final int[] last;
    private final boolean[] timed;
    private final Neighbours neighbours;
    private final Rules rules;
    private final boolean asksStations;

    /** By stage: the jobs whose starts a plan under way limits. */
    private final int[][] limited;

    private final Sequences sequences;
    private final int[] latest;
    private final long[] free;
    private final long[] closing;
    private final long[] keys;
    private long work;

    Timetable(Instance instance, Valuation valuation) {
        stages = instance.stages().toArray(Stage[]::new);
        int[] jobs = instance.jobsWithWork();
        size = jobs.length;
        order = Stream.generate(jobs::clone).limit(stages.length).toArray(int[][]::new);
        keptOrder = new int[stages.length][size];
        machine = new int[stages.length][instance.jobCount()];
        keptMachine = new int[stages.length][instance.jobCount()];
        place = new int[stages.length + 1][instance.jobCount()];
        done = Stream.generate(instance::releases).limit(stages.length + 1L).toArray(long[][]::new);
        keptDone = new long[stages.length + 1][instance.jobCount()];
        first = new int[stages.length];
        last = new int[stages.length];
        timed = new boolean[stages.length];
        neighbours = new Neighbours(instance, valuation);
        rules = instance.rules();
        asksStations = rules.uses(Rules.Rule.CLOSED_TIME) || rules.uses(Rules.Rule.REPLANNING);
        limited = IntStream.range(0, stages.length)
                .mapToObj(index -> Arrays.stream(stages[index].visitors())
                        .filter(job -> rules.latest(index, job) < OpenTime.NEVER)
                        .toArray())
                .toArray(int[][]::new);

        countsEnds = valuation.countsEnds() || asksStations || rules.uses(Rules.Rule.DEADLINES);

        sequences = new Sequences(instance);
        latest = new int[instance.mostMachines()];
        free = new long[instance.mostMachines()];
        closing = new long[free.length];
        keys = new long[size];
    }

    void load(Sequences plan) {
        for (int index = 0; index < stages.length; index++) {
            int[] visitors = plan.order(index);
            int count = visitors.length;
            for (int job : order[index]) {
                if (!stages[index].visits(job)) {
                    keptOrder[index][count++] = job;
                }
            }
            System.arraycopy(visitors, 0, keptOrder[index], 0, visitors.length);
            System.arraycopy(keptOrder[index], 0, order[index], 0, size);
            System.arraycopy(plan.machines(index), 0, machine[index], 0, machine[index].length);
            timeStage(index, 0);
            timed[index] = true;
            neighbours.recount(index, order[index], machine[index]);
        }
        tidy();
    }

    /** Sorts the lists by time, so that neighbours in them are neighbours in the schedule. The plan stays the same. */
    private void tidy() {
        for (int index = 0; index < stages.length; index++) {
            for (int position = 0; position < size; position++) {
                int job = order[index][position];
                keys[position] =
                        ((done[index + 1][job] - stages[index].processing(job, machine[index][job]) / 2) << Short.SIZE)
                                | job;
            }
            NearlySorted.sort(keys, size);
            for (int position = 0; position < size; position++) {
                order[index][position] = (short) keys[position];
            }
            first[index] = 0;
            last[index] = size - 1;
        }
        keep();
    }

    /** The plan with the trial, if there is one. The next call overwrites it. */
    Sequences sequences() {
        for (int index = 0; index < stages.length; index++) {
            int count = 0;
            for (int job : order[index]) {
                if (stages[index].visits(job)) {
                    sequences.order(index)[count++] = job;
                }
            }
            System.arraycopy(machine[index], 0, sequences.machines(index), 0, machine[index].length);
        }
        return sequences;
    }

    /** Notes that a stage's list, or the machines of its jobs, changed between two places. Once for each stage and trial. */
    void touch(int index, int from, int to) {
        first[index] = from;
        last[index] = to;
    }

    /** Brings the ends and the setups up to date with the trial. */
    void time() {
        int from = size;
        work = stages.length;
        for (int index = 0; index < stages.length; index++) {
            from = Math.min(from, first[index]);
            timed[index] = countsEnds && from < size;
            if (timed[index]) {
                work += size - from;
                from = timeStage(index, from);
            }
            if (neighbours.count && first[index] < size) {
                work += size;
                neighbours.recount(index, order[index], machine[index]);
            }
        }
    }

    /** Returns the first place at the next stage whose job now arrives at another time. */
    private int timeStage(int index, int from) {
        Stage stage = stages[index];
        resume(index, from);
        if (asksStations) {
            return timeInOpenTime(index, from);
        }
        if (stage.machineCount() == 1) {
            return timeMachine(index, from);
        }
        int[] jobs = order[index];
        int[] machineOf = machine[index];
        int[] nextPlace = place[index + 1];
        long[] before = done[index];
        long[] after = done[index + 1];
        int affected = size;
        for (int position = from; position < size; position++) {
            int job = jobs[position];
            int chosen = machineOf[job];
            int processing = stage.processing(job, chosen);
            long end = before[job];
            if (processing > 0) {
                end = StartRule.start(stage.on(chosen), latest[chosen], job, free[chosen], end) + processing;
                free[chosen] = end;
                latest[chosen] = job;
            }
            affected = Math.min(affected, nextPlace[job] | unchanged(end, after[job]));
            after[job] = end;
        }
        return affected;
    }

    /** The same for one machine, whose state then stays in registers. */
    private int timeMachine(int index, int from) {
        Stage stage = stages[index];
        int[] jobs = order[index];
        int[] nextPlace = place[index + 1];
        long[] before = done[index];
        long[] after = done[index + 1];
        boolean hasSetups = stage.hasSetups();
        int previous = latest[0];
        long clock = free[0];
        int affected = size;
        for (int position = from; position < size; position++) {
            int job = jobs[position];
            int processing = stage.processing(job, 0);
            long end = before[job];
            if (processing > 0) {
                end = (hasSetups
                                ? StartRule.start(stage, previous, job, clock, end)
                                : StartRule.startWithoutSetup(stage, job, clock, end))
                        + processing;
                clock = end;
                previous = job;
            }
            affected = Math.min(affected, nextPlace[job] | unchanged(end, after[job]));
            after[job] = end;
        }
        return affected;
    }

    /** The same under closed time. The station is asked only for a machine's first operation, one that is held, and one that runs past its machine's open stretch. */
    private int timeInOpenTime(int index, int from) {
        Stage stage = stages[index];
        int[] nextPlace = place[index + 1];
        long[] after = done[index + 1];
        Arrays.fill(closing, 0);
        boolean holds = limited[index].length > 0;
        int affected = size;
        for (int position = from; position < size; position++) {
            int job = order[index][position];
            int chosen = machine[index][job];
            int processing = stage.processing(job, chosen);
            long end = done[index][job];
            if (processing > 0) {
                end = StartRule.start(stage.on(chosen), latest[chosen], job, free[chosen], end) + processing;
                if (end > closing[chosen] || (holds && rules.latest(index, job) < OpenTime.NEVER)) {
                    end = rules.end(index, chosen, latest[chosen], job, free[chosen], done[index][job]);
                    closing[chosen] = Math.min(
                            rules.horizon(), rules.station(index, chosen).open().closing(end));
                }
                free[chosen] = end;
                latest[chosen] = job;
            }
            affected = Math.min(affected, nextPlace[job] | unchanged(end, after[job]));
            after[job] = end;
        }
        return affected;
    }

    /** Without a branch: a bit above every place if the two are equal, and otherwise 0. */
    private static int unchanged(long end, long former) {
        return (int) (((end ^ former) - 1) >>> (Long.SIZE - 1)) << Short.SIZE;
    }

    /** Finds each machine's last job before a place. */
    private void resume(int index, int from) {
        Stage stage = stages[index];
        int unseen = stage.machineCount();
        for (int each = 0; each < unseen; each++) {
            latest[each] = stage.origin(each);
            free[each] = stage.ready(each);
        }
        for (int position = from - 1; position >= 0 && unseen > 0; position--) {
            int job = order[index][position];
            int chosen = machine[index][job];
            if (latest[chosen] == stage.origin(chosen) && stage.visits(job)) {
                latest[chosen] = job;
                free[chosen] = done[index + 1][job];
                unseen--;
            }
        }
    }

    int faults() {
        int sum = neighbours.forbidden();
        for (int index = 0; asksStations && index < stages.length; index++) {
            for (int job : limited[index]) {
                sum += overrun(index, job);
            }
        }
        return sum;
    }

    /** How many faults it counts for that the operation starts after its window. */
    int overrun(int index, int job) {
        long end = done[index + 1][job];
        return end - stages[index].processing(job, machine[index][job]) <= rules.latest(index, job)
                ? 0
                : rules.overrun(
                        index, job, rules.station(index, machine[index][job]).startOf(job, end));
    }

    int changes() {
        return neighbours.changes();
    }

    /** In the kept plan, if nothing pauses it. */
    long start(int index, int job) {
        return keptDone[index + 1][job] - stages[index].processing(job, keptMachine[index][job]);
    }

    /** By job. The array is live. */
    long[] ends() {
        return done[stages.length];
    }

    long setupTime() {
        return neighbours.setupTime();
    }

    /** Of the last {@link #time}, in operations. */
    long work() {
        return work;
    }

    void keep() {
        for (int index = 0; index < stages.length; index++) {
            for (int position = first[index]; position <= last[index]; position++) {
                place[index][order[index][position]] = position;
            }
        }
        settle(order, keptOrder, machine, keptMachine, done, keptDone);
        neighbours.keep();
    }

    void undo() {
        settle(keptOrder, order, keptMachine, machine, keptDone, done);
        neighbours.undo();
    }

    /** Copies what the trial changed from one side to the other. */
    private void settle(
            int[][] orders, int[][] toOrders, int[][] machines, int[][] toMachines, long[][] ends, long[][] toEnds) {
        for (int index = 0; index < stages.length; index++) {
            for (int position = first[index]; position <= last[index]; position++) {
                int job = orders[index][position];
                toOrders[index][position] = job;
                toMachines[index][job] = machines[index][job];
            }
            if (timed[index]) {
                System.arraycopy(ends[index + 1], 0, toEnds[index + 1], 0, ends[index].length);
            }
            first[index] = size;
            last[index] = -1;
            timed[index] = false;
        }
    }
}
