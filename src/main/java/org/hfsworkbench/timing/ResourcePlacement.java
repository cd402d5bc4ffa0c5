package org.hfsworkbench.timing;

import java.util.function.LongConsumer;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.SharedResources;

/**
 * The part of a {@link Placement} that waits for resources. The setup and then the processing each take the first gap
 * that the reservations so far leave them. Each call overwrites the fields. For one thread.
 */
final class ResourcePlacement {
    private static final long FITS = ResourceProfile.FITS;

    /** Moments. The start is {@link Calendar#NEVER} if the operation fits nowhere. With no setup, all but the end are the same. */
    long setupStart;

    long setupEnd;
    long start;
    long end;

    /** Is told how far back a placement looks, and reserves what is missing from there on. */
    LongConsumer recall = moment -> {};

    /** No reservation ends later, whether it is recalled or not. */
    long reservedUntil;

    /** Whether the users of a single unit take it in the order of their placements, instead of filling gaps. */
    boolean keepsOrder;

    private final OperationGraph graph;
    private final Requirements requirements;
    private final ResourceProfile[] profiles;

    /** The resources that have reservations. */
    private final int[] inUse;

    private final boolean[] isInUse;
    private int inUseCount;

    /** By resource, if it {@link #keepsOrder}: when its last setup and its last processing started. */
    private final long[] lastSetup;

    private final long[] lastStart;

    /** Of the last {@link #shortUntil} that found a shortage: its first moment. */
    private long shortFrom;

    ResourcePlacement(OperationGraph graph) {
        this.graph = graph;
        requirements = graph.requirements;
        SharedResources resources = graph.instance.rules().resources();
        profiles = IntStream.range(0, resources.all().size())
                .mapToObj(resources::availability)
                .map(ResourceProfile::new)
                .toArray(ResourceProfile[]::new);
        inUse = new int[profiles.length];
        isInUse = new boolean[profiles.length];
        lastSetup = new long[profiles.length];
        lastStart = new long[profiles.length];
    }

    void clear() {
        while (inUseCount > 0) {
            int resource = inUse[--inUseCount];
            profiles[resource].clear();
            isInUse[resource] = false;
        }
    }

    /** {@code setupFrom} and {@code from} are the first moments that the other rules allow for the setup and the processing. */
    void place(Requirement need, int machine, int setup, int time, long setupFrom, long from) {
        if (keepsOrder) {
            placeInGap(
                    need,
                    machine,
                    setup,
                    time,
                    inTurn(need.crew(), lastSetup, setup > 0 ? setupFrom : 0),
                    inTurn(need.tools(), lastStart, inTurn(need.working(), lastStart, from)));
        } else {
            placeInGap(need, machine, setup, time, setupFrom, from);
        }
    }

    private long inTurn(int[] needs, long[] last, long from) {
        long moment = from;
        for (int at = 0; at < needs.length; at += 2) {
            moment = requirements.isUnary(needs[at]) ? Math.max(moment, last[needs[at]]) : moment;
        }
        return moment;
    }

    private static void noteTurn(int[] needs, long[] last, long moment) {
        for (int at = 0; at < needs.length; at += 2) {
            last[needs[at]] = moment;
        }
    }

    private void placeInGap(Requirement need, int machine, int setup, int time, long setupFrom, long from) {
        int within = graph.withinCentre(machine);
        recall.accept(setup > 0 ? setupFrom : from);
        long limit = repeatedBy(Math.max(setupFrom, from));
        for (long held = setup > 0 ? setupFrom : from; held != FITS; ) {
            setupStart = setup > 0 ? fit(need.crew(), need.openForSetup()[within], true, held, setup) : held;
            setupEnd = setup > 0 ? end : held;
            start = setupStart > limit
                    ? Calendar.NEVER
                    : fit(need.working(), need.open()[within], graph.pauses[machine], Math.max(from, setupEnd), time);
            if (start >= Calendar.NEVER) {
                return;
            } else if (setup == 0 || need.crew().length == 0) {
                // With no crew to keep busy, an early setup would only hold the tools for longer.
                setupStart = setup > 0 ? need.openForSetup()[within].before(start, setup) : start;
                setupEnd = start;
            }
            held = shortUntil(need.tools(), TabulatedCalendar.ALWAYS, setupStart, end);
        }
    }

    /** Work that can start at all from a moment on, can by the one that this returns. */
    private long repeatedBy(long moment) {
        return Math.min(
                graph.horizon, Math.max(Math.max(moment, reservedUntil), requirements.settled) + requirements.period);
    }

    /** Returns the first start, from a moment on, at which the units are there for all the work. Leaves its end in {@link #end}. */
    private long fit(int[] needs, TabulatedCalendar open, boolean pauses, long from, int time) {
        long limit = repeatedBy(from);
        for (long moment = from; moment <= limit; ) {
            long first = moment;
            end = moment + time;
            if (!open.isAlwaysOpen) {
                long opening = pauses ? open.upTo(moment) : open.fit(open.upTo(moment), time);
                first = open.moment(opening);
                end = open.reach(opening + time);
            }
            if (end > graph.horizon) {
                break;
            }
            moment = shortUntil(needs, open, first, end);
            if (moment == FITS) {
                return first;
            }
        }
        return Calendar.NEVER;
    }

    private long shortUntil(int[] needs, TabulatedCalendar open, long from, long to) {
        for (int at = 0; at < needs.length; at += 2) {
            long until = profiles[needs[at]].shortUntil(needs[at + 1], open, from, to);
            if (until != FITS) {
                shortFrom = profiles[needs[at]].shortFrom;
                return until;
            }
        }
        return FITS;
    }

    /** Takes the units of an operation with these times, or gives them back if the sign is -1. */
    void reserve(
            int operation, int machine, long itsSetupStart, long itsSetupEnd, long itsStart, long itsEnd, int sign) {
        if (itsEnd <= graph.horizon) {
            Requirement need = requirements.of(operation, machine);
            int within = graph.withinCentre(machine);
            add(need.crew(), need.openForSetup()[within], itsSetupStart, itsSetupEnd, sign);
            add(need.working(), need.open()[within], itsStart, itsEnd, sign);
            add(need.tools(), TabulatedCalendar.ALWAYS, itsSetupStart, itsEnd, sign);
            reservedUntil = Math.max(reservedUntil, itsEnd);
            if (keepsOrder) {
                if (itsSetupStart < itsSetupEnd) {
                    noteTurn(need.crew(), lastSetup, sign > 0 ? itsSetupStart : 0);
                }
                noteTurn(need.working(), lastStart, sign > 0 ? itsStart : 0);
                noteTurn(need.tools(), lastStart, sign > 0 ? itsStart : 0);
            }
        }
    }

    /** In the open parts of a span that begins open. */
    private void add(int[] needs, TabulatedCalendar open, long from, long to, int sign) {
        for (long moment = from; needs.length > 0 && moment < to; ) {
            boolean pauses = !open.isAlwaysOpen && open.upTo(to) - open.upTo(moment) < to - moment;
            long until = pauses ? open.calendar.closing(moment) : to;
            for (int at = 0; at < needs.length; at += 2) {
                profiles[needs[at]].add(sign * needs[at + 1], moment, until);
                if (!isInUse[needs[at]]) {
                    isInUse[needs[at]] = true;
                    inUse[inUseCount++] = needs[at];
                }
            }
            moment = pauses ? open.moment(open.upTo(until)) : to;
        }
    }

    /** Finds the last time at which a setup, whose units have been given back, has its crew and is over by a moment. */
    void placeLatestSetup(Requirement need, int machine, long setup, long by) {
        TabulatedCalendar open = need.openForSetup()[graph.withinCentre(machine)];
        shortFrom = by;
        do {
            setupStart = open.before(shortFrom, setup);
            setupEnd = open.reach(open.upTo(shortFrom));
        } while (shortUntil(need.crew(), open, setupStart, setupEnd) != FITS);
    }
}
