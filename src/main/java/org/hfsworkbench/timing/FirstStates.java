package org.hfsworkbench.timing;

import java.util.stream.IntStream;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Remainder;
import org.hfsworkbench.problem.Routes;

/** How the machines of an {@link OperationGraph} stand before their first operations, and what an earlier plan had on them. */
final class FirstStates {
    private static final int NONE = OperationGraph.NONE;

    /** By machine, in its open time: when it is free, and when a first setup may begin. Only one that is prepared may begin before now. */
    final long[] free;

    private final long[] ready;
    private final int[] prepared;

    /** As {@link OperationGraph} describes them. */
    final int[] frees;

    final int[] formerMachine;
    final int[] formerFrom;

    private final MachineNumbers numbers;

    private final TabulatedCalendar[] calendar;

    FirstStates(Instance instance, MachineNumbers numbers, TabulatedCalendar[] calendar) {
        this.calendar = calendar;
        this.numbers = numbers;
        Routes routes = instance.routes();
        free = IntStream.range(0, calendar.length)
                .mapToLong(
                        machine -> calendar[machine].upTo(numbers.stage(machine).ready(numbers.within(machine))))
                .toArray();
        ready = free.clone();
        prepared = nothing(free.length);
        frees = IntStream.range(0, routes.count())
                .map(each -> routes.previous(each) != NONE && instance.rules().mayBlock(each - 1) ? each - 1 : NONE)
                .toArray();
        formerMachine = nothing(frees.length);
        formerFrom = nothing(frees.length);
        instance.rules().remainder().ifPresent(remainder -> {
            for (int machine = 0; machine < free.length; machine++) {
                ready[machine] = Math.max(free[machine], calendar[machine].upTo(remainder.now()));
                int goesOn = remainder.freedBy(numbers.centre[machine], numbers.within(machine));
                if (goesOn != NONE) {
                    frees[goesOn] = frees.length + machine;
                }
            }
            IntStream.range(0, frees.length)
                    .forEach(each -> remainder.planned(each).ifPresent(entry -> recall(remainder, each, entry)));
        });
    }

    private static int[] nothing(int count) {
        return IntStream.range(0, count).map(index -> NONE).toArray();
    }

    private void recall(Remainder remainder, int operation, Baseline.Entry entry) {
        Operation planned = entry.operation();
        int machine = numbers.of(operation, planned.stage(), planned.machine());
        int before = remainder.left(entry.before());
        formerMachine[operation] = machine;
        formerFrom[operation] = entry.before() == Baseline.GONE || before != NONE ? before : frees.length + machine;
        if (remainder.mayBeSetUpEarly(operation, planned.stage(), planned.machine())) {
            prepared[machine] = operation;
            free[machine] = Math.max(free[machine], calendar[machine].upTo(remainder.setupBegan(operation)));
        }
    }

    long firstSetupFrom(int machine, int operation) {
        return operation == prepared[machine] ? free[machine] : ready[machine];
    }
}
