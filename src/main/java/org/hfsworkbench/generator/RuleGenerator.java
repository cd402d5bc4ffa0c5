package org.hfsworkbench.generator;

import java.util.Arrays;
import java.util.Optional;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.InstanceBuilder;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Rng;
import org.hfsworkbench.problem.StageBuilder;

/**
 * Draws plant rules for a {@link Generator}'s shop. As there, a seed must give the same ones in every release.
 *
 * @param open how long every machine is open in each {@code period}; 0 for always
 * @param maxWait by how much a maximum lag exceeds its lag
 * @param deadline in percent, as a due date is drawn
 * @param forbid the probability that a changeover between two jobs or families is forbidden
 *
 * @hidden
 */
@Internal
public record RuleGenerator(
        int open,
        int period,
        boolean pausable,
        boolean blocking,
        Optional<Generator.Range> maxWait,
        Optional<Generator.Range> deadline,
        double forbid,
        boolean machineSetups) {
    public static final RuleGenerator NONE =
            new RuleGenerator(0, 0, true, false, Optional.empty(), Optional.empty(), 0, false);

    public RuleGenerator {
        if ((open > 0 && period <= open) || !(forbid >= 0 && forbid < 1)) {
            throw new InputException(
                    "a shift must be shorter than its period, and the probability to forbid from 0 to below 1");
        }
    }

    void addTo(InstanceBuilder shop) {
        if (open > 0) {
            shop.closed(open, period, period);
        }
    }

    Optional<double[]> drawMaxLags(double[] lags, Rng random) {
        return maxWait.map(range ->
                Arrays.stream(lags).map(lag -> lag + range.draw(random)).toArray());
    }

    /** {@code length} is the job's times and lags, and {@code load} is about how long the busiest stage works. */
    void addDeadline(JobBuilder job, double length, double load, Rng random) {
        double stretch = open > 0 ? (double) period / open : 1;
        deadline.ifPresent(range -> job.deadline(Math.ceil(stretch * (length + load * range.draw(random) / 100))));
    }

    double orForbidden(double setup, Rng random) {
        return forbid > 0 && random.nextDouble() < forbid ? StageBuilder.FORBIDDEN : setup;
    }
}
