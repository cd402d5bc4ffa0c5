package org.hfsworkbench.bounds;

import java.util.function.BooleanSupplier;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Rules;

/**
 * How early a job could end with no other job there, if it keeps its maximum lags. A wait that is too long pushes the operation
 * before it later. Each operation takes the best of its machines, so every time is a lower bound.
 */
final class LoneJob {
    /** Over all jobs. So many are taken however short the time is, as a proof saves all of it. */
    private static final int FREE_PUSHES = 20_000;

    private final Instance instance;
    private final OpenBounds bounds;
    private final BooleanSupplier hurry;
    private long pushes;

    /** {@code end} is {@link Calendar#NEVER} if the maximum lag after {@code operation} can never hold, and 0 if nothing is known. */
    record Outcome(long end, int operation) {
        static final Outcome UNKNOWN = new Outcome(0, 0);
    }

    LoneJob(Instance instance, OpenBounds bounds, BooleanSupplier hurry) {
        this.instance = instance;
        this.bounds = bounds;
        this.hurry = hurry;
    }

    /** For a job each of whose operations fits somewhere. */
    Outcome time(int job, long arrival) {
        Rules rules = instance.rules();
        if (!rules.uses(Rules.Rule.MAXIMUM_LAGS) || !rules.uses(Rules.Rule.CLOSED_TIME)) {
            return Outcome.UNKNOWN;
        }
        int[] route = instance.routes().ofJob(job).toArray();
        long[] ends = new long[route.length];
        long[] leastEnds = new long[route.length];
        long[] lastChances = new long[route.length];
        int pushed = 0;
        for (int step = 0; step < route.length; ) {
            long done = step == 0 ? arrival : ends[step - 1];
            long maxLag = step == 0 ? Calendar.NEVER : rules.maxLagAfter(route[step - 1]);
            long start = bounds.startAlone(route[step], done, leastEnds[step]);
            boolean isPushedHead = leastEnds[step] > 0 && maxLag == Calendar.NEVER;
            if (isPushedHead && lastChances[step] == 0) {
                lastChances[step] = lastChance(route, arrival, bounds.startAlone(route[step], done, 0));
            }
            if (start >= Calendar.NEVER || (isPushedHead && start > lastChances[step])) {
                return new Outcome(Calendar.NEVER, route[pushed]);
            } else if (start - done > maxLag) {
                if (++pushes > FREE_PUSHES && hurry.getAsBoolean()) {
                    return Outcome.UNKNOWN;
                }
                pushed = --step;
                leastEnds[step] = start - maxLag;
            } else {
                ends[step] = Math.max(leastEnds[step], bounds.endAlone(route[step], done, leastEnds[step]));
                step++;
            }
        }
        return new Outcome(ends[route.length - 1], route[pushed]);
    }

    /** Operations that maximum lags tie together, and that begin later than this, could all move back by one period of the calendars. */
    private long lastChance(int[] route, long arrival, long firstStart) {
        long settled = firstStart;
        long period = 0;
        for (int operation : route) {
            for (Candidate each : Candidate.of(instance, operation).toList()) {
                long start = each.start(arrival, 0);
                settled = Math.max(Math.max(settled, each.open().settled()), start < Calendar.NEVER ? start : 0);
                period = Calendar.commonPeriod(period, each.open().period());
            }
        }
        return settled + period;
    }
}
