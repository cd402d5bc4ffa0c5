package org.hfsworkbench.problem;

import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** The processing times and lags of one stage's {@link Visits}, in ticks. Nothing writes to these arrays after construction. */
final class StageTimes {
    final Visits visits;
    final int[] processing;
    final int[] lagAfter;
    final int[] lagBefore;
    /** Machines with equal times share one row, so identical machines cost no memory. */
    final int[][] byMachine;

    final int[] speedGroup;
    final int[] least;
    final int[] longest;

    StageTimes(Visits visits, int[] processing, int[] lagAfter, int[] lagBefore, int[][] byMachine) {
        this.visits = visits;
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

    static StageTimes of(boolean isFlowShop, List<Visit> visits, int machines) {
        int[] usual = visits.stream().mapToInt(Visit::usual).toArray();
        boolean vary = visits.stream().anyMatch(visit -> visit.byMachine() != null);
        return new StageTimes(
                Visits.of(isFlowShop, visits),
                usual,
                visits.stream().mapToInt(Visit::lagAfter).toArray(),
                visits.stream().mapToInt(Visit::lagBefore).toArray(),
                IntStream.range(0, machines)
                        .mapToObj(machine -> vary
                                ? visits.stream()
                                        .mapToInt(visit -> visit.timeOn(machine))
                                        .toArray()
                                : usual)
                        .toArray(int[][]::new));
    }

    StageTimes rescaled(IntUnaryOperator ticks) {
        UnaryOperator<int[]> row = times -> Arrays.stream(times).map(ticks).toArray();
        return new StageTimes(
                visits.rescaled(ticks),
                row.apply(processing),
                row.apply(lagAfter),
                row.apply(lagBefore),
                Arrays.stream(byMachine).map(row).toArray(int[][]::new));
    }

    /** With only the pairs of a visit and a machine that are left. */
    StageTimes only(BiPredicate<Integer, Integer> isLeft) {
        int[][] left = IntStream.range(0, byMachine.length)
                .mapToObj(machine -> IntStream.range(0, processing.length)
                        .map(job -> isLeft.test(job, machine) ? byMachine[machine][job] : 0)
                        .toArray())
                .toArray(int[][]::new);
        return new StageTimes(
                visits,
                IntStream.range(0, processing.length)
                        .map(job -> Arrays.stream(left).anyMatch(row -> row[job] > 0) ? processing[job] : 0)
                        .toArray(),
                lagAfter,
                lagBefore,
                left);
    }
}
