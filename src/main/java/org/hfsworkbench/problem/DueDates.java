package org.hfsworkbench.problem;

import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * When the jobs are due, in ticks, and how much each counts.
 *
 * @param dueFault why the due dates of the shop's table could not be read; that matters only to a goal that needs them
 * @param weightFault the same for its weights
 * @hidden
 */
@Internal
public record DueDates(
        List<OptionalLong> due, List<Integer> weight, Optional<String> dueFault, Optional<String> weightFault) {
    boolean any() {
        return due.stream().anyMatch(OptionalLong::isPresent);
    }

    boolean anyWeight() {
        return weight.stream().anyMatch(value -> value != 1);
    }

    void check(Goal goal) {
        Optional<String> fault =
                dueFault.filter(text -> goal.needsDueDates()).or(() -> weightFault.filter(text -> goal.needsWeights()));
        if (fault.isPresent()) {
            throw new InputException(
                    "the goal " + goal.label() + " needs a column that cannot be read: " + fault.get());
        }
        if (goal.needsDueDates() && !any()) {
            throw new InputException(
                    "the goal " + goal.label() + " needs due dates, and no job has one; add a Due column or"
                            + " the key 'due', or choose another goal");
        }
    }

    DueDates times(long factor) {
        return new DueDates(
                due.stream()
                        .map(time -> time.stream().map(ticks -> ticks * factor).findFirst())
                        .toList(),
                weight,
                dueFault,
                weightFault);
    }

    /** The shop with these in place of its own. */
    public Instance applyTo(Instance shop) {
        return shop.with(this);
    }
}
