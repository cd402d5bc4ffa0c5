package org.hfsworkbench.timing;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Stage;
import org.jspecify.annotations.Nullable;

/**
 * Shares out the resources for a list that was made without them, by double justification (Valls, Ballestin and
 * Quintanilla, 2005): the operations are packed forwards, backwards and forwards again, and each pass closes gaps that
 * the last one left. Its times are rough, with no closed time and each setup just before its processing. Only the order
 * is kept, and a {@link Timer} gives that its true times. For one thread.
 */
@Internal
public final class Justification {
    /** For each operation, in plain placements. */
    public static final int WORK = 12;

    private static final long FITS = ResourceProfile.FITS;

    private final OperationGraph graph;
    private final ResourceProfile[] resources;

    /** By machine; null for one that keeps its sequence, as its setups or an earlier plan depend on that. */
    private final @Nullable ResourceProfile[] machines;

    private final long[] free;
    private final int[] last;

    /** By operation: its setup, the part of that which may come before its job is there, and its earliest start. */
    private final int[] setup;

    private final int[] lead;
    private final long[] earliest;

    /** By operation, in the direction of the last pass: when its processing ends, and when its job can go on. */
    private final long[] end;

    private final long[] through;
    private final long[] key;

    /** By job: how long before the end of all it should end. */
    private final long[] early;

    public Justification(OperationGraph graph) {
        this.graph = graph;
        SharedResources shared = graph.instance.rules().resources();
        resources = IntStream.range(0, shared.all().size())
                .mapToObj(each -> new ResourceProfile(shared.availability(each).most()))
                .toArray(ResourceProfile[]::new);
        machines = new ResourceProfile[graph.machines];
        for (int machine = 0; machine < machines.length; machine++) {
            Stage stage = graph.instance.routes().centre(graph.centreOfMachine[machine]);
            boolean keepsSequence = graph.isPrivate[machine]
                    || graph.hasBans
                    || graph.hasEarlierPlan
                    || stage.hasSetups()
                    || stage.setupsVaryByMachine();
            machines[machine] = keepsSequence ? null : new ResourceProfile(1);
        }
        free = new long[graph.machines];
        last = new int[graph.machines];
        setup = new int[graph.operations];
        lead = new int[graph.operations];
        earliest = new long[graph.operations];
        end = new long[graph.operations];
        through = new long[graph.operations];
        key = new long[graph.operations];
        early = new long[graph.release.length];
    }

    /** With {@code together}, the backward passes end all jobs at one moment, as suits a makespan. Else each ends where it did. */
    public Solution of(Solution given, boolean together) {
        prepare(given);
        // Halfway between the earliest and the latest start, critical work comes before work with slack.
        long length = pack(given, true, false);
        System.arraycopy(end, 0, key, 0, end.length);
        anchor(length, together);
        length = pack(given, false, false);
        for (int each = 0; each < key.length; each++) {
            key[each] += length - end[each] - graph.time(each, given.machine()[each]);
        }
        Solution sorted = given.sortedBy(key);
        anchor(pack(sorted, true, true), together);
        sorted = sorted.sortedBy(end);
        length = pack(sorted, false, true);
        for (int each = 0; each < key.length; each++) {
            key[each] = length - end[each];
        }
        sorted = sorted.sortedBy(key);
        pack(sorted, true, true);
        for (int each = 0; each < key.length; each++) {
            key[each] = end[each] - graph.time(each, given.machine()[each]);
        }
        return sorted.sortedBy(key);
    }

    private void prepare(Solution given) {
        Arrays.setAll(last, graph::origin);
        for (int each : given.order()) {
            int machine = given.machine()[each];
            setup[each] = graph.allowedSetup(machine, last[machine], each);
            lead[each] = graph.setupStart(machine, last[machine], each) == SetupStart.ANY_TIME ? setup[each] : 0;
            long there = Math.max(graph.release[graph.job[each]], graph.earliestStart[each]);
            earliest[each] =
                    Math.max(graph.calendar[machine].upTo(there) - lead[each], graph.firstSetupFrom(machine, each));
            last[machine] = each;
        }
    }

    private void anchor(long length, boolean together) {
        for (int job : graph.jobs) {
            early[job] = together ? 0 : length - end[graph.lastOperation(job)];
        }
    }

    /** One pass, in which time runs from the end if it is not {@code forwards}. Returns its length. */
    private long pack(Solution solution, boolean forwards, boolean shares) {
        Arrays.fill(free, 0);
        for (int each = 0; shares && each < resources.length + machines.length; each++) {
            ResourceProfile profile = each < resources.length ? resources[each] : machines[each - resources.length];
            if (profile != null) {
                profile.clear();
            }
        }
        long length = 0;
        for (int at = 0; at < graph.operations; at++) {
            int each = solution.order()[forwards ? at : graph.operations - 1 - at];
            int machine = solution.machine()[each];
            int time = graph.time(each, machine);
            long begin = Math.max(
                    forwards ? arrival(each) : departure(each),
                    shares && machines[machine] != null ? 0 : free[machine]);
            begin = shares ? take(each, machine, begin, forwards ? setup[each] : 0, forwards ? 0 : time) : begin;
            free[machine] = begin + setup[each] + time;
            end[each] = forwards ? free[machine] : begin + time;
            through[each] = forwards ? free[machine] : free[machine] - lead[each] + graph.lag[each];
            length = Math.max(length, free[machine]);
        }
        return length;
    }

    private long arrival(int operation) {
        long arrival = earliest[operation];
        for (int i = graph.awaitedCount(operation) - 1; i >= 0; i--) {
            arrival = Math.max(arrival, through[graph.awaited(operation, i)] + graph.lag[operation] - lead[operation]);
        }
        return arrival;
    }

    private long departure(int operation) {
        long departure = early[graph.job[operation]];
        for (int i = graph.waitingCount(operation) - 1; i >= 0; i--) {
            departure = Math.max(departure, through[graph.waiting(operation, i)]);
        }
        return departure;
    }

    /** Reserves the first gap from a moment on, and returns its beginning. The processing and the setup begin so long after that. */
    private long take(int operation, int machine, long from, int toProcessing, int toSetup) {
        Requirement need = graph.requirements.of(operation, machine);
        ResourceProfile own = machines[machine];
        int time = graph.time(operation, machine);
        int whole = setup[operation] + time;
        long begin = from;
        for (long tried = -1; tried < begin; ) {
            if (begin > graph.horizon) {
                return from;
            }
            begin = own == null ? begin : firstGap(own, 1, begin, whole);
            tried = begin;
            begin = firstGap(need.working(), begin + toProcessing, time) - toProcessing;
            begin = firstGap(need.crew(), begin + toSetup, setup[operation]) - toSetup;
            begin = firstGap(need.tools(), begin, whole);
        }
        if (own != null) {
            own.add(1, begin, begin + whole);
        }
        add(need.working(), begin + toProcessing, time);
        add(need.crew(), begin + toSetup, setup[operation]);
        add(need.tools(), begin, whole);
        return begin;
    }

    private long firstGap(int[] needs, long from, int length) {
        long begin = from;
        for (int at = 0; at < needs.length; at += 2) {
            begin = firstGap(resources[needs[at]], needs[at + 1], begin, length);
        }
        return begin;
    }

    private static long firstGap(ResourceProfile profile, int units, long from, int length) {
        long begin = from;
        for (long until = from;
                until != FITS && begin < Calendar.NEVER;
                until = profile.shortUntil(units, TabulatedCalendar.ALWAYS, begin, begin + length)) {
            begin = until;
        }
        return begin;
    }

    private void add(int[] needs, long from, int length) {
        for (int at = 0; length > 0 && at < needs.length; at += 2) {
            resources[needs[at]].add(needs[at + 1], from, from + length);
        }
    }
}
