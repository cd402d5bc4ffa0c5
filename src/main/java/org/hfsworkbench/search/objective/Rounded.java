package org.hfsworkbench.search.objective;

import org.hfsworkbench.problem.Branchless;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.search.steering.SoftMax;
import org.hfsworkbench.solver.Valuation;

/** A goal with its corners and steps rounded over some ticks, so that it has a slope everywhere. */
@Internal
public final class Rounded {
    private Rounded() {}

    /** By how much the {@link SoftMax} of the penalties exceeds their largest. */
    static double excess(Valuation.Part part, long[] ends, double width) {
        double unitsPerTick = SoftMax.unitsPerTick(width);
        long largest = 0;
        long soft = 0;
        for (int job = 0; job < ends.length; job++) {
            if (part.perTick[job] > 0) {
                long units = (long) ((double) (ends[job] - part.after[job]) * unitsPerTick);
                largest = Branchless.max(largest, units);
                soft = SoftMax.of(soft, units);
            }
        }
        return (double) (soft - largest) / unitsPerTick;
    }

    /** The sum of the steps, each as a ramp that is halfway up {@code width} ticks after it. */
    static double ramps(Valuation.Part part, long[] ends, double width) {
        double sum = 0;
        for (int job = 0; job < ends.length; job++) {
            double late = (double) Branchless.max(0, ends[job] - part.after[job]);
            sum += (double) part.once[job] * late / (late + width);
        }
        return sum;
    }

    /** Adds to each job's slope what a tick of its delay costs, at a price for each unit of the goal. */
    public static void addSlopes(Valuation.Part part, double price, long[] ends, double width, double[] slopes) {
        double unitsPerTick = SoftMax.unitsPerTick(width);
        long largest = part.takesLargest ? part.ofJobs(ends) : 0;
        double all = 0;
        for (int job = 0; part.takesLargest && job < ends.length; job++) {
            all += (double) part.perTick[job] * odds(ends[job] - part.after[job] - largest, unitsPerTick);
        }
        for (int job = 0; job < ends.length; job++) {
            double odds = odds(ends[job] - part.after[job] - largest, unitsPerTick);
            double share = odds / (part.takesLargest ? Math.max(1, all) : 1 + odds);
            slopes[job] += price * share * ((double) part.perTick[job] + (double) part.once[job] * (1 - share) / width);
        }
    }

    private static double odds(long ticks, double unitsPerTick) {
        return SoftMax.weight((long) ((double) ticks * unitsPerTick));
    }
}
