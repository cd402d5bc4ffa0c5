package org.hfsworkbench.search.goals;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Remainder;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.solver.Valuation;
import org.jspecify.annotations.Nullable;

/** What a {@link Timetable}'s pairs of neighbours on a machine add up to: setups, forbidden changeovers and changes. Allocates nothing. */
final class Neighbours {
    private static final int SETUPS = 0;
    private static final int FORBIDDEN = 1;
    private static final int CHANGES = 2;
    private static final int KINDS = 3;

    /** Whether any of them matters. */
    final boolean count;

    private final Instance instance;
    private final boolean forbids;

    /** Null where changes do not count. */
    private final @Nullable Remainder remainder;

    /** By stage and kind: in the trial, and as last kept. */
    private final long[] sums;

    private final long[] keptSums;
    private final int[] latest;

    Neighbours(Instance instance, Valuation valuation) {
        this.instance = instance;
        forbids = instance.rules().uses(Rules.Rule.FORBIDDEN_CHANGEOVERS);
        remainder = valuation.countsChanges() ? instance.rules().remainder().orElseThrow() : null;
        count = valuation.countsSetups() || forbids || remainder != null;
        sums = new long[KINDS * instance.stageCount()];
        keptSums = sums.clone();
        latest = new int[instance.mostMachines()];
    }

    /** The order may hold jobs that skip the stage. */
    void recount(int index, int[] order, int[] machineOf) {
        Stage stage = instance.stage(index);
        for (int machine = 0; machine < stage.machineCount(); machine++) {
            latest[machine] = stage.origin(machine);
        }
        long setups = 0;
        int forbidden = 0;
        int changes = 0;
        for (int job : order) {
            if (stage.visits(job)) {
                int machine = machineOf[job];
                setups += stage.setup(machine, latest[machine], job);
                forbidden += forbids && stage.forbids(machine, latest[machine], job) ? 1 : 0;
                changes += remainder != null && remainder.changes(index, machine, latest[machine], job) ? 1 : 0;
                latest[machine] = job;
            }
        }
        sums[KINDS * index + SETUPS] = setups;
        sums[KINDS * index + FORBIDDEN] = forbidden;
        sums[KINDS * index + CHANGES] = changes;
    }

    /** Each of these is 0 where none of them matters. */
    long setupTime() {
        return total(SETUPS);
    }

    int forbidden() {
        return (int) total(FORBIDDEN);
    }

    int changes() {
        return (int) total(CHANGES);
    }

    private long total(int kind) {
        long total = 0;
        for (int cell = kind; count && cell < sums.length; cell += KINDS) {
            total += sums[cell];
        }
        return total;
    }

    void keep() {
        System.arraycopy(sums, 0, keptSums, 0, sums.length);
    }

    void undo() {
        System.arraycopy(keptSums, 0, sums, 0, sums.length);
    }
}
