package org.hfsworkbench.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;
import java.util.function.ToLongBiFunction;

/** The checker's own statement of every goal, from a schedule's operations. It is exact at any size. */
final class Measures {
    private Measures() {}

    static Map<String, BigDecimal> of(Instance instance, Schedule schedule) {
        Map<Integer, Long> ends = new HashMap<>();
        schedule.operations().forEach(operation -> ends.merge(operation.job(), operation.end(), Math::max));
        BigDecimal tardiness = BigDecimal.ZERO;
        BigDecimal lateJobs = BigDecimal.ZERO;
        BigDecimal maxTardiness = BigDecimal.ZERO;
        BigDecimal flowTime = BigDecimal.ZERO;
        for (Map.Entry<Integer, Long> entry : ends.entrySet()) {
            int job = entry.getKey();
            BigDecimal end = schedule.scale().toUnits(entry.getValue());
            BigDecimal weight = BigDecimal.valueOf(instance.weight(job));
            flowTime =
                    flowTime.add(weight.multiply(end.subtract(instance.scale().toUnits(instance.release(job)))));
            OptionalLong due = instance.due(job);
            BigDecimal late =
                    due.isPresent() ? end.subtract(instance.scale().toUnits(due.getAsLong())) : BigDecimal.ZERO;
            if (late.signum() > 0) {
                tardiness = tardiness.add(weight.multiply(late));
                lateJobs = lateJobs.add(weight);
                maxTardiness = maxTardiness.max(late);
            }
        }
        Map<String, BigDecimal> measures = new LinkedHashMap<>();
        measures.put("makespan", schedule.scale().toUnits(schedule.makespan()));
        measures.put("tardiness", plain(tardiness));
        measures.put("lateJobs", lateJobs);
        measures.put("maxTardiness", plain(maxTardiness));
        measures.put("flowTime", plain(flowTime));
        measures.put("setupTime", instance.scale().toUnits(setups(instance, schedule)));
        instance.baseline()
                .filter(Baseline::isEarlier)
                .ifPresent(plan -> measures.put(
                        "changes",
                        BigDecimal.valueOf(overNeighbours(
                                schedule,
                                (before, operation) -> plan.entry(operation.stage(), operation.job())
                                                .filter(former ->
                                                        former.operation().machine() != operation.machine()
                                                                || former.before() != before)
                                                .isPresent()
                                        ? 1
                                        : 0))));
        return Collections.unmodifiableMap(measures);
    }

    /** A forbidden changeover has no time, and can only be in the past. */
    private static long setups(Instance instance, Schedule schedule) {
        return overNeighbours(schedule, (before, operation) -> {
            Stage stage = instance.stage(operation.stage());
            int listed = before == Baseline.FIRST ? stage.origin(operation.machine()) : before;
            int from = instance.baseline()
                    .map(plan -> plan.setUpFor(operation.stage(), operation.machine(), listed))
                    .orElse(listed);
            return stage.forbids(operation.machine(), from, operation.job())
                    ? 0
                    : stage.setup(operation.machine(), from, operation.job());
        });
    }

    /** Sums over the operations, each with the job before it on its machine. */
    private static long overNeighbours(Schedule schedule, ToLongBiFunction<Integer, Operation> cost) {
        long sum = 0;
        Operation before = null;
        for (Operation operation : schedule.operations()) {
            boolean follows =
                    before != null && before.stage() == operation.stage() && before.machine() == operation.machine();
            sum += cost.applyAsLong(before != null && follows ? before.job() : Baseline.FIRST, operation);
            before = operation;
        }
        return sum;
    }

    /** With no trailing zeros and no exponent, so that equal numbers are equal objects. */
    static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
