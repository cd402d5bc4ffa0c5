package org.hfsworkbench.problem;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    private final Schedule schedule;
    /** A hand-edited schedule may have more decimals than its instance. */
    private final long refinement;

    private final @Nullable Operation[][] byJobAndStage;
    private final Violations violations;
    private final @Nullable Baseline plan;
    private final long now;

    private Checker(Instance instance, Schedule schedule, LongFunction<String> moments) {
        violations = new Violations(instance, schedule.scale(), moments);
        if (schedule.scale().decimals() < instance.scale().decimals()) {
            throw new IllegalArgumentException("the schedule's time scale is coarser than the instance's");
        }
        this.instance = instance;
        this.schedule = schedule;
        refinement = schedule.scale().ticksPerUnit() / instance.scale().ticksPerUnit();
        byJobAndStage = new Operation[instance.jobCount()][instance.stageCount()];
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
        checker.checkTimes(checker.checkAssignments());
        return List.copyOf(checker.violations.ofSchedule);
    }

    /**
     * Throws if the schedule breaks a rule.
     *
     * @hidden
     */
    @Internal
    public static void requireValid(Instance instance, Schedule schedule) {
        List<String> violations = violations(instance, schedule);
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
        Checker checker = new Checker(instance, schedule, moments);
        if (checker.now > 0) {
            checker.checkTimes(checker.checkAssignments());
        }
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
        Checker checker = new Checker(instance, schedule, schedule.scale()::format);
        checker.checkAssignments();
        return List.copyOf(checker.violations.ofSchedule);
    }

    /** Returns the operations that belong in a schedule at all. */
    private List<Operation> checkAssignments() {
        List<Operation> proper =
                schedule.operations().stream().filter(this::admit).toList();
        for (int job = 0; job < instance.jobCount(); job++) {
            for (int stage = 0; stage < instance.stageCount(); stage++) {
                if (instance.stage(stage).visits(job) && byJobAndStage[job][stage] == null) {
                    violations.add(instance.jobName(job) + " is missing at "
                            + instance.stage(stage).name());
                }
            }
        }
        for (Operation operation : now > 0 ? proper : List.<Operation>of()) {
            Operation next = nextOf(operation);
            if (next != null && violations.isPast(next) && !violations.isPast(operation)) {
                violations.add(instance.jobName(operation.job()) + " has started at "
                        + instance.stage(next.stage()).name() + " before now, but not at "
                        + instance.stage(operation.stage()).name()
                        + "; if that is running late, move the order's later rows past now too");
            }
        }
        return proper;
    }

    private boolean admit(Operation operation) {
        if (operation.job() < 0
                || operation.job() >= instance.jobCount()
                || operation.stage() < 0
                || operation.stage() >= instance.stageCount()) {
            violations.add("the instance has no job " + (operation.job() + 1) + " at stage " + (operation.stage() + 1));
            return false;
        }
        Stage stage = instance.stage(operation.stage());
        String job = instance.jobName(operation.job());
        if (!stage.visits(operation.job())) {
            violations.add(job + " skips " + stage.name() + " but has an operation there");
            return false;
        }
        if (byJobAndStage[operation.job()][operation.stage()] != null) {
            violations.add(job + " appears more than once at " + stage.name());
            return false;
        }
        byJobAndStage[operation.job()][operation.stage()] = operation;
        if (operation.machine() < 0 || operation.machine() >= stage.machineCount()) {
            violations.add(job + " is on machine " + (operation.machine() + 1) + " of " + stage.name() + ", which has "
                    + stage.machineCount());
            return false;
        }
        if (!stage.mayRun(operation.job(), operation.machine())) {
            violations.of(operation).add(job + " may not run on " + stage.machineName(operation.machine()));
        }
        return true;
    }

    private void checkTimes(List<Operation> operations) {
        Operation before = null;
        Operation endsLast = null;
        ClosedHours hours = new ClosedHours(List.of(), 1);
        for (Operation operation : operations) {
            if (before != null && (before.stage() != operation.stage() || before.machine() != operation.machine())) {
                before = null;
                endsLast = null;
            }
            Stage stage = instance.stage(operation.stage());
            if (before == null) {
                hours = new ClosedHours(instance.rules().closed(operation.stage(), operation.machine()), refinement);
            }
            int listed = before == null ? stage.origin(operation.machine()) : before.job();
            Optional<Baseline.Predecessor> departed = plan == null
                    ? Optional.empty()
                    : plan.departedAfter(operation.stage(), operation.machine(), listed);
            int from = departed.map(Baseline.Predecessor::from).orElse(listed);
            boolean forbidden = stage.forbids(operation.machine(), from, operation.job());
            if (forbidden) {
                violations.report(
                        operation,
                        departed.map(gone -> gone.operation().job())
                                .or(() -> Optional.of(listed)
                                        .filter(job -> job < instance.jobCount())
                                        .map(instance::jobName))
                                .or(() -> stage.machines()
                                        .get(operation.machine())
                                        .family())
                                .map(name -> "but the changeover from " + name + " is forbidden")
                                .orElse("but it may not be the machine's first job"));
            }
            long setup = forbidden ? 0 : refinement * stage.setup(operation.machine(), from, operation.job());
            checkDuration(stage, operation, hours);
            checkMachineIsFree(operation, setup, endsLast, hours);
            checkJobHasArrived(operation, from, setup, hours);
            checkWhatFollows(operation);
            if (plan != null) {
                new BaselineChecker(instance, plan, refinement, violations).check(operation, before, setup, hours);
            }
            before = operation;
            endsLast = endsLast == null || operation.end() >= endsLast.end() ? operation : endsLast;
        }
    }

    private void checkDuration(Stage stage, Operation operation, ClosedHours hours) {
        long needed = refinement * stage.processing(operation.job(), operation.machine());
        long closing = hours.closing(operation.start());
        long end = hours.after(
                operation.start(),
                needed,
                violations.isPast(operation) ? operation.end() + Limits.TIME : operation.end());
        if (closing == operation.start()) {
            violations.report(operation, "but the machine is closed then");
        } else if (closing < operation.start() + needed
                && !instance.rules().declared(operation.stage()).pausable()) {
            violations.report(
                    operation,
                    "but the machine closes at " + violations.moment(closing) + ", and its processing of "
                            + violations.time(needed) + " cannot pause");
        } else if (needed > 0 && end != operation.end()) {
            violations.report(
                    operation,
                    "and ends at " + violations.moment(operation.end()) + ", but its processing takes "
                            + violations.openTime(needed, hours)
                            + (violations.isPast(operation) && !hours.isEmpty() && end < operation.end() + Limits.TIME
                                    ? ", until " + violations.moment(end)
                                    : ""));
        }
    }

    private @Nullable Operation nextOf(Operation operation) {
        return Arrays.stream(byJobAndStage[operation.job()], operation.stage() + 1, instance.stageCount())
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    private void checkWhatFollows(Operation operation) {
        OptionalLong maxLag = instance.maxLag(operation.stage(), operation.job());
        OptionalLong deadline = instance.deadline(operation.job());
        Operation next = maxLag.isPresent() || deadline.isPresent() ? nextOf(operation) : null;
        String job = instance.jobName(operation.job());
        if (next == null && deadline.isPresent() && operation.end() > refinement * deadline.getAsLong()) {
            violations
                    .of(operation)
                    .add(job + " ends at " + violations.moment(operation.end()) + ", after its deadline of "
                            + violations.moment(refinement * deadline.getAsLong()));
        }
        if (next != null && maxLag.isPresent() && next.start() - operation.end() > refinement * maxLag.getAsLong()) {
            boolean ranOut = violations.isPast(operation) && operation.end() + refinement * maxLag.getAsLong() < now;
            (ranOut ? violations.facts : violations.ofSchedule)
                    .add(job + " waits " + violations.time(next.start() - operation.end()) + " between "
                            + instance.stage(operation.stage()).name() + " and "
                            + instance.stage(next.stage()).name() + ", from " + violations.moment(operation.end())
                            + ", but its maximum lag is " + violations.time(refinement * maxLag.getAsLong()));
        }
    }

    private void checkMachineIsFree(Operation operation, long setup, @Nullable Operation earlier, ClosedHours hours) {
        Stage stage = instance.stage(operation.stage());
        Operation releasing =
                earlier != null && instance.rules().isBlocking(operation.stage()) ? nextOf(earlier) : null;
        if (earlier == null) {
            long ready = refinement * stage.ready(operation.machine());
            if (hours.isTooLate(ready, setup, operation)) {
                violations.report(
                        operation,
                        "but the machine is ready at " + violations.moment(ready)
                                + (setup > 0
                                        ? " and its initial setup takes " + violations.openTime(setup, hours)
                                        : ""));
            }
        } else if (operation.start() < earlier.end()) {
            violations.report(
                    operation,
                    "and overlaps " + instance.jobName(earlier.job()) + ", which runs until "
                            + violations.moment(earlier.end()));
        } else if (hours.isTooLate(earlier.end(), setup, operation)) {
            violations.report(
                    operation,
                    "but " + instance.jobName(earlier.job()) + " ends at " + violations.moment(earlier.end())
                            + " and the setup takes " + violations.openTime(setup, hours));
        } else if (releasing != null && hours.isTooLate(releasing.start(), setup, operation)) {
            violations.report(
                    operation,
                    "but " + instance.jobName(releasing.job()) + " blocks the machine until it starts at "
                            + instance.stage(releasing.stage()).name() + " at " + violations.moment(releasing.start())
                            + (setup > 0 ? ", and the setup takes " + violations.openTime(setup, hours) : ""));
        }
    }

    private void checkJobHasArrived(Operation operation, int from, long setup, ClosedHours hours) {
        Stage stage = instance.stage(operation.stage());
        int job = operation.job();
        long done = refinement * instance.release(job);
        long lag = 0;
        Operation previous = null;
        for (int earlier = 0; earlier < operation.stage(); earlier++) {
            Operation candidate = byJobAndStage[job][earlier];
            if (candidate != null) {
                // Operations that are past may overlap.
                done = previous != null && violations.isPast(previous)
                        ? Math.max(done, candidate.end())
                        : candidate.end();
                previous = candidate;
                lag = refinement * instance.stage(earlier).lagAfter(job);
            }
        }
        String itsSetup = " and its setup, "
                + (hours.isEmpty()
                        ? "from " + violations.moment(operation.start() - setup)
                        : "which takes " + violations.openTime(setup, hours));
        String broken;
        if (operation.start() < done + lag) {
            broken = lag > 0 ? " and then has a lag of " + violations.time(lag) : "";
        } else if (!stage.simultaneous(from, job) && hours.isTooLate(done + lag, setup, operation)) {
            broken = itsSetup + ", may not begin before " + violations.moment(done + lag)
                    + " (not simultaneous with the lag)";
        } else if (!stage.anticipatory(from, job) && hours.isTooLate(done, setup, operation)) {
            broken = itsSetup + ", may not begin before that (not anticipatory)";
        } else {
            return;
        }
        String arrival = previous == null
                ? "its release is"
                : "it leaves " + instance.stage(previous.stage()).name();
        violations.report(operation, "but " + arrival + " at " + violations.moment(done) + broken);
    }
}
