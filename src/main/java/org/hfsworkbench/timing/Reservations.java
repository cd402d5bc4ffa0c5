package org.hfsworkbench.timing;

import java.util.Arrays;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Remainder;

/**
 * The resources that a {@link Timer}'s operations hold. Those before the beginning of a trial are recalled from the kept
 * solution only as far back in time as the trial looks. For one thread.
 */
final class Reservations {
    /** By operation, in the trial and in the kept solution. One with no needs has its start for both. */
    final long[] setupStart;

    final long[] keptSetupStart;
    private final long[] setupEnd;
    private final long[] keptSetupEnd;

    /** By position of the kept list: the last end before it. */
    private final long[] endsBy;

    private final Timer timer;
    private final OperationGraph graph;
    private final ResourcePlacement resources;

    /** The kept operations before this position are not reserved. */
    private int recalled;

    Reservations(Timer timer, ResourcePlacement resources) {
        this.timer = timer;
        this.resources = resources;
        graph = timer.graph;
        setupStart = new long[graph.operations];
        keptSetupStart = new long[graph.operations];
        setupEnd = new long[graph.operations];
        keptSetupEnd = new long[graph.operations];
        endsBy = new long[graph.operations + 1];
        resources.recall = this::recall;
    }

    void begin(int position) {
        recalled = position;
        resources.clear();
        resources.reservedUntil = endsBy[position];
    }

    private void recall(long moment) {
        while (endsBy[recalled] > moment) {
            int each = timer.list.keptOrder[--recalled];
            resources.reserve(
                    each,
                    timer.list.keptMachine[each],
                    keptSetupStart[each],
                    keptSetupEnd[each],
                    timer.keptStart[each],
                    timer.keptEnd[each],
                    1);
        }
    }

    /** For the operation that was placed last, once the timer has its times. */
    void take(int operation) {
        setupStart[operation] = resources.setupStart;
        setupEnd[operation] = resources.setupEnd;
        reserve(operation, 1);
    }

    void giveBack(int operation) {
        reserve(operation, -1);
    }

    private void reserve(int operation, int sign) {
        resources.reserve(
                operation,
                timer.list.machine[operation],
                setupStart[operation],
                setupEnd[operation],
                timer.start[operation],
                timer.end[operation],
                sign);
    }

    void keep(int from) {
        for (int at = from; at < graph.operations; at++) {
            int operation = timer.list.order[at];
            keptSetupStart[operation] = setupStart[operation];
            keptSetupEnd[operation] = setupEnd[operation];
            endsBy[at + 1] = Math.max(endsBy[at], timer.end[operation]);
        }
    }

    /** After a whole solution is timed: moves each setup as near to its processing as its crew allows, so no tool is mounted early for nothing. One that has begun stays. */
    void postponeSetups(boolean keepsOrder) {
        long[] nextSetup = new long[graph.requirements.users.length];
        Arrays.fill(nextSetup, Calendar.NEVER);
        long now = graph.instance.rules().remainder().map(Remainder::now).orElse(0L);
        int[] inTurn = new Solution(timer.list.order, timer.list.machine)
                .sortedBy(setupStart)
                .order();
        for (int at = inTurn.length - 1; at >= 0; at--) {
            int operation = inTurn[at];
            int machine = timer.list.machine[operation];
            Requirement need = graph.requirements.of(operation, machine);
            if (need.crew().length > 0
                    && setupStart[operation] < setupEnd[operation]
                    && setupStart[operation] >= now
                    && timer.end[operation] <= graph.horizon) {
                TabulatedCalendar open = need.openForSetup()[graph.withinCentre(machine)];
                long by = keepsOrder
                        ? Math.min(timer.start[operation], nextSetup[need.crew()[0]])
                        : timer.start[operation];
                giveBack(operation);
                resources.placeLatestSetup(
                        need,
                        machine,
                        open.upTo(setupEnd[operation]) - open.upTo(setupStart[operation]),
                        Math.max(by, setupEnd[operation]));
                take(operation);
                nextSetup[need.crew()[0]] =
                        graph.requirements.isUnary(need.crew()[0]) ? setupStart[operation] : Calendar.NEVER;
            }
        }
    }
}
