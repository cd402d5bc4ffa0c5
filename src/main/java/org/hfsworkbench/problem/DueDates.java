package org.hfsworkbench.problem;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;

/**
 * When the jobs are due, in ticks, and how much each counts.
 *
 * @param days the jobs whose due dates were given as days, which end then
 * @param dueFault why the due dates of the shop's table could not be read; that matters only to a goal that needs them
 * @param weightFault the same for its weights
 * @hidden
 */
@Internal
public record DueDates(
        List<OptionalLong> due,
        Set<Integer> days,
        List<Integer> weight,
        Optional<String> dueFault,
        Optional<String> weightFault) {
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
                days,
                weight,
                dueFault,
                weightFault);
    }

    /** The day on which a job is due, if it was given as one and there is a clock to tell it by. */
    public static Optional<LocalDate> dayOf(Instance shop, int job, Optional<WallClock> shown) {
        return shown.filter(clock -> shop.jobs.dueDates().days().contains(job) && shown.equals(shop.clock()))
                .map(clock -> clock.dayUntil(shop.scale(), shop.due(job).orElseThrow()));
    }

    /** The shop with these in place of its own. */
    public Instance applyTo(Instance shop) {
        return shop.with(this);
    }
}
