package org.hfsworkbench.problem;

/**
 * The {@link Checker}'s rules for a plan under way: what is held stays, and nothing else begins before now.
 *
 * @param refinement how many of the schedule's ticks make one of the instance's
 */
record BaselineChecker(Instance instance, Baseline plan, long refinement, Violations violations) {
    /** {@code before} is the number of the operation before it on its machine. The setup counts only if that is past, or there is none. */
    void check(Operation operation, int number, int before, SetupCheck setup) {
        checkHold(operation, number);
        checkWindow(operation, plan.window(number));
        long now = refinement * plan.now().orElse(0);
        if (now == 0 || violations.isPast(operation)) {
            return;
        }
        if (operation.start() < now) {
            violations.report(operation, "but it is not fixed, and now is " + violations.moment(now));
        } else {
            checkSetup(operation, number, before, setup);
        }
    }

    private void checkWindow(Operation operation, StartWindow window) {
        if (window.earliest() > 0 && operation.start() < refinement * window.earliest()) {
            violations.report(
                    operation,
                    "but the lag after its last finished step lasts until "
                            + violations.moment(refinement * window.earliest()));
        } else if (window.latest() < Calendar.NEVER && operation.start() > refinement * window.latest()) {
            violations.report(
                    operation,
                    "but the maximum lag after its last finished step ends at "
                            + violations.moment(refinement * window.latest()));
        }
    }

    private void checkHold(Operation operation, int number) {
        plan.entry(number).filter(entry -> entry.hold() != Baseline.Hold.FREE).ifPresent(entry -> {
            Operation held = entry.operation();
            if (operation.stage() != held.stage()
                    || operation.machine() != held.machine()
                    || operation.start() != refinement * held.start()
                    || (entry.hold().isFixed() && operation.end() != refinement * held.end())) {
                violations.add(violations.describe(operation) + " but is "
                        + (entry.hold().isFixed() ? "fixed" : "pinned") + " on "
                        + instance.stage(held.stage()).machineName(held.machine()) + " at "
                        + violations.moment(refinement * held.start())
                        + (entry.hold().isFixed() ? " until " + violations.moment(refinement * held.end()) : ""));
            }
        });
    }

    private void checkSetup(Operation operation, int number, int before, SetupCheck setup) {
        long now = refinement * plan.now().orElse(0);
        Stage stage = instance.stage(operation.stage());
        long ready = refinement * stage.ready(operation.machine());
        boolean mayHaveBegun = plan.mayBeSetUpEarly(number, operation.stage(), operation.machine());
        long began = refinement * plan.setupBegan(number);
        if (mayHaveBegun && began > 0 && setup.hasNoRoomFrom(began)) {
            violations.report(
                    operation,
                    "but its setup of " + violations.openTime(setup.time, setup.hours) + " began only at "
                            + violations.moment(began));
        } else if (!mayHaveBegun && setup.hasNoRoomFrom(now)) {
            violations.report(
                    operation,
                    "but its setup of " + violations.openTime(setup.time, setup.hours) + " cannot begin before now, "
                            + violations.moment(now));
        } else if (setup.hasNoRoomFrom(ready)) {
            violations.report(operation, "but the machine is not ready until " + violations.moment(ready));
        }
        plan.departedAfter(operation.stage(), operation.machine(), before)
                .filter(departed -> setup.hasNoRoomFrom(refinement * departed.end()))
                .ifPresent(departed -> violations.report(
                        operation,
                        "but " + departed.operation().job() + " was there until "
                                + violations.moment(refinement * departed.end()) + " and the setup takes "
                                + violations.openTime(setup.time, setup.hours)));
    }
}
