package org.hfsworkbench.search.plans;

import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.Sequences;
import org.hfsworkbench.search.steering.SoftMax;

/**
 * A {@link Sweep} for a cost that is a sum over the jobs. Each job's paths get an exit of such a length that together they
 * weigh as much as a tick of its delay costs. The weight of all paths then has the cost's slope, and lies above the cost
 * elsewhere, so a move that lowers it lowers the cost.
 */
@Internal
public final class AimedSweep {
    /** Timing the plan in both ways, and finding the exits. */
    private static final long PASSES = 3;

    private final Paths paths;
    private final Sweep sweep;
    private final Acceptance acceptance = new Acceptance();

    public AimedSweep(Instance instance) {
        paths = new Paths(instance, SoftMax.NEVER);
        sweep = new Sweep(paths);
    }

    /** Takes a plan, at a smoothing width of {@code tau} ticks. */
    public void load(Sequences plan, double tau) {
        paths.load(plan, tau);
    }

    public void store(Sequences plan) {
        paths.store(plan);
    }

    /** By job, in ticks. The array is valid until the next sweep. */
    public long[] ends() {
        paths.makespan();
        return paths.done;
    }

    /**
     * Sweeps once, and returns the work in operations priced.
     *
     * @param slopes by job, what a tick of its delay costs; all positive
     */
    public long run(double[] slopes, double temperature, Rng random) {
        paths.forward();
        double total = 0;
        for (int job : paths.jobs) {
            paths.exit[job] = SoftMax.length(slopes[job]) - paths.done[job];
            total += slopes[job];
        }
        acceptance.heat(temperature / paths.scale.tau() / total);
        return PASSES * paths.operations + sweep.run(acceptance, random);
    }
}
