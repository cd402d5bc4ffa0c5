package org.hfsworkbench.problem;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.OptionalLong;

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
                                instance,
                                schedule,
                                (before, number, operation) -> plan.differs(number, operation, before) ? 1 : 0))));
        return Collections.unmodifiableMap(measures);
    }

    /** A forbidden changeover has no time, and can only be in the past. */
    private static long setups(Instance instance, Schedule schedule) {
        Routes routes = instance.routes();
        return overNeighbours(instance, schedule, (before, number, operation) -> {
            if (instance.baseline().filter(plan -> plan.isRunning(number)).isPresent()) {
                return 0;
            }
            Stage stage = routes.centre(operation.stage());
            int from = instance.baseline()
                    .map(plan -> plan.setUpFor(operation.stage(), operation.machine(), before))
                    .orElseGet(() -> routes.from(operation.stage(), operation.machine(), before));
            int visit = routes.visit(number, operation.stage());
            return (long) routes.setup(number)
                    + (stage.forbids(operation.machine(), from, visit)
                            ? 0
                            : stage.setup(operation.machine(), from, visit));
        });
    }

    private interface Cost {
        /** {@code before} is the number of the operation before it on its machine. */
        long of(int before, int number, Operation operation);
    }

    private static long overNeighbours(Instance instance, Schedule schedule, Cost cost) {
        int[] numbers = StepMatcher.of(instance, schedule);
        long sum = 0;
        Operation last = null;
        int before = Baseline.FIRST;
        for (int index = 0; index < numbers.length; index++) {
            Operation operation = schedule.operations().get(index);
            if (numbers[index] != Routes.NONE
                    && instance.routes().visit(numbers[index], operation.stage()) != Routes.NONE) {
                boolean follows = last != null
                        && last.stage() == operation.stage()
                        && last.machine() == operation.machine()
                        && !instance.stage(operation.stage()).isUnlimited();
                sum += cost.of(follows ? before : Baseline.FIRST, numbers[index], operation);
                last = operation;
                before = numbers[index];
            }
        }
        return sum;
    }

    /** With no trailing zeros and no exponent, so that equal numbers are equal objects. */
    static BigDecimal plain(BigDecimal number) {
        BigDecimal stripped = number.stripTrailingZeros();
        return stripped.scale() < 0 ? stripped.setScale(0) : stripped;
    }
}
