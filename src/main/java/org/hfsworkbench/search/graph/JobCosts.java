package org.hfsworkbench.search.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.search.objective.PenalisedObjective;
import org.hfsworkbench.search.objective.Rounded;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.solver.Valuation;
import org.hfsworkbench.timing.OperationGraph;

/**
 * The penalised objective as a sweep prices it: a cost of each job's end, with corners and steps rounded, and prices on a machine's
 * pairs of neighbours. A largest penalty has no cost of a single job, and gives each a slope instead. For one thread.
 */
final class JobCosts {
    /** A deadline is dear, so its corner is rounded over this many times less than the others. It would be felt from far away. */
    private static final double SHARPNESS_OF_DEADLINES = 4;

    /** So many widths from a corner, rounding changes nothing. */
    private static final double FAR = 8;

    /** By job: what a tick of its end adds to the largest penalties. */
    final double[] slopeOfLargest;

    /** Whether {@link #ofArc} can be other than 0. */
    boolean pricesArcs;

    double setupPrice;
    double changePrice;
    double faultPrice;

    /** Of a tick past a deadline or a window. */
    double overrunPrice;

    private final Run run;
    private final OperationGraph graph;
    private final PenalisedObjective objective;
    private final Valuation.Part[] sums;
    private final double[] prices;
    private int count;
    private double width;
    private double unitsPerTick;
    private double guideSlope;

    JobCosts(Run run, OperationGraph graph, PenalisedObjective objective) {
        this.run = run;
        this.graph = graph;
        this.objective = objective;
        slopeOfLargest = new double[graph.release.length];
        sums = new Valuation.Part
                [IntStream.range(0, objective.value.length)
                        .map(rank -> run.valuation().parts(rank).size())
                        .sum()];
        prices = new double[sums.length];
    }

    /** Takes the objective's prices as they are now, near these ends of the jobs. */
    void update(long[] ends, double roundedOver) {
        width = roundedOver;
        unitsPerTick = SoftMax.unitsPerTick(width);
        guideSlope = objective.guideSlope();
        setupPrice = 0;
        changePrice = objective.changePrice();
        faultPrice = objective.faultPrice();
        overrunPrice = objective.deadlinePrice();
        count = 0;
        Arrays.fill(slopeOfLargest, 0);
        for (int rank = 0; rank < objective.value.length; rank++) {
            for (Valuation.Part part : run.valuation().parts(rank)) {
                add(part, objective.price(rank) * (double) part.factor, ends);
            }
        }
        pricesArcs = setupPrice > 0 || graph.hasBans || (changePrice > 0 && graph.hasEarlierPlan);
    }

    private void add(Valuation.Part part, double price, long[] ends) {

        setupPrice += part.countsSetups ? price : 0;
        changePrice +=
                part.countsChanges ? price * (double) graph.instance.scale().ticksPerUnit() : 0;
        if (price > 0 && part.takesLargest) {
            Rounded.addSlopes(part, price, ends, width, slopeOfLargest);
        } else if (price > 0 && (part.hasSlopes || part.hasSteps)) {
            sums[count] = part;
            prices[count++] = price;
        }
    }

    double of(int job, double end) {
        double cost = guideSlope * end;
        for (int i = 0; i < count; i++) {
            Valuation.Part part = sums[i];
            double late = end - (double) part.after[job];
            cost += prices[i] * (double) part.perTick[job] * positive(late);
            if (part.hasSteps) {
                double odds = SoftMax.weight((long) (late * unitsPerTick));
                cost += prices[i] * (double) part.once[job] * (odds / (1 + odds) + objective.ramp(late));
            }
        }
        return graph.deadline[job] == Calendar.NEVER
                ? cost
                : cost
                        + overrunPrice
                                * positive(SHARPNESS_OF_DEADLINES * (end - (double) graph.deadline[job]))
                                / SHARPNESS_OF_DEADLINES;
    }

    private double positive(double ticks) {
        return Math.abs(ticks) > FAR * width
                ? Math.max(0, ticks)
                : (double) SoftMax.of((long) (ticks * unitsPerTick), 0) / unitsPerTick;
    }

    /** Of running an operation after a node, apart from the time that it takes. */
    double ofArc(int machine, int from, int operation, int setup) {
        return setupPrice * setup
                + (changePrice > 0 && graph.isChange(machine, from, operation) ? changePrice : 0)
                + (graph.forbids(machine, from, operation, setup) ? faultPrice : 0);
    }
}
