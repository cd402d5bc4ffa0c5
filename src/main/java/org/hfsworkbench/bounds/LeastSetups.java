package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Stage;

/** A lower bound on the sum of one stage's setups. */
final class LeastSetups {
    private LeastSetups() {}

    static long of(Stage stage, BooleanSupplier hurry) {
        if (!stage.hasSetups()) {
            return 0;
        }
        boolean small = stage.visitors().length + stage.machineCount() <= Assignment.LARGEST && !hurry.getAsBoolean();
        return Math.max(byFamilies(stage), small ? byAssignment(stage) : 0);
    }

    /** Each job pays its least setup, but the first of a family comes from another one or is the first of a machine. */
    private static long byFamilies(Stage stage) {
        Set<Integer> seen = new HashSet<>();
        int[] samples = Arrays.stream(stage.visitors())
                .filter(job -> seen.add(stage.setupTable().classOf(job)))
                .toArray();
        long sum = Arrays.stream(stage.visitors()).mapToLong(stage::leastSetup).sum()
                - Arrays.stream(samples).mapToLong(stage::leastSetup).sum();
        long[] savings = new long[samples.length];
        for (int i = 0; i < samples.length; i++) {
            int to = samples[i];
            long asFirst = IntStream.range(0, stage.machineCount())
                    .map(machine -> stage.setup(stage.origin(machine), to))
                    .min()
                    .orElseThrow();
            long entry = Arrays.stream(samples)
                    .filter(from -> from != to)
                    .mapToLong(from -> stage.setup(from, to))
                    .min()
                    .orElse(asFirst);
            sum += entry;
            savings[i] = Math.min(0, asFirst - entry);
        }
        return sum + Arrays.stream(savings).sorted().limit(stage.machineCount()).sum();
    }

    /** Rows are predecessors and columns successors: first the jobs, then the machines' beginnings and ends. */
    private static long byAssignment(Stage stage) {
        int[] jobs = stage.visitors();
        int size = jobs.length + stage.machineCount();
        long[][] cost = new long[size][size];
        for (int row = 0; row < size; row++) {
            for (int column = 0; column < jobs.length; column++) {
                int machine = row - jobs.length;
                boolean barred = machine < 0 ? row == column : !stage.mayRun(jobs[column], machine);
                cost[row][column] = barred
                        ? Assignment.FORBIDDEN
                        : stage.setup(machine < 0 ? jobs[row] : stage.origin(machine), jobs[column]);
            }
        }
        // Some machine has to begin.
        Arrays.stream(cost, jobs.length, size)
                .forEach(row -> row[size - 1] = jobs.length > 0 ? Assignment.FORBIDDEN : 0);
        return Assignment.leastCost(cost);
    }
}
