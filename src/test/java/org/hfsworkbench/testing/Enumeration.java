package org.hfsworkbench.testing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import java.util.function.IntToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;

/** The optimum by trying every sequence on every machine of every stage. It shares no code with the solvers. */
public final class Enumeration {
    private final Instance instance;
    private final boolean allMachines;
    private final int index;
    private final Stage stage;
    private final Set<List<Long>> outcomes = new HashSet<>();

    private Enumeration(Instance instance, int index, boolean allMachines) {
        this.instance = instance;
        this.index = index;
        this.stage = instance.stage(index);
        this.allMachines = allMachines;
    }

    public static long optimum(Instance instance) {
        return optimum(instance, false).orElseThrow();
    }

    /** With {@code allMachines}, each stage uses as many machines as it has, or as it has jobs. */
    public static OptionalLong optimum(Instance instance, boolean allMachines) {
        return outcomes(instance, allMachines, false).stream()
                .mapToLong(Collections::max)
                .min();
    }

    /** The value of every schedule under the shop's objective, in the user's unit, best first. */
    public static List<List<Double>> values(Instance instance) {
        return outcomes(instance, false, instance.objective().contains("setup")).stream()
                .map(outcome -> Arrays.stream(instance.objective().split(","))
                        .map(rank -> valueOf(instance, rank, outcome, 0))
                        .toList())
                .distinct()
                .sorted(Comparator.comparing(
                        value -> value.stream().mapToDouble(part -> part).toArray(), Arrays::compare))
                .toList();
    }

    /** The same for one schedule. */
    static List<Double> valueOf(Instance instance, String objective, Schedule schedule, long changes) {
        long setups = 0;
        Map<List<Integer>, Integer> last = new HashMap<>();
        for (Operation operation : schedule.operations()) {
            Stage stage = instance.stage(operation.stage());
            Integer from = last.put(List.of(operation.stage(), operation.machine()), operation.job());
            int before = from == null ? stage.origin(operation.machine()) : from;
            setups += stage.forbids(operation.machine(), before, operation.job())
                    ? 0
                    : stage.setup(operation.machine(), before, operation.job());
        }
        return valueOf(instance, objective, schedule, changes, setups);
    }

    static List<Double> valueOf(Instance instance, String objective, Schedule schedule, long changes, long setups) {
        Long[] outcome = new Long[instance.jobCount() + 1];
        Arrays.fill(outcome, 0L);
        schedule.operations()
                .forEach(operation -> outcome[operation.job()] = Math.max(outcome[operation.job()], operation.end()));
        outcome[instance.jobCount()] = setups;
        return Arrays.stream(objective.split(","))
                .map(rank -> valueOf(instance, rank, List.of(outcome), changes))
                .toList();
    }

    private static double valueOf(Instance instance, String rank, List<Long> outcome, long changes) {
        return Arrays.stream(rank.split("\\+"))
                        .map(term -> (term.contains("*") ? term : "1*" + term).split("\\*"))
                        .mapToLong(term -> Long.parseLong(term[0])
                                * (term[1].equals("changes")
                                        ? changes * instance.scale().ticksPerUnit()
                                        : measure(instance, term[1], outcome)))
                        .sum()
                / (double) instance.scale().ticksPerUnit();
    }

    private static long measure(Instance instance, String goal, List<Long> outcome) {
        IntStream jobs = IntStream.range(0, instance.jobCount()).filter(instance::hasWork);
        IntToLongFunction late =
                job -> Math.max(0, outcome.get(job) - instance.due(job).orElse(Long.MAX_VALUE));
        return switch (goal) {
            case "makespan" -> jobs.mapToLong(outcome::get).max().orElse(0);
            case "tardiness" ->
                jobs.mapToLong(job -> instance.weight(job) * late.applyAsLong(job))
                        .sum();
            case "late-jobs" ->
                jobs.filter(job -> late.applyAsLong(job) > 0)
                                .map(instance::weight)
                                .sum()
                        * instance.scale().ticksPerUnit();
            case "max-tardiness" -> jobs.mapToLong(late).max().orElse(0);
            case "flow-time" ->
                jobs.mapToLong(job -> instance.weight(job) * (outcome.get(job) - instance.release(job)))
                        .sum();
            default -> outcome.get(instance.jobCount());
        };
    }

    /** Each outcome has the jobs' ends, and then the sum of the setups if they count. */
    private static Set<List<Long>> outcomes(Instance instance, boolean allMachines, boolean countsSetups) {
        Set<List<Long>> states = Set.of(IntStream.range(0, instance.jobCount() + (countsSetups ? 1 : 0))
                .mapToObj(job -> job < instance.jobCount() && instance.hasWork(job) ? instance.release(job) : 0)
                .toList());
        for (int index = 0; index < instance.stageCount(); index++) {
            Enumeration next = new Enumeration(instance, index, allMachines);
            Set<Integer> visitors = Arrays.stream(next.stage.visitors()).boxed().collect(Collectors.toSet());
            states.forEach(done -> next.extend(0, next.stage.origin(0), next.stage.ready(0), visitors, done, 0));
            states = next.outcomes;
        }
        return states;
    }

    private void extend(int machine, int last, long free, Set<Integer> left, List<Long> done, int used) {
        if (left.isEmpty()) {
            if (!allMachines || used == Math.min(stage.machineCount(), stage.visitors().length)) {
                outcomes.add(done);
            }
            return;
        }
        for (int job : left) {
            if (stage.mayRun(job, machine)) {
                long end = Math.max(free + stage.setup(last, job), done.get(job) + waitOf(last, job))
                        + stage.processing(job, machine);
                List<Long> after = new ArrayList<>(done);
                after.set(job, end);
                if (after.size() > instance.jobCount()) {
                    after.set(instance.jobCount(), done.get(instance.jobCount()) + stage.setup(last, job));
                }
                Set<Integer> rest = new HashSet<>(left);
                rest.remove(job);
                extend(machine, job, end, rest, after, used + (last == stage.origin(machine) ? 1 : 0));
            }
        }
        if (machine + 1 < stage.machineCount()) {
            extend(machine + 1, stage.origin(machine + 1), stage.ready(machine + 1), left, done, used);
        }
    }

    private long waitOf(int last, int job) {
        long lag = 0;
        for (int earlier = 0; earlier < index; earlier++) {
            lag = instance.stage(earlier).visits(job) ? instance.stage(earlier).lagAfter(job) : lag;
        }
        if (stage.simultaneous(last, job)) {
            return stage.anticipatory(last, job) ? lag : Math.max(lag, stage.setup(last, job));
        }
        return lag + stage.setup(last, job);
    }
}
