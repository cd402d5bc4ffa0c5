package org.hfsworkbench.timing;

/** Chooses the machine that ends an operation first. It prefers one that breaks no rule, and then one that needs no push, or the smallest. */
final class MachineChoice {
    /** What a choice weighs: the end, the time that the machine is held, and its idle time, which only breaks ties. */
    private static final int END = 64;

    private static final int HELD = 5;

    private static final long PUSHES = 1L << 56;
    private static final long BREAKS = 1L << 58;

    private final OperationGraph graph;
    private final Placement placement;
    private final LastNodes last;

    MachineChoice(OperationGraph graph, Placement placement, LastNodes last) {
        this.graph = graph;
        this.placement = placement;
        this.last = last;
    }

    /** {@code leaves} has each node's end in open time; the rest is as for {@link Placement#place}. */
    int of(int operation, long[] leaves, long done, long leastEnd) {
        int[] machines = graph.machinesOf[operation];
        long maxLag = graph.maxLag[operation];
        int chosen = machines[0];
        long best = Long.MAX_VALUE;
        for (int i = 0; machines.length > 1 && i < machines.length; i++) {
            int machine = machines[i];
            int before = last.on(machine);
            placement.place(operation, machine, before, leaves[before], done, leastEnd);
            long start = placement.start(machine);
            boolean waits = start - done > maxLag;
            boolean breaks = placement.end > graph.horizon
                    || graph.forbids(machine, before, operation, placement.setup)
                    || (waits && placement.leastWait(operation, machine, before) > maxLag);
            long key = (breaks ? BREAKS : 0)
                    + (waits ? PUSHES + END * start : END * placement.end)
                    + HELD * (placement.openEnd - placement.openStart + placement.setup)
                    + (graph.isPrivate[machine] ? 0 : placement.openStart - leaves[before]);
            chosen = key < best ? machine : chosen;
            best = Math.min(best, key);
        }
        return chosen;
    }
}
