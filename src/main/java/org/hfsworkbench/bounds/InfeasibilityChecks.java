package org.hfsworkbench.bounds;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Stage;

/** Reasons why a shop has no schedule that take no search to see. Each is a proof, in the user's names. */
@Internal
public final class InfeasibilityChecks {
    private static final int MOST_REASONS = 10;
    private static final int MOST_NAMED = 12;

    private final Instance instance;
    private final Routes routes;
    private final HeadsAndTails paths;
    private final OpenBounds bounds;
    private final Optional<Holds> holds;

    private final LoneJob alone;
    private final ResourceChecks resources;

    /** By job that has been looked at: its earliest end. */
    private final long[] ends;

    private InfeasibilityChecks(Instance instance, BooleanSupplier hurry) {
        this.instance = instance;
        bounds = new OpenBounds(instance);
        alone = new LoneJob(instance, bounds, hurry);
        routes = instance.routes();
        paths = new HeadsAndTails(instance);
        resources = new ResourceChecks(instance, paths);
        ends = new long[instance.jobCount()];
        holds = instance.rules().remainder().map(remainder -> new Holds(instance, remainder, bounds));
    }

    /** It leaves out what takes a long walk through the calendars once {@code hurry} says so. */
    public static List<String> of(Instance instance, BooleanSupplier hurry) {
        if (!instance.rules().any() || !instance.rules().areAll(Bounds::supports)) {
            return List.of();
        }
        InfeasibilityChecks checks = new InfeasibilityChecks(instance, hurry);
        List<String> ofJobs = Stream.concat(
                        Arrays.stream(checks.routes.jobsInOrder())
                                .mapToObj(checks::ofJob)
                                .flatMap(Optional::stream),
                        checks.holds.stream().flatMap(Holds::overlaps))
                .limit(MOST_REASONS)
                .toList();
        return !ofJobs.isEmpty()
                ? ofJobs
                : Stream.concat(
                                MachineSet.of(instance).stream()
                                        .map(checks::ofMachines)
                                        .flatMap(Optional::stream),
                                checks.resources.overloads())
                        .limit(1)
                        .toList();
    }

    private Optional<String> ofJob(int job) {
        long arrival = bounds.arrival(job, ends);
        long done = arrival;
        ends[job] = arrival;
        if (!instance.hasWork(job)) {
            return Optional.empty();
        }
        for (int each = routes.first(job); each <= routes.last(job); each++) {
            long end = bounds.endAlone(each, done, 0);
            Optional<String> reason = resources.ofOperation(each);
            reason = reason.isPresent() ? reason : ofOperation(each, done, end);
            if (reason.isPresent()) {
                return reason;
            }
            done = end;
        }
        ends[job] = done;
        LoneJob.Outcome outcome = alone.time(job, arrival);
        long end = Math.max(done, outcome.end());
        long deadline = instance.deadline(job).orElse(end);
        String name = instance.jobName(job);
        if (end >= Calendar.NEVER) {
            return Optional.of(name + " cannot keep its maximum lag of "
                    + time(instance.rules().maxLagAfter(outcome.operation())) + " after "
                    + routes.place(outcome.operation())
                    + " even on its own: whenever it starts, the machines are not open at times that fit" + held(job));
        }
        return end <= deadline
                ? Optional.empty()
                : Optional.of(name + " cannot end before " + instance.moment(end)
                        + (arrival > instance.release(job)
                                ? " even if only the jobs that it waits for were there"
                                : " even on its own")
                        + (done <= deadline ? " if it keeps its maximum lags" : "") + ", and its deadline is "
                        + instance.moment(deadline)
                        + routes.ofJob(job)
                                .mapToObj(resources::closing)
                                .distinct()
                                .collect(Collectors.joining()) + held(job));
    }

    private String held(int job) {
        return holds.map(plan -> plan.ofJob(job)).orElse("");
    }

    private Optional<String> ofOperation(int operation, long done, long end) {
        int job = routes.job(operation);
        String name = instance.jobName(job);
        String place = routes.place(operation);
        if (instance.rules().uses(Rules.Rule.FORBIDDEN_CHANGEOVERS)
                && Candidate.of(instance, operation).noneMatch(InfeasibilityChecks::mayBeEntered)) {
            return Optional.of(
                    "every changeover to " + name + " at " + place + " is forbidden" + states(operation) + held(job));
        }
        int previous = routes.previous(operation);
        long maxLag =
                previous == Routes.NONE ? Calendar.NEVER : instance.rules().maxLagAfter(previous);
        if (maxLag < paths.leastWait(operation)) {
            return Optional.of(
                    name + "'s maximum lag of " + time(maxLag) + " after " + routes.place(previous) + " is below "
                            + (maxLag < routes.lagBefore(operation)
                                    ? "its lag of " + time(routes.lagBefore(operation))
                                    : "the " + time(paths.leastWait(operation)) + " that it waits for its setup at "
                                            + place + ", which cannot begin earlier" + held(job)));
        }
        if (end > Limits.HORIZON) {
            return Optional.of(name + " takes " + time(routes.leastTime(operation)) + " at " + place
                    + (Candidate.of(instance, operation)
                                    .anyMatch(each -> each.on().pausable())
                            ? ", and no machine there has that much open time after "
                            : ", which cannot pause, and no machine there stays open that long after ")
                    + instance.moment(done) + longestStretch(operation, done) + resources.closing(operation)
                    + held(job));
        }
        return holds.filter(held -> instance.rules().latest(operation) < Calendar.NEVER)
                .flatMap(held -> held.ofOperation(operation, done));
    }

    /** What the operation's machines are set up for, where that is why it cannot be their first. */
    private String states(int operation) {
        return Candidate.of(instance, operation)
                .flatMap(each -> instance
                        .rules()
                        .remainder()
                        .flatMap(remainder ->
                                remainder.lastRun(each.stage(), each.on().machine()))
                        .or(() -> each.on()
                                .stage()
                                .machines()
                                .get(each.on().machine())
                                .family())
                        .map(last -> "; " + each.machineName() + " is set up for " + last)
                        .stream())
                .limit(MOST_NAMED)
                .collect(Collectors.joining());
    }

    /** For an operation that cannot pause. The closed time that cuts a stretch short may be a slip, such as a shift to 23:59. */
    private String longestStretch(int operation, long done) {
        String text = "";
        long most = 0;
        for (Candidate each : Candidate.of(instance, operation)
                .filter(other -> !other.on().pausable())
                .toList()) {
            Calendar open = each.open();
            long from = Math.max(
                    Math.max(done, each.on().stage().ready(each.on().machine())),
                    instance.rules().earliest(operation));
            long longest = open.longestStretch(from);
            if (longest > most && longest < each.time()) {
                most = longest;
                long closes = open.fit(from, longest) + longest;
                long opens = open.fit(closes, 1);
                text = "; after at most " + time(longest) + ", " + each.machineName()
                        + (open.equals(each.on().open()) ? "" : " or what it needs") + " is closed from "
                        + instance.moment(closes) + (opens < Calendar.NEVER ? " to " + instance.moment(opens) : " on");
            }
        }
        return text;
    }

    private static boolean mayBeEntered(Candidate each) {
        Stage stage = each.on().stage();
        int machine = each.on().machine();
        return !stage.forbids(machine, stage.origin(machine), each.visit())
                || IntStream.range(0, stage.origin(0))
                        .anyMatch(from -> from != each.visit()
                                && stage.mayRun(from, machine)
                                && !stage.forbids(machine, from, each.visit()));
    }

    /** More work must pass some machines by some moment than they have time for. */
    private Optional<String> ofMachines(MachineSet set) {
        if (set.endOfWork(paths) > Limits.HORIZON) {
            return Optional.of("the machines of " + set.name() + " close for good before they can do all its work");
        }
        ToLongFunction<Integer> latest =
                each -> instance.deadline(routes.job(each)).orElseThrow() - paths.tail(each);
        List<Integer> operations = Arrays.stream(set.operations())
                .filter(each -> instance.deadline(routes.job(each)).isPresent())
                .boxed()
                .sorted(Comparator.comparingLong(latest))
                .toList();
        long work = 0;
        for (int count = 1; count <= operations.size(); count++) {
            work += paths.work(operations.get(count - 1));
            long until = latest.applyAsLong(operations.get(count - 1));
            if (work > set.capacity(until)) {
                return Optional.of(overload(set, operations.subList(0, count), until));
            }
        }
        return Optional.empty();
    }

    /** Names the fewest of the jobs that are too much. */
    private String overload(MachineSet set, List<Integer> operations, long until) {
        long capacity = set.capacity(until);
        Set<String> names = new LinkedHashSet<>();
        long work = 0;
        for (int each : operations.stream()
                .sorted(Comparator.comparingLong(other -> -paths.work(other)))
                .toList()) {
            if (work <= capacity) {
                work += paths.work(each);
                names.add(instance.jobName(routes.job(each)));
            }
        }
        return "the deadlines of " + Spelling.some(List.copyOf(names), MOST_NAMED) + " cannot all hold: they need "
                + time(work) + " at " + set.name() + " by " + instance.moment(until) + ", and its machines have "
                + time(capacity);
    }

    private String time(long ticks) {
        return instance.scale().format(ticks);
    }
}
