package org.hfsworkbench.problem;

import org.jspecify.annotations.Nullable;

/**
 * The {@link Checker}'s rules for a plan under way: what is held stays, and nothing else begins before now.
 *
 * @param refinement how many of the schedule's ticks make one of the instance's
 */
record BaselineChecker(Instance instance, Baseline plan, long refinement, Violations violations) {
    /** {@code before} is the operation before it on its machine. */
    void check(Operation operation, @Nullable Operation before, long setup, ClosedHours hours) {
        checkHold(operation);
        long now = refinement * plan.now().orElse(0);
        if (now == 0 || violations.isPast(operation)) {
            return;
        }
        if (operation.start() < now) {
            violations.report(operation, "but it is not fixed, and now is " + violations.moment(now));
        } else {
            checkSetup(operation, before, before == null || violations.isPast(before) ? setup : 0, now, hours);
        }
    }

    private void checkHold(Operation operation) {
        plan.entry(operation.stage(), operation.job())
                .filter(entry -> entry.hold() != Baseline.Hold.FREE)
                .ifPresent(entry -> {
                    Operation held = entry.operation();
                    if (operation.machine() != held.machine()
                            || operation.start() != refinement * held.start()
                            || (entry.hold().isFixed() && operation.end() != refinement * held.end())) {
                        violations.add(violations.describe(operation) + " but is "
                                + (entry.hold().isFixed() ? "fixed" : "pinned") + " on "
                                + instance.stage(held.stage()).machineName(held.machine()) + " at "
                                + violations.moment(refinement * held.start())
                                + (entry.hold().isFixed()
                                        ? " until " + violations.moment(refinement * held.end())
                                        : ""));
                    }
                });
    }

    /** {@code setup} counts only for the machine's first operation after those that are past. */
    private void checkSetup(Operation operation, @Nullable Operation before, long setup, long now, ClosedHours hours) {
        Stage stage = instance.stage(operation.stage());
        long ready = refinement * stage.ready(operation.machine());
        if (plan.next(operation.stage(), operation.machine()) != operation.job()
                && hours.isTooLate(now, setup, operation)) {
            violations.report(
                    operation,
                    "but its setup of " + violations.openTime(setup, hours) + " cannot begin before now, "
                            + violations.moment(now));
        } else if (hours.isTooLate(ready, setup, operation)) {
            violations.report(operation, "but the machine is not ready until " + violations.moment(ready));
        }
        plan.departedAfter(
                        operation.stage(),
                        operation.machine(),
                        before == null ? stage.origin(operation.machine()) : before.job())
                .filter(departed -> hours.isTooLate(refinement * departed.end(), setup, operation))
                .ifPresent(departed -> violations.report(
                        operation,
                        "but " + departed.operation().job() + " was there until "
                                + violations.moment(refinement * departed.end()) + " and the setup takes "
                                + violations.openTime(setup, hours)));
    }
}
