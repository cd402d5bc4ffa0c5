package org.hfsworkbench.exact.tree;

import java.util.function.BooleanSupplier;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/**
 * The first jobs of one stage's machines, as far as a {@link TreeSearch} has chosen them, and the question whether the stage
 * alone can still meet the target. Jobs are the bits of its {@link SubsetTable}.
 */
final class PartialStage {
    /** In place of a job: the machine takes no more. */
    static final int CLOSED = Integer.MAX_VALUE;

    private final SubsetTable table;
    private final Stage stage;
    private final BooleanSupplier proceed;

    /** By machine and position: the chosen job and its end. */
    private final int[][] chosen;

    private final long[][] ends;
    private final int[] count;
    private int unplaced;

    /** By job: the earliest end of its previous operation. */
    final long[] doneBefore;

    PartialStage(SubsetTable table, int jobCount, BooleanSupplier proceed) {
        this.table = table;
        this.proceed = proceed;
        stage = table.stage;
        chosen = new int[table.machines()][table.jobs.length + 1];
        ends = new long[table.machines()][table.jobs.length + 1];
        count = new int[table.machines()];
        unplaced = table.all;
        doneBefore = new long[jobCount];
    }

    int unplaced() {
        return unplaced;
    }

    /** The machine that is free first of those that are not closed, or -1. */
    int earliestMachine() {
        int earliest = -1;
        for (int machine = 0; machine < count.length; machine++) {
            if (last(machine) != CLOSED && (earliest < 0 || free(machine) < free(earliest))) {
                earliest = machine;
            }
        }
        return earliest;
    }

    /** Gives the machine a next job or closes it, and returns true, unless that is barred. */
    boolean push(int machine, int bit) {
        // Identical machines can be renumbered, so their first jobs rise.
        if (table.identical && count[machine] == 0 && machine > 0 && bit < chosen[machine - 1][0]) {
            return false;
        }
        if (bit != CLOSED) {
            long end = end(machine, last(machine), bit, free(machine));
            if (end < 0) {
                return false;
            }
            ends[machine][count[machine]] = end;
            unplaced ^= 1 << bit;
        }
        chosen[machine][count[machine]++] = bit;
        return true;
    }

    void pop(int machine) {
        int bit = chosen[machine][--count[machine]];
        unplaced |= bit == CLOSED ? 0 : 1 << bit;
    }

    private int last(int machine) {
        return count[machine] == 0 ? table.jobs.length : chosen[machine][count[machine] - 1];
    }

    private long free(int machine) {
        return count[machine] == 0 ? stage.ready(machine) : ends[machine][count[machine] - 1];
    }

    /** -1 if the machine may not run the job. */
    private long end(int machine, int last, int bit, long free) {
        int job = table.jobs[bit];
        int processing = stage.processing(job, machine);
        return processing == 0
                ? -1
                : StartRule.start(stage, table.predecessor(machine, last), job, free, doneBefore[job]) + processing;
    }

    /** Writes out how early each job can be past this stage. That is exact for those that are placed. */
    void passOn(long[] done) {
        System.arraycopy(doneBefore, 0, done, 0, done.length);
        int earliest = earliestMachine();
        for (int rest = earliest < 0 ? 0 : unplaced; rest != 0; rest &= rest - 1) {
            int bit = Integer.numberOfTrailingZeros(rest);
            done[table.jobs[bit]] = table.earliestEnd(bit, free(earliest), doneBefore[table.jobs[bit]]);
        }
        for (int machine = 0; machine < count.length; machine++) {
            for (int position = 0; position < count[machine] && chosen[machine][position] != CLOSED; position++) {
                done[table.jobs[chosen[machine][position]]] = ends[machine][position];
            }
        }
    }

    void writeTo(int[] order, int[] machines) {
        int filled = 0;
        for (int machine = 0; machine < count.length; machine++) {
            for (int position = 0; position < count[machine] && chosen[machine][position] != CLOSED; position++) {
                order[filled] = table.jobs[chosen[machine][position]];
                machines[order[filled++]] = machine;
            }
        }
    }

    /** Whether the rest of the jobs can follow so that each ends by its deadline. */
    boolean canFinish() {
        return canFinishFrom(0, table.all);
    }

    /** Fills the machines one after another, as the table does. {@code left} includes the jobs chosen for these machines. */
    private boolean canFinishFrom(int machine, int left) {
        int rest = left;
        for (int position = 0; position < count[machine]; position++) {
            int bit = chosen[machine][position];
            if (bit == CLOSED) {
                return canClose(machine, rest);
            }
            if (ends[machine][position] > table.latestEnd(machine, rest, bit)) {
                return false;
            }
            rest ^= 1 << bit;
        }
        // An empty machine may be asked to hold the lowest job that is left, if the later ones are its twins.
        int owed = table.identical && count[machine] == 0 ? Integer.lowestOneBit(left) : 0;
        return canExtend(machine, rest, owed, last(machine), free(machine));
    }

    private boolean canExtend(int machine, int left, int owed, int last, long free) {
        for (int rest = left & unplaced; rest != 0 && proceed.getAsBoolean(); rest &= rest - 1) {
            int bit = Integer.numberOfTrailingZeros(rest);
            long end = end(machine, last, bit, free);
            if (end >= 0
                    && end <= table.latestEnd(machine, left, bit)
                    && canExtend(machine, left ^ (1 << bit), owed, bit, end)) {
                return true;
            }
        }
        return (left & owed) == 0 && canClose(machine, left);
    }

    private boolean canClose(int machine, int left) {
        return left == 0 || (table.fits(machine + 1, left) && canFinishFrom(machine + 1, left));
    }
}
