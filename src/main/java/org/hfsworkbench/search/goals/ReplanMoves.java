package org.hfsworkbench.search.goals;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Remainder;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Stage;

/**
 * {@link Moves} for a plan under way. A few of its operations are unsettled: new, changed, or late for a hold or a deadline. Many
 * draws go to those, and some put one back where the plan had it. Allocates nothing.
 */
final class ReplanMoves {
    private static final int PERCENT_INSERTED = 15;
    private static final int PERCENT_URGENT = 10;
    private static final int PERCENT_CHANGED = 15;
    private static final int PERCENT_PUT_BACK = 25;
    private static final int PERCENT_FAR = 40;
    private static final int NEARBY = 3;
    private static final int LONGEST_RUN = 24;

    private final Instance instance;
    private final Remainder remainder;
    private final Timetable table;
    private final Moves moves;
    private final boolean putsBack;
    private final boolean insertsOnly;

    /** Each as its job times the stages, plus its stage. */
    private final int[] urgent;

    private final int[] changed;
    private int urgentCount;
    private int changedCount;
    private final int[] latest;
    private final int[] run = new int[LONGEST_RUN];
    private final boolean[] inRun;

    /** With {@code insertsOnly}, only the urgent operations move, as long as there are any. */
    ReplanMoves(Instance instance, Timetable table, Moves moves, boolean insertsOnly) {
        this.insertsOnly = insertsOnly;
        this.instance = instance;
        remainder = instance.rules().remainder().orElseThrow();
        this.table = table;
        this.moves = moves;
        putsBack = instance.goals().countsChanges();
        urgent = new int[instance.operationCount()];
        changed = new int[urgent.length];
        latest = new int[instance.mostMachines()];
        inRun = new boolean[instance.jobCount()];
    }

    /** Finds the unsettled operations of the kept plan again. */
    void refresh() {
        urgentCount = 0;
        changedCount = 0;
        for (int index = 0; index < table.stages.length; index++) {
            Stage stage = table.stages[index];
            for (int machine = 0; machine < stage.machineCount(); machine++) {
                latest[machine] = stage.origin(machine);
            }
            for (int job : table.keptOrder[index]) {
                int machine = table.keptMachine[index][job];
                if (stage.visits(job)) {
                    note(index, machine, latest[machine], job);
                    latest[machine] = job;
                }
            }
        }
    }

    private void note(int index, int machine, int from, int job) {
        if (remainder.formerMachine(index, job) == Remainder.NONE
                || table.overrun(index, job) > 0
                || table.ends()[job] > instance.deadline(job).orElse(Long.MAX_VALUE)
                || table.stages[index].forbids(machine, from, job)) {
            urgent[urgentCount++] = job * table.stages.length + index;
        }
        if (putsBack && remainder.changes(index, machine, from, job)) {
            changed[changedCount++] = job * table.stages.length + index;
        }
    }

    void draw(Rng random) {
        int kind = random.nextInt(100);
        int stages = table.stages.length;
        if (urgentCount > 0 && (insertsOnly || kind < PERCENT_INSERTED)) {
            int operation = urgent[random.nextInt(urgentCount)];
            insert(operation % stages, operation / stages, random);
        } else if (kind < PERCENT_INSERTED + PERCENT_URGENT && urgentCount > 0) {
            int operation = urgent[random.nextInt(urgentCount)];
            moves.drawAt(operation % stages, table.place[operation % stages][operation / stages], PERCENT_FAR, random);
        } else if (kind >= 100 - PERCENT_CHANGED - PERCENT_PUT_BACK && changedCount > 0) {
            int operation = changed[random.nextInt(changedCount)];
            if (kind >= 100 - PERCENT_PUT_BACK) {
                putBack(operation % stages, operation / stages, random);
            } else {
                moves.drawAt(operation % stages, table.place[operation % stages][operation / stages], 0, random);
            }
        } else {
            moves.draw(random);
        }
    }

    /**
     * The job goes elsewhere, and no other does. At later stages it either stays beside the same neighbour, or passes whatever is waiting
     * when it arrives.
     */
    private void insert(int index, int job, Rng random) {
        int scope = random.nextInt(3);
        int first = scope == 0 ? 0 : index;
        int reach = random.nextInt(100) < PERCENT_FAR
                ? table.size
                : 1 + random.nextInt(NEARBY * table.stages[first].machineCount());
        int from = Math.max(0, table.place[first][job] - reach);
        int place = from + random.nextInt(Math.min(table.size, table.place[first][job] + reach) - from + 1);
        int neighbour = table.keptOrder[first][Math.min(place, table.size - 1)];
        boolean passes = random.nextInt(2) == 0;
        long arrival = 0;
        for (int at = first; at < (scope == 2 ? first + 1 : table.stages.length); at++) {
            Stage stage = table.stages[at];
            if (at > first) {
                place = passes
                        ? firstFrom(at, arrival + stage.lagBefore(job)) + random.nextInt(stage.machineCount())
                        : table.place[at][neighbour];
            }
            int next = table.keptOrder[at][Math.min(place, table.size - 1)];
            int machine = random.nextInt(2) == 0 ? table.keptMachine[at][next] : random.nextInt(stage.machineCount());
            machine = stage.mayRun(job, machine) ? machine : table.keptMachine[at][job];
            arrival = stage.visits(job)
                    ? Math.max(arrival + stage.lagBefore(job), table.start(at, next)) + stage.processing(job, machine)
                    : arrival;
            run[0] = job;
            inRun[job] = true;
            moveRun(at, 1, machine, Math.min(place, table.size));
        }
    }

    /** The first place of a stage's list whose job starts no sooner. The list is sorted only roughly, which is enough. */
    private int firstFrom(int index, long moment) {
        int low = 0;
        for (int high = table.size; low < high; ) {
            int middle = (low + high) >>> 1;
            if (table.start(index, table.keptOrder[index][middle]) < moment) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** At one stage, at all, or from that one on or up to it. */
    private void putBack(int index, int job, Rng random) {
        int length = random.nextInt(2) == 0 ? LONGEST_RUN : 1 + random.nextInt(3);
        int first = random.nextInt(2) == 0 ? 0 : index;
        int last = random.nextInt(2) == 0 ? table.stages.length - 1 : index;
        for (int at = first; at <= last; at++) {
            int machine = remainder.formerMachine(at, job);
            if (machine != Remainder.NONE && table.stages[at].mayRun(job, machine)) {
                putBack(at, job, machine, length);
            }
        }
    }

    /** The job goes to its former machine with those that still follow it as in the plan, and behind its former predecessor if that is there. */
    private void putBack(int index, int job, int machine, int mostJobs) {
        int from = remainder.formerFrom(index, job);
        int length = takeRun(index, job, machine, mostJobs);
        boolean follows = from != Remainder.NONE
                && from < inRun.length
                && table.keptMachine[index][from] == machine
                && !inRun[from];
        moveRun(
                index,
                length,
                machine,
                follows ? table.place[index][from] + 1 : from >= inRun.length ? 0 : table.place[index][job]);
    }

    /** The run goes to a machine, and before the job at a place of the list. */
    private void moveRun(int index, int length, int machine, int target) {
        int[] kept = table.keptOrder[index];
        int first = Math.min(target, table.place[index][run[0]]);
        int last = Math.max(target - 1, table.place[index][run[length - 1]]);
        int filled = first;
        for (int position = first; position <= last + 1; position++) {
            if (position == target) {
                System.arraycopy(run, 0, table.order[index], filled, length);
                filled += length;
            }
            if (position <= last && !inRun[kept[position]]) {
                table.order[index][filled++] = kept[position];
            }
        }
        for (int i = 0; i < length; i++) {
            table.machine[index][run[i]] = machine;
            inRun[run[i]] = false;
        }
        table.touch(index, first, last);
    }

    private int takeRun(int index, int job, int machine, int mostJobs) {
        int length = 0;
        for (int position = table.place[index][job]; position < table.size && length < mostJobs; position++) {
            int other = table.keptOrder[index][position];
            if (table.stages[index].visits(other) && table.keptMachine[index][other] == table.keptMachine[index][job]) {
                if (length > 0
                        && (remainder.changes(index, machine, run[length - 1], other)
                                || !table.stages[index].mayRun(other, machine))) {
                    break;
                }
                run[length++] = other;
                inRun[other] = true;
            }
        }
        return length;
    }
}
