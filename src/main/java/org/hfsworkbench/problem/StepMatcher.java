package org.hfsworkbench.problem;

import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Tells which operation of the shop each one of a schedule is. Where its step is not stated, it is its job's first at that stage that has not
 * been met, so they must come by start.
 *
 * @hidden
 */
@Internal
public final class StepMatcher {
    private final Routes routes;
    private final BitSet met = new BitSet();

    public StepMatcher(Routes routes) {
        this.routes = routes;
    }

    /** For each of a schedule's operations: its number, or {@link Routes#NONE}. */
    public static int[] of(Instance instance, Schedule schedule) {
        StepMatcher matcher = new StepMatcher(instance.routes());
        List<Operation> operations = schedule.operations();
        int[] numbers = new int[operations.size()];
        IntStream indices = IntStream.range(0, numbers.length);
        (instance.isFlowShop()
                        ? indices
                        : indices.boxed()
                                .sorted(Comparator.comparingLong(
                                        index -> operations.get(index).start()))
                                .mapToInt(index -> index))
                .forEachOrdered(index -> {
                    Operation each = operations.get(index);
                    boolean exists = each.job() >= 0
                            && each.job() < instance.jobCount()
                            && each.stage() >= 0
                            && each.stage() < instance.stageCount();
                    numbers[index] =
                            exists ? matcher.take(each.job(), each.stage(), schedule.statedStep(index)) : Routes.NONE;
                });
        return numbers;
    }

    /** {@code step} is 0 if it is not stated. A stated one may be at a stage where it cannot run, and one too many is the last again. */
    public int take(int job, int stage, int step) {
        int found = step != 0
                ? routes.ofStep(job, step)
                : routes.isFlowShop() ? routes.operationAt(stage, job) : firstNotMet(job, stage);
        if (found != Routes.NONE) {
            met.set(found);
        }
        return found;
    }

    private int firstNotMet(int job, int stage) {
        int found = Routes.NONE;
        for (int each = routes.first(job);
                each <= routes.last(job) && (found == Routes.NONE || met.get(found));
                each++) {
            found = routes.visit(each, stage) == Routes.NONE ? found : each;
        }
        return found;
    }
}
