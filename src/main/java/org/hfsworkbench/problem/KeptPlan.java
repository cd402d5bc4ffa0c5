package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A shop's {@link Baseline} made complete with the least change: what it lacks goes to the end of a machine. Only its sequences mean anything.
 *
 * @hidden
 */
@Internal
public final class KeptPlan {
    private KeptPlan() {}

    public static Schedule of(Instance shop) {
        Baseline plan = shop.baseline().orElseThrow();
        long[][] free = shop.stages().stream()
                .map(stage -> new long[stage.machineCount()])
                .toArray(long[][]::new);
        List<Operation> operations = new ArrayList<>();
        long end = plan.now().orElse(0);
        for (Baseline.Entry entry : plan.entries()) {
            Operation planned = entry.operation();
            Stage stage = shop.stage(planned.stage());
            boolean stays = entry.hold() == Baseline.Hold.PAST || stage.mayRun(planned.job(), planned.machine());
            int machine = stays ? planned.machine() : soonest(stage, planned.job(), free[planned.stage()]);
            operations.add(new Operation(planned.job(), planned.stage(), machine, planned.start(), planned.end()));
            free[planned.stage()][machine] = planned.end();
            end = Math.max(end, Math.max(planned.start(), planned.end()));
        }
        for (int index = 0; index < free.length; index++) {
            Stage stage = shop.stage(index);
            for (int job : stage.visitors()) {
                if (plan.entry(index, job).isEmpty()) {
                    int machine = soonest(stage, job, free[index]);
                    free[index][machine] += stage.processing(job, machine);
                    operations.add(new Operation(job, index, machine, end + 1 + job, end + 2 + job));
                }
            }
        }
        return new Schedule(shop.scale(), operations);
    }

    private static int soonest(Stage stage, int job, long[] free) {
        return IntStream.range(0, free.length)
                .filter(machine -> stage.mayRun(job, machine))
                .boxed()
                .min(Comparator.comparingLong(machine -> free[machine] + stage.processing(job, machine)))
                .orElseThrow();
    }
}
