package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/**
 * Looks a plan's names up in a shop, and notes those that it does not have.
 *
 * @hidden
 */
@Internal
public final class Names {
    private static final int MOST_ADVISED = 20;

    private final Instance instance;
    private final Map<String, Integer> jobs;
    private final Map<String, Integer> stages;
    private final Map<Integer, Map<String, Integer>> machines = new HashMap<>();
    private final Map<String, List<Integer>> cleanedJobs;
    private final Set<String> unknown = new LinkedHashSet<>();

    public Names(Instance instance) {
        this.instance = instance;
        jobs = indices(instance.jobCount(), instance::jobName);
        stages = indices(instance.stageCount(), stage -> instance.stage(stage).name());
        cleanedJobs =
                jobs.values().stream().collect(Collectors.groupingBy(job -> Spelling.clean(instance.jobName(job))));
    }

    private static Map<String, Integer> indices(int count, IntFunction<String> name) {
        Map<String, Integer> indices = new LinkedHashMap<>();
        IntStream.range(0, count).forEach(index -> indices.put(name.apply(index), index));
        return indices;
    }

    /** The coarsest scale, from this one on, that holds the operations' times. */
    public static TimeScale scaleFor(Instance shop, List<NamedOperation> operations, TimeScale coarsest) {
        TimeScale scale = coarsest;
        for (NamedOperation operation : operations) {
            scale = scale.refinedFor(operation.start()).refinedFor(operation.end());
            scale = operation.statesSetupIn(shop) ? scale.refinedFor(operation.setupStart()) : scale;
        }
        return scale;
    }

    /** A complaint for each name that was not found. */
    public List<String> unknown() {
        return List.copyOf(unknown);
    }

    boolean hasJob(String name) {
        return jobs.containsKey(name)
                || cleanedJobs.getOrDefault(name, List.of()).size() == 1;
    }

    boolean hasMachine(String stage, String name) {
        return Optional.ofNullable(stages.get(stage))
                .filter(index -> machinesOf(index).containsKey(name))
                .isPresent();
    }

    /** With no complaint. */
    Optional<Integer> stage(String name) {
        return find(name, stages);
    }

    /** Whether the shop has an operation's stage, and its machine unless that is a number. */
    boolean has(NamedOperation named) {
        return stage(named.stage())
                .filter(stage -> named.numbered().isPresent()
                        || named.machine().matches("\\d{1,6}")
                        || find(named.machine(), machinesOf(stage)).isPresent())
                .isPresent();
    }

    /** Whether a place that was found by a machine's number is one of the shop's. */
    boolean exists(Operation place) {
        return place.machine() >= 0
                && place.machine() < instance.stage(place.stage()).machineCount();
    }

    /** Whether the shop is a list of what is left to do, and so may lack machines for which there is no work. */
    boolean comeAndGo() {
        return Progress.of(instance).isStated();
    }

    private Map<String, Integer> machinesOf(int index) {
        return machines.computeIfAbsent(
                index, key -> indices(instance.stage(index).machineCount(), instance.stage(index)::machineName));
    }

    public Optional<Integer> job(String name) {
        return lookUp("job", name, jobs);
    }

    public Optional<Operation> find(NamedOperation named, TimeScale scale) {
        Optional<Integer> job = job(named.job());
        return place(named, scale)
                .flatMap(place -> job.map(
                        known -> new Operation(known, place.stage(), place.machine(), place.start(), place.end())));
    }

    /** Those that can be found, as a schedule. */
    public Schedule schedule(List<NamedOperation> operations, TimeScale scale) {
        List<Operation> found = new ArrayList<>();
        IntStream.Builder steps = IntStream.builder();
        LongStream.Builder setupStarts = LongStream.builder();
        operations.forEach(named -> find(named, scale).ifPresent(operation -> {
            found.add(operation);
            setupStarts.add(named.setupStartIn(instance, scale));
            steps.add(named.step().in(instance.route(operation.job())));
        }));
        return new Schedule(
                scale, found, steps.build().toArray(), setupStarts.build().toArray());
    }

    /** For each operation: its number in the shop, or {@link Routes#NONE}. Where no step is stated, the list's order counts. */
    public int[] numbers(List<NamedOperation> operations) {
        StepMatcher matcher = new StepMatcher(instance.routes());
        return operations.stream()
                .mapToInt(named -> findOrPlace(named, instance.scale())
                        .filter(operation -> operation.job() >= 0)
                        .map(operation -> matcher.take(
                                operation.job(), operation.stage(), named.step().in(instance.route(operation.job()))))
                        .orElse(Routes.NONE))
                .toArray();
    }

    /** The same for a job that the shop may no longer have, which is then -1. */
    public Optional<Operation> findOrPlace(NamedOperation named, TimeScale scale) {
        return hasJob(named.job()) ? find(named, scale) : place(named, scale);
    }

    /** Where and when it runs, whatever its job. */
    Optional<Operation> place(NamedOperation named, TimeScale scale) {
        return lookUp("stage", named.stage(), stages)
                .flatMap(stage -> machine(named, stage)
                        .map(machine -> new Operation(
                                -1,
                                stage,
                                machine,
                                scale.fromThousandths(named.start()),
                                scale.fromThousandths(named.end()))));
    }

    private Optional<Integer> machine(NamedOperation named, int index) {
        Stage stage = instance.stage(index);
        Map<String, Integer> known = machinesOf(index);
        if (named.numbered().isPresent()
                || (!known.containsKey(named.machine()) && named.machine().matches("\\d{1,6}"))) {
            return Optional.of(Integer.parseInt(named.machine()) - 1);
        }
        return lookUp("machine of " + stage.name() + " called", named.machine(), known);
    }

    private static Optional<Integer> find(String name, Map<String, Integer> known) {
        if (known.containsKey(name)) {
            return Optional.of(known.get(name));
        }
        // Tables drop the spaces around a name.
        List<Integer> alike = known.entrySet().stream()
                .filter(other -> Spelling.clean(other.getKey()).equals(name))
                .map(Map.Entry::getValue)
                .toList();
        return alike.stream().filter(index -> alike.size() == 1).findFirst();
    }

    private Optional<Integer> lookUp(String kind, String name, Map<String, Integer> known) {
        Optional<Integer> found = find(name, known);
        if (found.isEmpty()) {
            unknown.add("there is no " + kind + " '" + name + "'"
                    + (unknown.size() < MOST_ADVISED ? "; " + Spelling.advice(name, known.keySet()) : ""));
        }
        return found;
    }
}
