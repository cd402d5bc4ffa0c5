package org.hfsworkbench.problem;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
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
    private final List<String> violations = new ArrayList<>();

    private final LongFunction<String> moments;

    private Checker(Instance instance, Schedule schedule, LongFunction<String> moments) {
        this.moments = moments;
        if (schedule.scale().decimals() < instance.scale().decimals()) {
            throw new IllegalArgumentException("the schedule's time scale is coarser than the instance's");
        }
        this.instance = instance;
        this.schedule = schedule;
        refinement = schedule.scale().ticksPerUnit() / instance.scale().ticksPerUnit();
        byJobAndStage = new Operation[instance.jobCount()][instance.stageCount()];
    }

    /** Returns every broken rule, in the user's names and unit. An empty list means that the schedule is valid. */
    public static List<String> violations(Instance instance, Schedule schedule) {
        return violations(instance, schedule, schedule.scale()::format);
    }

    /**
     * Returns a valid schedule's value under every goal, in the user's unit, by the keys {@code makespan}, {@code tardiness},
     * {@code lateJobs}, {@code maxTardiness}, {@code flowTime} and {@code setupTime}.
     */
    public static Map<String, BigDecimal> measures(Instance instance, Schedule schedule) {
        return Measures.of(instance, schedule);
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
        return List.copyOf(checker.violations);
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
     * Whether each operation is there once, on a machine that may run it, so that only times can be wrong.
     *
     * @hidden
     */
    @Internal
    public static boolean isComplete(Instance instance, Schedule schedule) {
        Checker checker = new Checker(instance, schedule, schedule.scale()::format);
        checker.checkAssignments();
        return checker.violations.isEmpty();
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
            violations.add(job + " may not run on " + stage.machineName(operation.machine()));
        }
        return true;
    }

    private void checkTimes(List<Operation> operations) {
        Operation before = null;
        Operation endsLast = null;
        for (Operation operation : operations) {
            if (before != null && (before.stage() != operation.stage() || before.machine() != operation.machine())) {
                before = null;
                endsLast = null;
            }
            Stage stage = instance.stage(operation.stage());
            int from = before == null ? stage.origin(operation.machine()) : before.job();
            checkDuration(stage, operation);
            checkMachineIsFree(stage, operation, from, endsLast);
            checkJobHasArrived(stage, operation, from);
            before = operation;
            endsLast = endsLast == null || operation.end() >= endsLast.end() ? operation : endsLast;
        }
    }

    private void checkDuration(Stage stage, Operation operation) {
        long needed = refinement * stage.processing(operation.job(), operation.machine());
        if (needed > 0 && operation.end() - operation.start() != needed) {
            report(
                    operation,
                    "and ends at " + moments.apply(operation.end()) + ", but its processing takes " + time(needed));
        }
    }

    private void checkMachineIsFree(Stage stage, Operation operation, int from, @Nullable Operation earlier) {
        long setup = refinement * stage.setup(from, operation.job());
        if (earlier == null) {
            long ready = refinement * stage.ready(operation.machine());
            if (operation.start() - setup < ready) {
                report(
                        operation,
                        "but the machine is ready at " + moments.apply(ready)
                                + (setup > 0 ? " and its initial setup takes " + time(setup) : ""));
            }
        } else if (operation.start() < earlier.end()) {
            report(
                    operation,
                    "and overlaps " + instance.jobName(earlier.job()) + ", which runs until "
                            + moments.apply(earlier.end()));
        } else if (operation.start() - setup < earlier.end()) {
            report(
                    operation,
                    "but " + instance.jobName(earlier.job()) + " ends at " + moments.apply(earlier.end())
                            + " and the setup takes " + time(setup));
        }
    }

    private void checkJobHasArrived(Stage stage, Operation operation, int from) {
        int job = operation.job();
        long done = refinement * instance.release(job);
        long lag = 0;
        Operation previous = null;
        for (int earlier = 0; earlier < operation.stage(); earlier++) {
            Operation candidate = byJobAndStage[job][earlier];
            if (candidate != null) {
                previous = candidate;
                done = candidate.end();
                lag = refinement * instance.stage(earlier).lagAfter(job);
            }
        }
        long setupStart = operation.start() - refinement * stage.setup(from, job);
        String broken;
        if (operation.start() < done + lag) {
            broken = lag > 0 ? " and then has a lag of " + time(lag) : "";
        } else if (!stage.simultaneous(from, job) && setupStart < done + lag) {
            broken = " and its setup, from " + moments.apply(setupStart) + ", may not begin before "
                    + moments.apply(done + lag) + " (not simultaneous with the lag)";
        } else if (!stage.anticipatory(from, job) && setupStart < done) {
            broken = " and its setup, from " + moments.apply(setupStart)
                    + ", may not begin before that (not anticipatory)";
        } else {
            return;
        }
        String arrival = previous == null
                ? "its release is"
                : "it leaves " + instance.stage(previous.stage()).name();
        report(operation, "but " + arrival + " at " + moments.apply(done) + broken);
    }

    private void report(Operation operation, String problem) {
        Stage stage = instance.stage(operation.stage());
        violations.add(instance.jobName(operation.job()) + " starts on " + stage.machineName(operation.machine())
                + " at " + moments.apply(operation.start()) + " " + problem);
    }

    private String time(long ticks) {
        return schedule.scale().format(ticks);
    }
}
