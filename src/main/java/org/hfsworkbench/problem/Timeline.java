package org.hfsworkbench.problem;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * A valid schedule with what follows from it for people: each operation's setup, lag and neighbours.
 *
 * @hidden
 */
@Internal
public final class Timeline {
    /** No such step. */
    public static final int NONE = -1;

    /**
     * An operation in context, in the schedule's ticks. {@code lag} is the wait after it, 0 after a job's last one;
     * {@code onMachine} and {@code ofJob} index the steps directly before it.
     *
     * @hidden
     */
    public record Step(Operation operation, long setupStart, long lag, int onMachine, int ofJob) {}

    /**
     * What one machine does.
     *
     * @hidden
     */
    public record Load(int stage, int machine, List<Step> steps) {
        public long work() {
            return steps.stream()
                    .mapToLong(step -> step.operation().end() - step.operation().start())
                    .sum();
        }

        public long setup() {
            return steps.stream()
                    .mapToLong(step -> step.operation().start() - step.setupStart())
                    .sum();
        }
    }

    /**
     * A job that has a due date, from its first start to its end, in the schedule's ticks.
     *
     * @hidden
     */
    public record Delivery(int job, long start, long end, long due) {
        public long lateBy() {
            return Math.max(0, end - due);
        }
    }

    private final Instance instance;
    private final Schedule schedule;
    private final long refinement;
    private final List<Step> steps = new ArrayList<>();

    public Timeline(Instance instance, Schedule schedule) {
        this.instance = instance;
        this.schedule = schedule;
        refinement = schedule.scale().ticksPer(instance.scale());
        int[] lastStage = new int[instance.jobCount()];
        schedule.operations().forEach(operation -> lastStage[operation.job()] = operation.stage());
        int[] latestOfJob = new int[instance.jobCount()];
        Arrays.fill(latestOfJob, NONE);
        Operation before = null;
        for (Operation operation : schedule.operations()) {
            Stage stage = instance.stage(operation.stage());
            int job = operation.job();
            int onMachine =
                    before != null && before.stage() == operation.stage() && before.machine() == operation.machine()
                            ? steps.size() - 1
                            : NONE;
            long setup = refinement * stage.setup(predecessor(operation, onMachine), job);
            long lag = operation.stage() == lastStage[job] ? 0 : refinement * stage.lagAfter(job);
            steps.add(new Step(operation, operation.start() - setup, lag, onMachine, latestOfJob[job]));
            latestOfJob[job] = steps.size() - 1;
            before = operation;
        }
    }

    private int predecessor(Operation operation, int onMachine) {
        return onMachine == NONE
                ? instance.stage(operation.stage()).origin(operation.machine())
                : steps.get(onMachine).operation().job();
    }

    public Instance instance() {
        return instance;
    }

    public Schedule schedule() {
        return schedule;
    }

    /** All steps, by stage, machine and start. */
    public List<Step> steps() {
        return Collections.unmodifiableList(steps);
    }

    /** Every machine's steps, in the order of the stages, with unused machines too. */
    public List<Load> loads() {
        List<Load> loads = new ArrayList<>();
        int end = 0;
        for (int stage = 0; stage < instance.stageCount(); stage++) {
            for (int machine = 0; machine < instance.stage(stage).machineCount(); machine++) {
                int first = end;
                while (end < steps.size()
                        && steps.get(end).operation().stage() == stage
                        && steps.get(end).operation().machine() == machine) {
                    end++;
                }
                loads.add(new Load(stage, machine, steps().subList(first, end)));
            }
        }
        return loads;
    }

    /** The latest first, and then by due date. */
    public List<Delivery> deliveries() {
        Map<Integer, Delivery> byJob = new TreeMap<>();
        for (Operation operation : schedule.operations()) {
            instance.due(operation.job())
                    .ifPresent(due -> byJob.merge(
                            operation.job(),
                            new Delivery(operation.job(), operation.start(), operation.end(), refinement * due),
                            (first, next) -> new Delivery(first.job(), first.start(), next.end(), first.due())));
        }
        return byJob.values().stream()
                .sorted(Comparator.comparingLong(Delivery::lateBy).reversed().thenComparingLong(Delivery::due))
                .toList();
    }

    /** Those of them that are late. */
    public List<Delivery> lateDeliveries() {
        return deliveries().stream().filter(delivery -> delivery.lateBy() > 0).toList();
    }

    /** The indices of a chain of steps, each holding up the next, that ends at the makespan. */
    public List<Integer> criticalPath() {
        Deque<Integer> path = new ArrayDeque<>();
        int index = IntStream.range(0, steps.size())
                .filter(i -> steps.get(i).operation().end() == schedule.makespan())
                .findFirst()
                .orElse(NONE);
        for (; index != NONE; index = holdUp(steps.get(index))) {
            path.addFirst(index);
        }
        return List.copyOf(path);
    }

    private int holdUp(Step step) {
        Operation operation = step.operation();
        if (step.onMachine() != NONE && steps.get(step.onMachine()).operation().end() == step.setupStart()) {
            return step.onMachine();
        }
        long wait = refinement
                * StartRule.wait(
                        instance.stage(operation.stage()), predecessor(operation, step.onMachine()), operation.job());
        return step.ofJob() != NONE && steps.get(step.ofJob()).operation().end() + wait == operation.start()
                ? step.ofJob()
                : NONE;
    }
}
