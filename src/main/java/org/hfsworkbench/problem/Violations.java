package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.LongFunction;

/** The rules that the {@link Checker} has found broken, in the user's names and unit. */
final class Violations {
    final List<String> ofSchedule = new ArrayList<>();

    /** What is broken before now, and so can no longer be helped. */
    final List<String> facts = new ArrayList<>();

    private final Instance instance;
    private final TimeScale scale;
    private final LongFunction<String> moments;

    /** By operation of the schedule: its number in the shop. Only a plan under way and routes need it. */
    private final IdentityHashMap<Operation, Integer> numbers = new IdentityHashMap<>();

    Violations(Instance instance, TimeScale scale, LongFunction<String> moments) {
        this.instance = instance;
        this.scale = scale;
        this.moments = moments;
    }

    void identify(Operation operation, int number) {
        if (instance.baseline().isPresent() || !instance.isFlowShop()) {
            numbers.put(operation, number);
        }
    }

    boolean isPast(Operation operation) {
        return instance.baseline().isPresent()
                && instance.baseline().get().hold(Objects.requireNonNull(numbers.get(operation))) == Baseline.Hold.PAST;
    }

    void add(String violation) {
        ofSchedule.add(violation);
    }

    /** The list in which a fault of this operation belongs. */
    List<String> of(Operation operation) {
        return isPast(operation) ? facts : ofSchedule;
    }

    void report(Operation operation, String problem) {
        of(operation).add(describe(operation) + " " + problem);
    }

    String describe(Operation operation) {
        return instance.jobName(operation.job()) + " starts "
                + (instance.isFlowShop()
                        ? ""
                        : "step " + instance.routes().step(Objects.requireNonNull(numbers.get(operation))) + " ")
                + "on "
                + instance.stage(operation.stage()).machineName(operation.machine()) + " at "
                + moment(operation.start());
    }

    String moment(long ticks) {
        return moments.apply(ticks);
    }

    String time(long ticks) {
        return scale.format(ticks);
    }

    String openTime(long ticks, ClosedHours hours) {
        return time(ticks) + (hours.isEmpty() ? "" : " of open time");
    }
}
