package org.hfsworkbench.timing;

/** The setups, changes and faults before each position of a list's trial, and of the kept list. */
final class RunningTotals {
    /** A start that is one mean operation too late counts as so many faults, up to a limit. */
    private static final int FAULTS_AN_OPERATION = 4;

    private static final int MOST_OVERRUN = 1000;

    final long[] setups;
    final int[] changes;
    final int[] faults;
    final long[] keptSetups;
    final int[] keptChanges;
    final int[] keptFaults;

    /** False if all stay 0. */
    final boolean isNeeded;

    private final boolean countsArcs;
    private final OperationGraph graph;
    private final long meanTime;

    RunningTotals(OperationGraph graph, boolean countsArcs) {
        this.graph = graph;
        this.countsArcs = countsArcs;
        isNeeded = countsArcs || graph.hasBans || graph.hasWindows || graph.pushesBack;
        meanTime = graph.instance.rules().meanTime();
        setups = new long[graph.operations + 1];
        changes = new int[setups.length];
        faults = new int[setups.length];
        keptSetups = setups.clone();
        keptChanges = changes.clone();
        keptFaults = faults.clone();
    }

    /** Adds the operation at a position, which has a fault of its own if it {@code waits} too long. */
    void add(int at, int operation, int machine, int from, int setup, long start, boolean waits) {
        if (countsArcs) {
            setups[at + 1] = setups[at] + setup;
            changes[at + 1] = changes[at] + (graph.isChange(machine, from, operation) ? 1 : 0);
        }
        long late = graph.hasWindows ? start - graph.latestStart[operation] : 0;
        faults[at + 1] = faults[at]
                + (waits ? 1 : 0)
                + (graph.hasBans && graph.forbids(machine, from, operation, setup) ? 1 : 0)
                + (late > 0 ? 1 + (int) Math.min(MOST_OVERRUN, FAULTS_AN_OPERATION * late / meanTime) : 0);
    }

    void restore(int at) {
        setups[at] = keptSetups[at];
        changes[at] = keptChanges[at];
        faults[at] = keptFaults[at];
    }

    void keep(int from) {
        System.arraycopy(setups, from, keptSetups, from, setups.length - from);
        System.arraycopy(changes, from, keptChanges, from, setups.length - from);
        System.arraycopy(faults, from, keptFaults, from, setups.length - from);
    }
}
