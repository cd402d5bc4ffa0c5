package org.hfsworkbench.search.objective;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.search.steering.Span;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;

/**
 * The cost that the search minimises: the run's rank, a price on passing the others' ceilings, and a guide. The guide gives a
 * slope where the value has none, as when a job is early or is not the latest. It fades as the search cools. For one thread.
 */
@Internal
public final class PenalisedObjective {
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

    /** A kind of rule grows dearer by this factor while it stays broken, and cheaper while it is kept. */
    private static final double ADAPTATION = 1.05;

    private static final double MOST_ADAPTED = 100;

    /** A makespan jumps when the last job spills over a night, so closed time counts by only this share. */
    private static final double CLOSED_SHARE = 0.1;

    /** In temperatures. */
    private static final double CHANGE = 2;

    /** A change that is cheaper than this share of a typical move no longer sets the temperature. */
    private static final double SHARE_BESIDE_CHANGES = 0.02;

    /** Of the last schedule that was costed. */
    public final long[] value;

    /** How far it is from valid. */
    public long breach;

    /** What the faults and what the deadlines add to that, and how much dearer each kind has become. */
    private long byFaults;

    private double faultFactor = 1;
    private double deadlineFactor = 1;

    private final Rules rules;

    /** Of the last stage, where closed time counts against a makespan. */
    private final Calendar open;

    private final boolean isConvexSum;
    private final boolean isPredictable;
    private final double pricePerSetupTick;
    private final double perTickOfMakespan;
    private final boolean changesComeLater;

    /** In the run's own rank. Where it is not 0, temperatures are in changes. */
    private final double pricePerChange;

    private boolean hasSeenValid;
    private final Run run;
    private final TypicalRises typical;
    private final Cooling temperatures;
    private final Valuation.Part[][] ranks;
    private final Valuation.Part[] parts;
    /** Those of them that add up slopes. */
    private final Valuation.Part[] slopes;

    private final double[] prices;
    private final double meanSlope;

    private long least = Run.NO_SCHEDULE;
    private double fade;
    private double changePrice;
    private double strictness = PROHIBITIVE;

    /** The temperatures are in typical rises. */
    public PenalisedObjective(Run run, TypicalRises typical, Cooling temperatures) {
        this.run = run;
        this.typical = typical;
        this.temperatures = temperatures;
        value = new long[run.valuation().rankCount()];
        ranks = IntStream.range(0, value.length)
                .mapToObj(rank -> run.valuation().parts(rank).toArray(Valuation.Part[]::new))
                .toArray(Valuation.Part[][]::new);
        parts = ranks[run.rank()];
        slopes = Arrays.stream(parts)
                .filter(part -> part.hasSlopes && !part.takesLargest)
                .toArray(Valuation.Part[]::new);
        pricePerChange = (double) Arrays.stream(parts)
                .filter(part -> part.countsChanges)
                .mapToLong(part -> part.factor * run.instance().scale().ticksPerUnit())
                .sum();
        changesComeLater =
                Arrays.stream(ranks, 0, run.rank() + 1).flatMap(Arrays::stream).noneMatch(part -> part.countsChanges);
        prices = typical.rises().stream()
                .mapToDouble(rise -> typical.rises().get(run.rank()) / rise)
                .toArray();
        meanSlope = Arrays.stream(parts).mapToDouble(this::meanSlope).sum();

        rules = run.instance().rules();
        open = rules.withCalendar(run.instance().stageCount() - 1, 0).open();
        boolean alone = counted().count() == parts.length;
        isConvexSum = alone && counted().noneMatch(part -> part.takesLargest || part.hasSteps || part.countsSetups);
        perTickOfMakespan = (double) Arrays.stream(parts)
                .filter(part -> part.isMakespan)
                .mapToLong(part -> part.factor)
                .sum();
        pricePerSetupTick = (double) Arrays.stream(parts)
                .filter(part -> part.countsSetups)
                .mapToLong(part -> part.factor)
                .sum();
        isPredictable =
                Arrays.stream(parts).noneMatch(part -> part.hasSteps || (part.takesLargest && !part.isMakespan));
    }

    /** One that ranks schedules as the user would. */
    public static PenalisedObjective settled(Run run) {
        return new PenalisedObjective(run, TypicalRises.unmeasured(run), new Cooling(1, 1));
    }

    private double meanSlope(Valuation.Part part) {
        double slope = Arrays.stream(part.perTick).average().orElse(0)
                + Arrays.stream(part.once).average().orElse(0) / (RAMP_OPERATIONS * typical.operation());
        return (double) part.factor * slope / (part.takesLargest ? part.perTick.length : 1);
    }

    /** Moves to a point of the cooling, from 0 to 1, and returns the temperature there. */
    public double cool(double progress) {
        fade = 1 - progress;
        strictness = PRICE.at(progress);
        double rise = typical.rises().get(run.rank());
        double size = Math.max(LEAST_SHARE_OF_RISE * rise, Math.min(rise, SHARE_OF_VALUE * (double) least));
        size = pricePerChange > 0 ? Math.max(pricePerChange, SHARE_BESIDE_CHANGES * size) : size;
        double temperature =
                size * temperatures.at(progress) * QUENCH.at(Math.max(0, progress - QUENCH_FROM) / (1 - QUENCH_FROM));
        changePrice = changesComeLater ? CHANGE * temperature : 0;
        return temperature;
    }

    /** Moves to the end of a span, where members are compared. At the very end the cost ranks them as the user would. */
    public void leave(Span span) {
        faultFactor = 1;
        deadlineFactor = 1;
        fade = 1 - Math.min(1, span.to());
        changePrice = span.to() < 1 ? changePrice : 0;
        strictness = span.to() < 1 ? PRICE.at(span.to()) : PROHIBITIVE;
    }

    /** Lets the prices of the rules learn from the schedule that was costed last. */
    public void adapt() {
        faultFactor = adapted(faultFactor, byFaults > 0);
        deadlineFactor = adapted(deadlineFactor, breach > byFaults);
    }

    private static double adapted(double factor, boolean isBroken) {
        return isBroken ? Math.min(MOST_ADAPTED, factor * ADAPTATION) : Math.max(1, factor / ADAPTATION);
    }

    /** Of a tick of breach, before it has adapted. */
    private double breachPrice() {
        return strictness
                * (hasSeenValid ? BREACH : FIRST_BREACH)
                * typical.rises().get(run.rank())
                / typical.operation();
    }

    public double faultPrice() {
        return faultFactor * breachPrice() * (double) rules.breachOfFaults(1);
    }

    /** Of each tick past a deadline. */
    public double deadlinePrice() {
        return deadlineFactor * breachPrice();
    }

    /** Of a unit of a rank, near the last schedule. */
    public double price(int rank) {
        return rank == run.rank() ? 1 : value[rank] >= run.ceiling(rank) ? strictness * prices[rank] : 0;
    }

    /** Of a change, where no rank that has a price counts it. */
    public double changePrice() {
        return changePrice;
    }

    /** The guide's price of a tick of any job. */
    public double guideSlope() {
        return Math.max(LEAST_FADE, fade) * SLOPE * meanSlope;
    }

    /** The guide's share of a step, for a job that is late by so many ticks. */
    public double ramp(double late) {
        return late > 0 ? fade * RAMP * late / (late + RAMP_OPERATIONS * typical.operation()) : 0;
    }

    /**
     * {@code faults} counts the changeovers, waits and windows that break a rule. Changes have a small price even at a rank that does not
     * count them, so that nothing drifts for no gain.
     */
    public double cost(long[] ends, long setups, int changes, int faults) {
        run.valuation().rate(ends, setups, changes, value);
        breach = rules.breach(ends, faults);
        byFaults = rules.breachOfFaults(faults);
        double cost = (double) value[run.rank()] + changePrice * changes;
        if (breach > 0) {
            cost += faultPrice() * faults + deadlinePrice() * (double) (breach - byFaults);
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
                        * Rounded.excess(part, ends, SMOOTHING * typical.operation() * Math.max(LEAST_FADE, fade));
            }
            if (part.hasSteps) {
                guide += (double) part.factor
                        * fade
                        * RAMP
                        * Rounded.ramps(part, ends, RAMP_OPERATIONS * typical.operation());
            }
        }
        return guide;
    }

    /** Whether the last schedule keeps the rules and the ceilings. */
    public boolean isAllowed() {
        return breach == 0 && run.isWithinCeilings(value);
    }

    /** Whether the last schedule keeps the rules and the ceilings, and comes before another value. */
    boolean beats(long[] other) {
        return isAllowed() && Arrays.compare(value, other) < 0;
    }

    private Stream<Valuation.Part> counted() {
        return IntStream.range(0, value.length)
                .filter(rank -> rank == run.rank() || run.ceiling(rank) != Run.UNLIMITED)
                .boxed()
                .flatMap(rank -> Arrays.stream(ranks[rank]));
    }

    /** Whether a part of a schedule shows what it costs: a makespan, or a sum over jobs and neighbours that has no steps. */
    public boolean isPredictable() {
        return isPredictable;
    }

    /** What so much more setup time and so many more changes cost in the run's own rank. */
    public double riseOfArcs(long setups, int changes) {
        return pricePerSetupTick * (double) setups + (pricePerChange + changePrice) * changes;
    }

    /** Whether the cost is the sum of the jobs' own, each rising ever more steeply with its end. */
    public boolean isConvexSum() {
        return isConvexSum;
    }

    /** What a tick of the makespan costs in the run's own rank. */
    public double perTickOfMakespan() {
        return perTickOfMakespan;
    }

    /** By how much the sums of slopes in the run's own rank rise when one job's end changes. */
    public double rise(int job, long from, long to) {
        long rise = 0;
        for (Valuation.Part part : slopes) {
            rise += part.factor
                    * part.perTick[job]
                    * (Branchless.max(to, part.after[job]) - Branchless.max(from, part.after[job]));
        }
        return (double) rise + fade * SLOPE * meanSlope * (double) (to - from);
    }
}
