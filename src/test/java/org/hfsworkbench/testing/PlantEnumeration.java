package org.hfsworkbench.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Closed;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;

/** Every choice of machine sequences under plant rules, timed by moving each start on tick by tick. It shares no code with the solvers. */
public final class PlantEnumeration {
    /** Far past any earliest timing of {@link TinyPlants}. */
    private static final int HORIZON = 400;

    private final Instance instance;

    /** By stage, machine and moment: the open time before it. */
    private final int[][][] open;

    /** By stage and job. */
    private final int[][] machine;

    private final int[][] before;
    private final int[][] start;

    private final List<Schedule> schedules = new ArrayList<>();

    private final RunningPlan plan;

    /** By stage and job: the operation if it is past, or else if it is held. */
    private final Operation[][] past;

    private final Operation[][] held;

    private PlantEnumeration(Instance instance, RunningPlan plan) {
        this.instance = instance;
        this.plan = plan;
        past = new Operation[instance.stageCount()][instance.jobCount()];
        held = new Operation[instance.stageCount()][instance.jobCount()];
        plan.operations().stream()
                .filter(each -> each.job() >= 0 && plan.isHeld(each))
                .forEach(each -> (plan.isPast(each) ? past : held)[each.stage()][each.job()] = each);
        open = IntStream.range(0, instance.stageCount())
                .mapToObj(index -> IntStream.range(0, instance.stage(index).machineCount())
                        .mapToObj(each -> openTime(instance.rules().closed(index, each)))
                        .toArray(int[][]::new))
                .toArray(int[][][]::new);
        machine = new int[open.length][instance.jobCount()];
        before = new int[open.length][instance.jobCount()];
        start = new int[open.length][instance.jobCount()];
    }

    /** The earliest timing of every choice that has one. */
    public static List<Schedule> schedules(Instance instance) {
        return schedules(instance, RunningPlan.NONE);
    }

    private static List<Schedule> schedules(Instance instance, RunningPlan plan) {
        PlantEnumeration all = new PlantEnumeration(instance, plan);
        all.begin(0);
        return all.schedules;
    }

    /** The best value under the shop's objective; empty if there is no schedule. */
    public static List<Double> optimum(Instance instance) {
        return optimum(instance, RunningPlan.NONE, instance.objective());
    }

    /** The same around a plan under way, for any objective. */
    public static List<Double> optimum(Instance instance, RunningPlan plan, String objective) {
        return best(schedules(instance, plan).stream(), instance, plan, objective);
    }

    /** With one machine a stage, the best value of the schedules that keep some order of the jobs. */
    public static List<Double> permutationOptimum(Instance instance) {
        return best(
                schedules(instance).stream().filter(schedule -> keepsAnOrder(schedule.operations())),
                instance,
                RunningPlan.NONE,
                instance.objective());
    }

    /** Some job is first on all its machines, and the same holds of the others without it. */
    private static boolean keepsAnOrder(List<Operation> left) {
        return left.isEmpty()
                || left.stream()
                        .map(Operation::job)
                        .distinct()
                        .anyMatch(job -> left.stream()
                                        .filter(own -> own.job() == job)
                                        .noneMatch(own -> left.stream()
                                                .anyMatch(other ->
                                                        other.stage() == own.stage() && other.start() < own.start()))
                                && keepsAnOrder(left.stream()
                                        .filter(other -> other.job() != job)
                                        .toList()));
    }

    private static List<Double> best(
            Stream<Schedule> schedules, Instance instance, RunningPlan plan, String objective) {
        return schedules
                .map(schedule -> Enumeration.valueOf(instance, objective, schedule, plan.changes(schedule)))
                .min(Comparator.comparing(
                        value -> value.stream().mapToDouble(part -> part).toArray(), Arrays::compare))
                .orElse(List.of());
    }

    private static int[] openTime(List<Closed> closed) {
        int[] sums = new int[3 * HORIZON];
        for (int moment = 0; moment + 1 < sums.length; moment++) {
            long now = moment;
            boolean shut = closed.stream()
                    .anyMatch(time -> now >= time.from()
                            && (time.every() == 0 ? now - time.from() : (now - time.from()) % time.every())
                                    < time.to() - time.from());
            sums[moment + 1] = sums[moment] + (shut ? 0 : 1);
        }
        return sums;
    }

    private void begin(int index) {
        if (index == open.length) {
            time();
        } else {
            extend(
                    index,
                    0,
                    lastPast(index, 0),
                    Arrays.stream(instance.stage(index).visitors())
                            .filter(job -> past[index][job] == null)
                            .boxed()
                            .toList());
        }
    }

    private int lastPast(int index, int each) {
        return plan.past(index, each).stream()
                .map(Operation::job)
                .reduce(instance.stage(index).origin(each), (earlier, later) -> later);
    }

    private void extend(int index, int each, int last, List<Integer> left) {
        Stage stage = instance.stage(index);
        if (left.isEmpty()) {
            begin(index + 1);
            return;
        }
        for (int job : left) {
            if (stage.mayRun(job, each)
                    && !stage.forbids(each, last, job)
                    && (held[index][job] == null || held[index][job].machine() == each)) {
                machine[index][job] = each;
                before[index][job] = last;
                extend(
                        index,
                        each,
                        job,
                        left.stream().filter(other -> other != job).toList());
            }
        }
        if (each + 1 < stage.machineCount()) {
            extend(index, each + 1, lastPast(index, each + 1), left);
        }
    }

    private void time() {
        Arrays.stream(start).forEach(row -> Arrays.fill(row, (int) plan.now()));
        Stream.of(past, held)
                .flatMap(Arrays::stream)
                .flatMap(Arrays::stream)
                .filter(Objects::nonNull)
                .forEach(each -> {
                    start[each.stage()][each.job()] = (int) each.start();
                    machine[each.stage()][each.job()] = each.machine();
                });
        for (boolean moved = true; moved; ) {
            moved = false;
            for (int index = 0; index < open.length; index++) {
                for (int job : instance.stage(index).visitors()) {
                    for (; past[index][job] == null && !mayStart(index, job); start[index][job]++) {
                        moved = true;
                        if (start[index][job] > HORIZON) {
                            return;
                        }
                    }
                }
            }
        }
        List<Operation> operations = IntStream.range(0, open.length)
                .boxed()
                .flatMap(index -> Arrays.stream(instance.stage(index).visitors())
                        .mapToObj(job ->
                                new Operation(job, index, machine[index][job], start[index][job], end(index, job))))
                .toList();
        if (operations.stream().allMatch(this::isInTime)) {
            schedules.add(new Schedule(instance.scale(), operations));
        }
    }

    private boolean isInTime(Operation operation) {
        int job = operation.job();
        Operation hold = held[operation.stage()][job];
        if (past[operation.stage()][job] != null) {
            int next = neighbour(operation.stage(), job, 1);
            long limit =
                    operation.end() + instance.maxLag(operation.stage(), job).orElse(HORIZON);
            return next < 0 || limit < plan.now() || start[next][job] <= limit;
        }
        return operation.end() <= instance.deadline(job).orElse(Long.MAX_VALUE)
                && (hold == null
                        || (operation.start() == hold.start()
                                && (!plan.isFixed(hold) || operation.end() == hold.end())));
    }

    private int end(int index, int job) {
        if (past[index][job] != null) {
            return (int) past[index][job].end();
        }
        int[] sums = open[index][machine[index][job]];
        int processing = instance.stage(index).processing(job, machine[index][job]);
        int end = start[index][job] + processing;
        while (sums[end] - sums[start[index][job]] < processing) {
            end++;
        }
        return end;
    }

    /** The job's next stage in one direction, or -1. */
    private int neighbour(int index, int job, int step) {
        for (int other = index + step; other >= 0 && other < open.length; other += step) {
            if (instance.stage(other).visits(job)) {
                return other;
            }
        }
        return -1;
    }

    private boolean mayStart(int index, int job) {
        Stage stage = instance.stage(index);
        int[] sums = open[index][machine[index][job]];
        int now = start[index][job];
        int from = before[index][job];
        int previous = neighbour(index, job, -1);
        int next = neighbour(index, job, 1);
        long done = previous < 0
                ? instance.release(job)
                : IntStream.range(0, index)
                        .filter(earlier -> instance.stage(earlier).visits(job))
                        .map(earlier -> end(earlier, job))
                        .max()
                        .orElseThrow();
        long lag = previous < 0 ? 0 : instance.stage(previous).lagAfter(job);
        long begin = Math.max(
                from < instance.jobCount() && past[index][from] == null
                        ? leaves(index, from)
                        : ready(index, machine[index][job], job),
                !stage.simultaneous(from, job) ? done + lag : stage.anticipatory(from, job) ? 0 : done);
        int unbroken = instance.rules().declared(index).pausable() ? 1 : stage.processing(job, machine[index][job]);
        return now >= Math.max(begin, done + lag)
                && sums[now] - sums[(int) begin] >= stage.setup(machine[index][job], from, job)
                && sums[now + unbroken] - sums[now] == unbroken
                && (next < 0
                        || start[next][job] - end(index, job)
                                <= instance.maxLag(index, job).orElse(Long.MAX_VALUE));
    }

    private long ready(int index, int each, int job) {
        long free = plan.past(index, each).stream()
                .reduce((a, b) -> b.end() >= a.end() ? b : a)
                .map(last -> leaves(index, last.job()))
                .orElse(0L);
        return Math.max(
                Math.max(free, instance.stage(index).ready(each)),
                plan.now() == 0 || plan.mayBeSetUpEarly(index, each, job) ? 0 : plan.now());
    }

    private long leaves(int index, int from) {
        int next = instance.rules().isBlocking(index) ? neighbour(index, from, 1) : -1;
        return Math.max(end(index, from), next < 0 ? 0 : start[next][from]);
    }
}
