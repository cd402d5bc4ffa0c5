package org.hfsworkbench.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.problem.StartRule;

/** Reasons why a shop has no schedule that take no search to see. Each is a proof, in the user's names. */
@Internal
public final class InfeasibilityChecks {
    private static final int MOST_REASONS = 10;
    private static final int MOST_NAMED = 12;

    private final Instance instance;
    private final OpenBounds bounds;
    private final Optional<Holds> holds;

    private final LoneJob alone;

    private InfeasibilityChecks(Instance instance, BooleanSupplier hurry) {
        this.instance = instance;
        bounds = new OpenBounds(instance);
        alone = new LoneJob(instance, bounds, hurry);
        holds = instance.whole().baseline().filter(Baseline::binds).map(plan -> new Holds(instance, plan, bounds));
    }

    /** It leaves out what takes a long walk through the calendars once {@code hurry} says so. */
    public static List<String> of(Instance instance, BooleanSupplier hurry) {
        if (!instance.rules().any() || !instance.rules().areAll(Bounds::supports)) {
            return List.of();
        }
        InfeasibilityChecks checks = new InfeasibilityChecks(instance, hurry);
        List<String> ofJobs = Stream.concat(
                        Arrays.stream(instance.jobsWithWork())
                                .mapToObj(checks::ofJob)
                                .flatMap(Optional::stream),
                        checks.holds.stream().flatMap(Holds::overlaps))
                .limit(MOST_REASONS)
                .toList();
        HeadsAndTails paths = new HeadsAndTails(instance);
        return !ofJobs.isEmpty()
                ? ofJobs
                : IntStream.range(0, instance.stageCount())
                        .mapToObj(index -> checks.ofStage(index, paths))
                        .flatMap(Optional::stream)
                        .limit(1)
                        .toList();
    }

    private Optional<String> ofJob(int job) {
        long done = instance.release(job);
        int previous = -1;
        for (int index = 0; index < instance.stageCount(); index++) {
            if (instance.stage(index).visits(job)) {
                long end = bounds.endAlone(index, job, done);
                Optional<String> reason = ofOperation(previous, index, job, done, end);
                if (reason.isPresent()) {
                    return reason;
                }
                done = end;
                previous = index;
            }
        }
        LoneJob.Outcome outcome = alone.time(job);
        long end = Math.max(done, outcome.end());
        long deadline = instance.deadline(job).orElse(end);
        String name = instance.jobName(job);
        if (end >= Calendar.NEVER) {
            return Optional.of(name + " cannot keep its maximum lag of "
                    + time(instance.rules().maxLag(outcome.stage(), job)) + " after "
                    + instance.stage(outcome.stage()).name()
                    + " even on its own: whenever it starts, the machines are not open at times that fit" + held(job));
        }
        return end <= deadline
                ? Optional.empty()
                : Optional.of(name + " cannot end before " + instance.moment(end) + " even on its own"
                        + (done <= deadline ? " if it keeps its maximum lags" : "") + ", and its deadline is "
                        + instance.moment(deadline)
                        + held(job));
    }

    private String held(int job) {
        return holds.map(plan -> plan.ofJob(job)).orElse("");
    }

    private Optional<String> ofOperation(int previous, int index, int job, long done, long end) {
        Stage stage = instance.stage(index);
        String name = instance.jobName(job);
        if (instance.rules().uses(Rules.Rule.FORBIDDEN_CHANGEOVERS) && !mayBeEntered(stage, job)) {
            return Optional.of("every changeover to " + name + " at " + stage.name() + " is forbidden"
                    + states(index, job) + held(job));
        }
        long maxLag = previous < 0 ? Calendar.NEVER : instance.rules().maxLag(previous, job);
        if (maxLag < StartRule.leastWait(stage, job)) {
            return Optional.of(name + "'s maximum lag of " + time(maxLag) + " after "
                    + instance.stage(previous).name() + " is below "
                    + (maxLag < stage.lagBefore(job)
                            ? "its lag of " + time(stage.lagBefore(job))
                            : "the " + time(StartRule.leastWait(stage, job)) + " that it waits for its setup at "
                                    + stage.name() + ", which cannot begin earlier" + held(job)));
        }
        if (end > Limits.HORIZON) {
            return Optional.of(name + " takes " + time(stage.leastProcessing(job)) + " at " + stage.name()
                    + (instance.rules().declared(index).pausable()
                            ? ", and no machine there has that much open time after "
                            : ", which cannot pause, and no machine there stays open that long after ")
                    + instance.moment(done) + longestStretch(index, job, done) + held(job));
        }
        return holds.filter(held -> instance.rules().latest(index, job) < Calendar.NEVER)
                .flatMap(held -> held.ofOperation(index, job, done));
    }

    /** What the job's machines are set up for, where that is why it cannot be their first. */
    private String states(int index, int job) {
        Stage stage = instance.stage(index);
        return IntStream.range(0, stage.machineCount())
                .filter(machine -> stage.mayRun(job, machine))
                .boxed()
                .flatMap(machine -> instance
                        .rules()
                        .remainder()
                        .flatMap(remainder -> remainder.lastRun(index, machine))
                        .or(() -> stage.machines().get(machine).family())
                        .map(last -> "; " + stage.machineName(machine) + " is set up for " + last)
                        .stream())
                .limit(MOST_NAMED)
                .collect(Collectors.joining());
    }

    /** For an operation that cannot pause. The closed time that cuts a stretch short may be a slip, such as a shift to 23:59. */
    private String longestStretch(int index, int job, long done) {
        Stage stage = instance.stage(index);
        String text = "";
        long most = 0;
        for (int machine = 0;
                machine < stage.machineCount()
                        && !instance.rules().declared(index).pausable();
                machine++) {
            Calendar open = instance.rules().withCalendar(index, machine).open();
            long from = Math.max(
                    Math.max(done, stage.ready(machine)), instance.rules().earliest(index, job));
            long longest = open.longestStretch(from);
            if (stage.mayRun(job, machine) && longest > most && longest < stage.processing(job, machine)) {
                most = longest;
                long closes = open.fit(from, longest) + longest;
                long opens = open.fit(closes, 1);
                text = "; after at most " + time(longest) + ", " + stage.machineName(machine) + " is closed from "
                        + instance.moment(closes) + (opens < Calendar.NEVER ? " to " + instance.moment(opens) : " on");
            }
        }
        return text;
    }

    private static boolean mayBeEntered(Stage stage, int job) {
        return IntStream.range(0, stage.machineCount())
                .filter(machine -> stage.mayRun(job, machine))
                .anyMatch(machine -> !stage.forbids(machine, stage.origin(machine), job)
                        || IntStream.range(0, stage.origin(0))
                                .anyMatch(from -> from != job
                                        && stage.mayRun(from, machine)
                                        && !stage.forbids(machine, from, job)));
    }

    /** More work must pass the stage by some moment than its machines have time for. */
    private Optional<String> ofStage(int index, HeadsAndTails paths) {
        Stage stage = instance.stage(index);
        if (bounds.endOfWork(index) > Limits.HORIZON) {
            return Optional.of("the machines of " + stage.name() + " close for good before they can do all its work");
        }
        ToLongFunction<Integer> latest = job -> instance.deadline(job).orElseThrow() - paths.tail(index, job);
        List<Integer> jobs = Arrays.stream(stage.visitors())
                .filter(job -> instance.deadline(job).isPresent())
                .boxed()
                .sorted(Comparator.comparingLong(latest))
                .toList();
        long work = 0;
        for (int count = 1; count <= jobs.size(); count++) {
            work += OpenBounds.work(stage, jobs.get(count - 1));
            long until = latest.applyAsLong(jobs.get(count - 1));
            if (work > bounds.capacity(index, until)) {
                return Optional.of(overload(index, jobs.subList(0, count), until));
            }
        }
        return Optional.empty();
    }

    /** Names the fewest of the jobs that are too much. */
    private String overload(int index, List<Integer> jobs, long until) {
        Stage stage = instance.stage(index);
        long capacity = bounds.capacity(index, until);
        List<String> names = new ArrayList<>();
        long work = 0;
        for (int job : jobs.stream()
                .sorted(Comparator.comparingLong(job -> -OpenBounds.work(stage, job)))
                .toList()) {
            if (work <= capacity) {
                work += OpenBounds.work(stage, job);
                names.add(instance.jobName(job));
            }
        }
        return "the deadlines of " + Spelling.some(names, MOST_NAMED) + " cannot all hold: they need " + time(work)
                + " at " + stage.name() + " by " + instance.moment(until) + ", and its machines have " + time(capacity);
    }

    private String time(long ticks) {
        return instance.scale().format(ticks);
    }
}
