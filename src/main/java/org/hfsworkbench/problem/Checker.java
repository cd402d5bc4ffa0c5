package org.hfsworkbench.problem;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.LongFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Judges a schedule. It states the rules again from the instance's raw data and shares no code with the solvers, so
 * that a fault of theirs cannot hide here.
 */
public final class Checker {
    private final Instance instance;
    private final Routes routes;
    /** A hand-edited schedule may have more decimals than its instance. */
    private final long refinement;

    private final Placements placements;
    private final Violations violations;
    private final @Nullable Baseline plan;
    private final long now;
    private final SharedResources shared;
    private final ResourceChecker resources;
    private final Map<List<List<Closed>>, ClosedHours> knownHours = new HashMap<>();

    private Checker(Instance instance, Schedule schedule, LongFunction<String> moments) {
        violations = new Violations(instance, schedule.scale(), moments);
        if (schedule.scale().decimals() < instance.scale().decimals()) {
            throw new IllegalArgumentException("the schedule's time scale is coarser than the instance's");
        }
        this.instance = instance;
        routes = instance.routes();
        refinement = schedule.scale().ticksPerUnit() / instance.scale().ticksPerUnit();
        placements = new Placements(instance, schedule, violations);
        shared = instance.rules().resources();
        resources = new ResourceChecker(instance, refinement, violations);
        plan = instance.baseline().orElse(null);
        now = plan == null ? 0 : refinement * plan.now().orElse(0);
    }

    /** Returns every broken rule, in the user's names and unit. An empty list means that the schedule is valid. */
    public static List<String> violations(Instance instance, Schedule schedule) {
        return violations(instance, schedule, schedule.scale()::format);
    }

    /**
     * Returns a valid schedule's value under every goal, in the user's unit, by the keys {@code makespan}, {@code tardiness},
     * {@code lateJobs}, {@code maxTardiness}, {@code flowTime} and {@code setupTime}, and {@code changes} if the shop is replanned.
     */
    public static Map<String, BigDecimal> measures(Instance instance, Schedule schedule) {
        return Measures.of(instance, schedule);
    }

    /** Returns why a valid schedule is no permutation schedule, in which one order of the jobs holds at every stage. Empty if it is one. */
    public static Optional<String> overtaking(Instance instance, Schedule schedule) {
        return new Overtaking(instance, schedule).find();
    }

    /**
     * The broken rules, with moments spelt by the caller, as clock times for example.
     *
     * @hidden
     */
    @Internal
    public static List<String> violations(Instance instance, Schedule schedule, LongFunction<String> moments) {
        Checker checker = new Checker(instance, schedule, moments);
        checker.checkTimes();
        return List.copyOf(checker.violations.ofSchedule);
    }

    /**
     * Throws if the schedule breaks a rule.
     *
     * @hidden
     */
    @Internal
    public static void requireValid(Instance instance, Schedule schedule) {
        refuse(violations(instance, schedule));
    }

    static void requireAllPlaced(Instance instance, Schedule schedule) {
        refuse(misplacements(instance, schedule));
    }

    private static void refuse(List<String> violations) {
        if (!violations.isEmpty()) {
            throw new InputException(
                    "the schedule is invalid: " + violations.stream().limit(10).collect(Collectors.joining("; ")));
        }
    }

    /**
     * The rules that operations broke before now.
     *
     * @hidden
     */
    @Internal
    public static List<String> brokenInThePast(Instance instance, Schedule schedule, LongFunction<String> moments) {
        if (instance.baseline()
                .filter(plan ->
                        plan.now().orElse(0) > 0 || plan.entries().stream().anyMatch(Baseline.Entry::running))
                .isEmpty()) {
            return List.of();
        }
        Checker checker = new Checker(instance, schedule, moments);
        checker.checkTimes();
        return checker.violations.facts.stream()
                .map(fact -> "before now, " + fact)
                .toList();
    }

    /**
     * What is wrong whatever the times: each operation must be there once, on a machine that may run it.
     *
     * @hidden
     */
    @Internal
    public static List<String> misplacements(Instance instance, Schedule schedule) {
        return List.copyOf(new Checker(instance, schedule, schedule.scale()::format).violations.ofSchedule);
    }

    private void checkTimes() {
        Operation last = null;
        int before = Routes.NONE;
        int endsLast = Routes.NONE;
        ClosedHours hours = new ClosedHours(List.of(), 1);
        for (int number : placements.proper) {
            Operation operation = placements.at(number);
            boolean isFirst =
                    last == null || last.stage() != operation.stage() || last.machine() != operation.machine();
            if (isFirst) {
                hours = hoursOf(operation.stage(), operation.machine());
            }
            if (isFirst || instance.stage(operation.stage()).isUnlimited()) {
                before = Routes.NONE;
                endsLast = Routes.NONE;
            }
            int from = plan == null
                    ? routes.from(operation.stage(), operation.machine(), before)
                    : plan.setUpFor(operation.stage(), operation.machine(), before);
            SetupCheck setup = new SetupCheck(
                    plan != null && plan.isRunning(number)
                            ? 0
                            : refinement * (checkChangeover(number, before, from) + routes.setup(number)),
                    resources.hours(operation, shared.ofSetups(operation.stage()), hours),
                    operation);
            List<Need> needs = shared.of(routes, number, operation.stage());
            ClosedHours workingHours = resources.hours(operation, needs, hours);
            long end = checkDuration(number, needs, workingHours);
            checkMachineIsFree(operation, setup, endsLast);
            checkJobHasArrived(number, from, setup);
            checkWhatFollows(number);
            if (plan != null) {
                boolean followsThePast = before == Routes.NONE || violations.isPast(placements.at(before));
                new BaselineChecker(instance, plan, refinement, violations)
                        .check(operation, number, before, followsThePast ? setup : new SetupCheck(0, hours, operation));
            }
            if (shared.areNeeded()) {
                long setupStart = resources.addSetup(
                        operation,
                        setup,
                        placements.setupStart(number),
                        before == Routes.NONE ? 0 : placements.at(before).end());
                resources.addProcessing(
                        operation,
                        needs,
                        setupStart,
                        violations.isPast(operation) ? operation.end() : Math.min(end, operation.end()),
                        workingHours);
            }
            last = operation;
            before = number;
            endsLast = endsLast == Routes.NONE
                            || operation.end() >= placements.at(endsLast).end()
                    ? number
                    : endsLast;
        }
        resources.checkCounts();
    }

    /** The shop's own closed times may be thousands, so machines that add the same to them share one reading. */
    private ClosedHours hoursOf(int stage, int machine) {
        StageRules declared = instance.rules().declared(stage);
        return knownHours.computeIfAbsent(
                List.of(declared.closed(), declared.machineClosed().get(machine)),
                key -> new ClosedHours(instance.rules().closed(stage, machine), refinement));
    }

    /** Returns its time, which is 0 if it is forbidden. */
    private long checkChangeover(int number, int before, int from) {
        Operation operation = placements.at(number);
        Stage stage = routes.centre(operation.stage());
        int visit = routes.visit(number, operation.stage());
        if (!stage.forbids(operation.machine(), from, visit)) {
            return stage.setup(operation.machine(), from, visit);
        }
        violations.report(
                operation,
                Optional.ofNullable(plan)
                        .flatMap(known -> known.departedAfter(operation.stage(), operation.machine(), before))
                        .map(gone -> gone.operation().job())
                        .or(() -> Optional.of(before)
                                .filter(listed -> listed != Routes.NONE)
                                .map(routes::job)
                                .map(instance::jobName))
                        .or(() -> stage.machines().get(operation.machine()).family())
                        .map(name -> "but the changeover from " + name + " is forbidden")
                        .orElse("but it may not be the machine's first job"));
        return 0;
    }

    /** Returns when the processing is over. */
    private long checkDuration(int number, List<Need> needs, ClosedHours hours) {
        Operation operation = placements.at(number);
        long needed = refinement * routes.time(number, operation.stage(), operation.machine());
        long closing = hours.closing(operation.start());
        long end = hours.after(
                operation.start(),
                needed,
                violations.isPast(operation) ? operation.end() + Limits.TIME : operation.end());
        if (closing == operation.start()) {
            violations.report(
                    operation, "but " + resources.closedAt(needs, closing).orElse("the machine") + " is closed then");
        } else if (closing < operation.start() + needed
                && !instance.rules().declared(operation.stage()).pausable()) {
            violations.report(
                    operation,
                    "but " + resources.closedAt(needs, closing).orElse("the machine") + " closes at "
                            + violations.moment(closing) + ", and its processing of " + violations.time(needed)
                            + " cannot pause");
        } else if (needed > 0 && end != operation.end()) {
            violations.report(
                    operation,
                    "and ends at " + violations.moment(operation.end()) + ", but its processing takes "
                            + violations.openTime(needed, hours)
                            + (violations.isPast(operation) && !hours.isEmpty() && end < operation.end() + Limits.TIME
                                    ? ", until " + violations.moment(end)
                                    : ""));
        }
        return end;
    }

    private void checkWhatFollows(int number) {
        Operation operation = placements.at(number);
        long maxLag = instance.rules().declared(operation.stage()).maxLag()[routes.visit(number, operation.stage())];
        OptionalLong deadline = instance.deadline(operation.job());
        int next = placements.next(number);
        String job = instance.jobName(operation.job());
        if (next == Routes.NONE && deadline.isPresent() && operation.end() > refinement * deadline.getAsLong()) {
            violations
                    .of(operation)
                    .add(job + " ends at " + violations.moment(operation.end()) + ", after its deadline of "
                            + violations.moment(refinement * deadline.getAsLong()));
        }
        long wait = next == Routes.NONE ? 0 : placements.at(next).start() - operation.end();
        if (maxLag < Calendar.NEVER && wait > refinement * maxLag) {
            boolean ranOut = violations.isPast(operation) && operation.end() + refinement * maxLag < now;
            (ranOut ? violations.facts : violations.ofSchedule)
                    .add(job + " waits " + violations.time(wait) + " between " + routes.place(number) + " and "
                            + routes.place(next) + ", from " + violations.moment(operation.end())
                            + ", but its maximum lag is " + violations.time(refinement * maxLag));
        }
    }

    /** {@code endsLast} is of the operations before it on its machine. */
    private void checkMachineIsFree(Operation operation, SetupCheck setup, int endsLast) {
        Stage stage = instance.stage(operation.stage());
        Operation earlier = endsLast == Routes.NONE ? null : placements.at(endsLast);
        int goesOn = earlier != null && instance.rules().isBlocking(operation.stage())
                ? placements.next(endsLast)
                : Routes.NONE;
        Operation releasing = goesOn == Routes.NONE ? null : placements.at(goesOn);
        if (earlier == null) {
            long ready = refinement * stage.ready(operation.machine());
            if (setup.hasNoRoomFrom(ready)) {
                violations.report(
                        operation,
                        "but the machine is ready at " + violations.moment(ready)
                                + (setup.time > 0
                                        ? " and its initial setup takes " + violations.openTime(setup.time, setup.hours)
                                        : ""));
            }
        } else if (operation.start() < earlier.end()) {
            violations.report(
                    operation,
                    "and overlaps " + instance.jobName(earlier.job()) + ", which runs until "
                            + violations.moment(earlier.end()));
        } else if (setup.hasNoRoomFrom(earlier.end())) {
            violations.report(
                    operation,
                    "but " + instance.jobName(earlier.job()) + " ends at " + violations.moment(earlier.end())
                            + " and the setup takes " + violations.openTime(setup.time, setup.hours));
        } else if (releasing != null && setup.hasNoRoomFrom(releasing.start())) {
            violations.report(
                    operation,
                    "but " + instance.jobName(releasing.job()) + " blocks the machine until it starts at "
                            + instance.stage(releasing.stage()).name() + " at " + violations.moment(releasing.start())
                            + (setup.time > 0
                                    ? ", and the setup takes " + violations.openTime(setup.time, setup.hours)
                                    : ""));
        }
    }

    /** When the job is there for an operation. Operations that are past may overlap, so all before the previous one count then. */
    private long done(int number) {
        int previous = placements.previous(number);
        if (previous == Routes.NONE) {
            return placements
                    .before(number)
                    .mapToLong(last -> placements.at(last).end())
                    .reduce(refinement * placements.release(routes.job(number)), Math::max);
        }
        long done = placements.at(previous).end();
        for (int earlier = placements.previous(previous);
                earlier != Routes.NONE && violations.isPast(placements.at(earlier));
                earlier = placements.previous(earlier)) {
            done = Math.max(done, placements.at(earlier).end());
        }
        return done;
    }

    private void checkJobHasArrived(int number, int from, SetupCheck setup) {
        Operation operation = placements.at(number);
        Stage stage = routes.centre(operation.stage());
        int visit = routes.visit(number, operation.stage());
        long done = done(number);
        long lag = refinement * routes.lagBefore(number);
        if (operation.start() >= done + lag && setup.time == 0) {
            return;
        }
        String itsSetup = " and its setup, "
                + (setup.hours.isEmpty()
                        ? "from " + violations.moment(operation.start() - setup.time)
                        : "which takes " + violations.openTime(setup.time, setup.hours));
        String broken;
        if (operation.start() < done + lag) {
            broken = lag > 0 ? " and then has a lag of " + violations.time(lag) : "";
        } else if (!stage.simultaneous(from, visit) && setup.hasNoRoomFrom(done + lag)) {
            broken = itsSetup + ", may not begin before " + violations.moment(done + lag)
                    + " (not simultaneous with the lag)";
        } else if (!stage.anticipatory(from, visit) && setup.hasNoRoomFrom(done)) {
            broken = itsSetup + ", may not begin before that (not anticipatory)";
        } else {
            return;
        }
        String arrival = placements
                .before(number)
                .boxed()
                .filter(earlier -> routes.job(earlier) == operation.job()
                        || placements.at(earlier).end() == done)
                .findFirst()
                .map(earlier -> routes.job(earlier) == operation.job()
                        ? "it leaves " + routes.place(earlier)
                        : "it comes after " + instance.jobName(routes.job(earlier)) + ", which ends")
                .orElse("its release is");
        violations.report(operation, "but " + arrival + " at " + violations.moment(done) + broken);
    }
}
