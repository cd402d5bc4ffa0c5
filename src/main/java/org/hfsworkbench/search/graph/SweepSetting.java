package org.hfsworkbench.search.graph;

import java.util.Arrays;
import org.hfsworkbench.search.objective.TypicalRises;
import org.hfsworkbench.search.steering.Cooling;
import org.hfsworkbench.solver.Run;

/**
 * How a kind of goal is swept. Lengths are in mean operations with half their setups.
 *
 * @param quench takes the temperature further down at the end
 * @param moves how many are tried before an operation is fixed
 * @param movesWithChoice the same where it has other machines
 * @param trading the share of the temperature at which machines trade. They have so many ways to do so that they would stir up all else
 * @param mostLean of a work centre
 */
record SweepSetting(
        Cooling smoothing,
        Cooling temperatures,
        Cooling quench,
        int moves,
        int movesWithChoice,
        double trading,
        double mostLean) {
    /** The weights of a sum are only its slopes, and hold over a wide smoothing. */
    private static final SweepSetting FOR_SUMS =
            new SweepSetting(new Cooling(1.35, 0.3), new Cooling(0.06, 0.015), new Cooling(1, 0.15), 9, 9, 1, 7);

    /** Changeovers of up to this share of an operation decide what is good. */
    private static final double RUGGED = 0.3;

    /**
     * The weights of a largest penalty are exact, and only its few critical places get hot, so they can get very hot. Good runs of
     * changeovers are slow to build again, though, and need a cooler search.
     */
    static SweepSetting of(Run run) {
        if (TimeSweep.isForSums(run)) {
            return FOR_SUMS;
        }
        double changeover = run.instance().routes().centres().stream()
                .flatMapToInt(stage -> Arrays.stream(stage.visitors()).map(stage::longestSetup))
                .average()
                .orElse(0);
        double rugged =
                Math.min(1, changeover / (RUGGED * TypicalRises.unmeasured(run).operation()));
        Cooling temperatures = new Cooling(new Cooling(0.42, 0.2).at(rugged), new Cooling(0.18, 0.045).at(rugged));
        return new SweepSetting(
                new Cooling(0.36 + 0.14 * rugged, 0.16),
                temperatures,
                new Cooling(1, 0.4),
                2,
                6,
                0.4 + 0.6 * rugged,
                5);
    }
}
