package org.hfsworkbench.search.goals;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.OpenTime;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;

/**
 * The cost that the search minimises: the run's rank, a price on passing the others' ceilings, and a guide. The guide gives a
 * slope where the value has none, as when a job is early or is not the latest. It fades as the search cools. For one thread.
 */
final class Aim {
    /** The guide's price on every job's end, as a share of the jobs' mean slope. Sweeps need some to the last. */
    private static final double SLOPE = 0.008;

    private static final double LEAST_FADE = 0.1;

    /** A step's guide rises to this share of it, and halfway there this many operations after the due date. */
    private static final double RAMP = 0.5;

    private static final double RAMP_OPERATIONS = 2;

    /** Of a largest penalty, in operations. */
    private static final double SMOOTHING = 0.4;

    /** Where little is late, a typical move costs more than all that is left to gain. Then this share of the value takes its place. */
    private static final double SHARE_OF_VALUE = 0.3;

    private static final double LEAST_SHARE_OF_RISE = 0.05;

    private static final Cooling QUENCH = new Cooling(1, 0.1);
    private static final double QUENCH_FROM = 0.85;

    /** What a move's worth of passing a ceiling costs, in moves of the run's own rank. */
    private static final Cooling PRICE = new Cooling(1, 30);

    private static final double PROHIBITIVE = 1e6;

    /** The same for breaking a rule by an operation's time, as a multiple: once a valid schedule is known, and before. */
    private static final double BREACH = 2;

    private static final double FIRST_BREACH = 20;

    /** A makespan jumps when the last job spills over a night, so closed time counts by only this share. */
    private static final double CLOSED_SHARE = 0.1;

    /** In temperatures. */
    private static final double CHANGE = 2;

    /** A change that is cheaper than this share of a typical move no longer sets the temperature. */
    private static final double SHARE_BESIDE_CHANGES = 0.02;

    /** Of the last schedule that was costed. */
    final long[] value;

    /** How far it is from valid. */
    long breach;

    private final Rules rules;

    /** Of the last stage, where closed time counts against a makespan. */
    private final OpenTime open;

    private final boolean isConvexSum;
    private final double perTickOfMakespan;
    private final boolean changesComeLater;

    /** In the run's own rank. Where it is not 0, temperatures are in changes. */
    private final double pricePerChange;

    private boolean hasSeenValid;
    private final Run run;
    private final Scales scales;
    private final Cooling heat;
    private final Valuation.Part[][] ranks;
    private final Valuation.Part[] parts;
    private final double[] prices;
    private final double meanSlope;
    private long least = Run.NO_SCHEDULE;
    private double fade;
    private double changePrice;
    private double strictness = PROHIBITIVE;

    /** {@code heat} is in typical rises. */
    Aim(Run run, Scales scales, Cooling heat) {
        this.run = run;
        this.scales = scales;
        this.heat = heat;
        value = new long[run.valuation().rankCount()];
        ranks = IntStream.range(0, value.length)
                .mapToObj(rank -> run.valuation().parts(rank).toArray(Valuation.Part[]::new))
                .toArray(Valuation.Part[][]::new);
        parts = ranks[run.rank()];
        pricePerChange = (double) Arrays.stream(parts)
                .filter(part -> part.countsChanges)
                .mapToLong(part -> part.factor * run.instance().scale().ticksPerUnit())
                .sum();
        changesComeLater =
                Arrays.stream(ranks, 0, run.rank() + 1).flatMap(Arrays::stream).noneMatch(part -> part.countsChanges);
        prices = scales.rises().stream()
                .mapToDouble(rise -> scales.rises().get(run.rank()) / rise)
                .toArray();
        meanSlope = Arrays.stream(parts).mapToDouble(this::meanSlope).sum();
        rules = run.instance().rules();
        open = rules.station(run.instance().stageCount() - 1, 0).open();
        // A schedule that breaks a rule may gain more by mending that than it loses by any delay.
        boolean alone = counted().count() == parts.length
                && !rules.uses(Rules.Rule.DEADLINES)
                && !rules.uses(Rules.Rule.FORBIDDEN_CHANGEOVERS);
        isConvexSum = alone && counted().noneMatch(part -> part.takesLargest || part.hasSteps || part.countsSetups);
        perTickOfMakespan = alone && parts.length == 1 && parts[0].isMakespan ? (double) parts[0].factor : 0;
    }

    /** One that ranks schedules as the user would. */
    static Aim settled(Run run) {
        return new Aim(run, Scales.unmeasured(run), new Cooling(1, 1));
    }

    private double meanSlope(Valuation.Part part) {
        double slope = Arrays.stream(part.perTick).average().orElse(0)
                + Arrays.stream(part.once).average().orElse(0) / (RAMP_OPERATIONS * scales.operation());
        return (double) part.factor * slope / (part.takesLargest ? part.perTick.length : 1);
    }

    /** Moves to a point of the cooling, from 0 to 1, and returns the temperature there. */
    double cool(double progress) {
        fade = 1 - progress;
        strictness = PRICE.at(progress);
        double rise = scales.rises().get(run.rank());
        double size = Math.max(LEAST_SHARE_OF_RISE * rise, Math.min(rise, SHARE_OF_VALUE * (double) least));
        size = pricePerChange > 0 ? Math.max(pricePerChange, SHARE_BESIDE_CHANGES * size) : size;
        double temperature =
                size * heat.at(progress) * QUENCH.at(Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM));
        changePrice = changesComeLater ? CHANGE * temperature : 0;
        return temperature;
    }

    /** Moves to the end of a span, where members are compared. At the very end the cost ranks them as the user would. */
    void leave(Span span) {
        fade = 1 - Math.min(1, span.to());
        changePrice = span.to() < 1 ? changePrice : 0;
        strictness = span.to() < 1 ? PRICE.at(span.to()) : PROHIBITIVE;
    }

    /** {@code faults} counts the changeovers and waits that break a rule. */
    double cost(long[] ends, long setups, int faults) {
        return cost(ends, setups, 0, faults);
    }

    /** The same where a plan is under way. Changes have a small price even at a rank that does not count them, so that nothing drifts for no gain. */
    double cost(long[] ends, long setups, int changes, int faults) {
        run.valuation().rate(ends, setups, changes, value);
        breach = rules.breach(ends, faults);
        double cost = (double) value[run.rank()] + changePrice * changes;
        if (breach > 0) {
            cost += strictness
                    * (hasSeenValid ? BREACH : FIRST_BREACH)
                    * scales.rises().get(run.rank())
                    * (double) breach
                    / scales.operation();
        } else {
            hasSeenValid = true;
            least = Math.min(least, value[run.rank()]);
        }
        if (!open.isAlways() && parts.length == 1 && parts[0].isMakespan) {
            long makespan = value[run.rank()] / parts[0].factor;
            cost -= (double) parts[0].factor * (1 - CLOSED_SHARE) * (double) (makespan - open.upTo(makespan));
        }
        for (int rank = 0; rank < value.length; rank++) {
            cost += value[rank] > run.ceiling(rank)
                    ? strictness * prices[rank] * (double) (value[rank] - run.ceiling(rank))
                    : 0;
        }
        return meanSlope == 0 || fade == 0 ? cost : cost + guide(ends);
    }

    private double guide(long[] ends) {
        long sum = 0;
        for (long end : ends) {
            sum += end;
        }
        double guide = fade * SLOPE * meanSlope * (double) sum;
        for (Valuation.Part part : parts) {
            if (part.takesLargest) {
                guide += (double) part.factor
                        * Rounded.excess(part, ends, SMOOTHING * scales.operation() * Math.max(LEAST_FADE, fade));
            }
            if (part.hasSteps) {
                guide += (double) part.factor
                        * fade
                        * RAMP
                        * Rounded.ramps(part, ends, RAMP_OPERATIONS * scales.operation());
            }
        }
        return guide;
    }

    /** Whether the last schedule keeps the rules and the ceilings, and comes before another value. */
    boolean beats(long[] other) {
        return breach == 0 && Arrays.compare(value, other) < 0 && run.isWithinCeilings(value);
    }

    /** Writes what a tick of each job's delay costs in the last schedule, with corners rounded over {@code width} ticks. */
    void slopes(long[] ends, double width, double[] slopes) {
        Arrays.fill(slopes, Math.max(LEAST_FADE, fade) * SLOPE * meanSlope);
        for (int rank = 0; rank < value.length; rank++) {
            if (rank == run.rank() || value[rank] >= run.ceiling(rank)) {
                for (Valuation.Part part : ranks[rank]) {
                    Rounded.addSlopes(part, prices[rank] * (double) part.factor, ends, width, slopes);
                }
            }
        }
    }

    private Stream<Valuation.Part> counted() {
        return IntStream.range(0, value.length)
                .filter(rank -> rank == run.rank() || run.ceiling(rank) != Run.UNLIMITED)
                .boxed()
                .flatMap(rank -> Arrays.stream(ranks[rank]));
    }

    boolean countsSetups() {
        return counted().anyMatch(part -> part.countsSetups);
    }

    /** Whether the cost is the sum of the jobs' own, each rising ever more steeply with its end. */
    boolean isConvexSum() {
        return isConvexSum;
    }

    /** If the cost is that of the makespan alone, what a tick of it costs; otherwise 0. */
    double perTickOfMakespan() {
        return perTickOfMakespan;
    }

    /** If {@link #isConvexSum}: by how much the cost rises when one job's end changes. */
    double rise(int job, long from, long to) {
        long rise = 0;
        for (Valuation.Part part : parts) {
            rise += part.factor
                    * part.perTick[job]
                    * (Branchless.max(to, part.after[job]) - Branchless.max(from, part.after[job]));
        }
        return (double) rise + fade * SLOPE * meanSlope * (double) (to - from);
    }
}
