package org.hfsworkbench.problem;

import java.util.Arrays;

/** The jobs' processing times and lags at one stage, in ticks. Nothing writes to these arrays after construction. */
final class StageTimes {
    final int[] processing;
    final int[] lagAfter;
    final int[] lagBefore;
    /** Machines with equal times share one row, so identical machines cost no memory. */
    final int[][] byMachine;

    final int[] speedGroup;
    final int[] least;
    final int[] longest;

    StageTimes(int[] processing, int[] lagAfter, int[] lagBefore, int[][] byMachine) {
        this.processing = processing;
        this.lagAfter = lagAfter;
        this.lagBefore = lagBefore;
        this.byMachine = byMachine;
        speedGroup = new int[byMachine.length];
        least = new int[processing.length];
        longest = new int[processing.length];
        for (int machine = 0; machine < byMachine.length; machine++) {
            int twin = 0;
            while (!Arrays.equals(byMachine[twin], byMachine[machine])) {
                twin++;
            }
            speedGroup[machine] = twin;
            byMachine[machine] = byMachine[twin];
            for (int job = 0; twin == machine && job < processing.length; job++) {
                int time = byMachine[machine][job];
                longest[job] = Math.max(longest[job], time);
                if (time > 0 && (least[job] == 0 || time < least[job])) {
                    least[job] = time;
                }
            }
        }
    }

    StageTimes dividedBy(int factor) {
        return new StageTimes(
                CommonFactor.divide(processing, factor),
                CommonFactor.divide(lagAfter, factor),
                CommonFactor.divide(lagBefore, factor),
                Arrays.stream(byMachine)
                        .map(row -> CommonFactor.divide(row, factor))
                        .toArray(int[][]::new));
    }
}
