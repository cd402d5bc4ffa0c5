package org.hfsworkbench.search.goals;

import java.util.Arrays;
import java.util.stream.Stream;
import org.hfsworkbench.heuristic.NearlySorted;
import org.hfsworkbench.problem.Instance;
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

    /** By stage: the places that the trial has changed, the first that was timed again, and the sum of the setups. */
    private final int[] first;

    private final int[] last;
    private final boolean[] timed;
    private final long[] setups;
    private final long[] keptSetups;

    private final boolean countsSetups;
    private final Rules rules;
    private final boolean hasClosedTime;
    private final boolean forbids;

    /** By stage: how many forbidden changeovers it has. */
    private final int[] faults;

    private final int[] keptFaults;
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
        setups = new long[stages.length];
        keptSetups = new long[stages.length];
        rules = instance.rules();
        hasClosedTime = rules.uses(Rules.Rule.CLOSED_TIME);
        forbids = rules.uses(Rules.Rule.FORBIDDEN_CHANGEOVERS);
        faults = new int[stages.length];
        keptFaults = new int[stages.length];
        countsEnds = valuation.countsEnds() || hasClosedTime || rules.uses(Rules.Rule.DEADLINES);
        countsSetups = valuation.countsSetups() || forbids;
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
            setups[index] = setupsAt(index);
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
            if (countsSetups && first[index] < size) {
                work += size;
                setups[index] = setupsAt(index);
            }
        }
    }

    /** Returns the first place at the next stage whose job now arrives at another time. */
    private int timeStage(int index, int from) {
        Stage stage = stages[index];
        resume(index, from);
        if (hasClosedTime) {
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

    /** The same under closed time. The calendar is asked only when an operation runs past the stretch that its machine was in. */
    private int timeInOpenTime(int index, int from) {
        Stage stage = stages[index];
        int[] nextPlace = place[index + 1];
        long[] after = done[index + 1];
        Arrays.fill(closing, 0);
        int affected = size;
        for (int position = from; position < size; position++) {
            int job = order[index][position];
            int chosen = machine[index][job];
            int processing = stage.processing(job, chosen);
            long end = done[index][job];
            if (processing > 0) {
                end = StartRule.start(stage.on(chosen), latest[chosen], job, free[chosen], end) + processing;
                if (end > closing[chosen]) {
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

    /** Counts the stage's forbidden changeovers on the way. */
    private long setupsAt(int index) {
        Stage stage = stages[index];
        resume(index, 0);
        long sum = 0;
        faults[index] = 0;
        for (int job : order[index]) {
            if (stage.visits(job)) {
                int chosen = machine[index][job];
                sum += stage.setup(chosen, latest[chosen], job);
                faults[index] += forbids && stage.forbids(chosen, latest[chosen], job) ? 1 : 0;
                latest[chosen] = job;
            }
        }
        return sum;
    }

    int faults() {
        int sum = 0;
        for (int index = 0; forbids && index < stages.length; index++) {
            sum += faults[index];
        }
        return sum;
    }

    /** By job. The array is live. */
    long[] ends() {
        return done[stages.length];
    }

    long setupTime() {
        long sum = 0;
        for (int index = 0; countsSetups && index < stages.length; index++) {
            sum += setups[index];
        }
        return sum;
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
        System.arraycopy(setups, 0, keptSetups, 0, setups.length);
        System.arraycopy(faults, 0, keptFaults, 0, faults.length);
    }

    void undo() {
        settle(keptOrder, order, keptMachine, machine, keptDone, done);
        System.arraycopy(keptSetups, 0, setups, 0, setups.length);
        System.arraycopy(keptFaults, 0, faults, 0, faults.length);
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
