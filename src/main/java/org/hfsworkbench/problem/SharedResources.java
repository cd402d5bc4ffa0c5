package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A shop's resources, and what each stage, job and step needs of them. Immutable.
 *
 * @hidden
 */
@Internal
public final class SharedResources {
    static final SharedResources NONE = new SharedResources(List.of(), Map.of());

    private enum Kind {
        STAGE,
        SETUPS,
        JOB
    }

    /** Who has needs. A job's own are those of its step 0. */
    private record Owner(Kind kind, int index, int step) {}

    private final List<Resource> all;
    private final List<Availability> availabilities;
    private final Map<Owner, List<Need>> needs;

    private SharedResources(List<Resource> all, Map<Owner, List<Need>> needs) {
        this.all = all;
        this.needs = needs;
        availabilities = all.stream().map(Availability::new).toList();
        Limits.require(
                availabilities.stream().mapToLong(Availability::size).sum(),
                2L * Limits.CLOSED_TIMES_IN_ALL,
                "changes in the counts of all resources");
    }

    /** Looks the names of all needs up. */
    static SharedResources of(List<Resource> all, List<StageBuilder> stages, List<JobBuilder> jobs) {
        Map<String, Integer> numbers = new LinkedHashMap<>();
        all.forEach(resource -> numbers.put(resource.name(), numbers.size()));
        Map<Owner, List<Need>> needs = new HashMap<>();
        for (int index = 0; index < stages.size(); index++) {
            StageBuilder stage = stages.get(index);
            String place = "stage '" + stage.name() + "'";
            needs.put(new Owner(Kind.STAGE, index, 0), lookUp(stage.needs, numbers, place));
            List<Need> ofSetups = lookUp(stage.setupNeeds, numbers, place);
            needs.put(new Owner(Kind.SETUPS, index, 0), ofSetups);
            ofSetups.stream()
                    .map(need -> all.get(need.resource()))
                    .filter(Resource::mounted)
                    .findFirst()
                    .ifPresent(tool -> {
                        throw new InputException(
                                place + ": its setups need '" + tool.name()
                                        + "', which is mounted and so stays for the processing; list it with the needs instead");
                    });
        }
        for (int index = 0; index < jobs.size(); index++) {
            JobBuilder job = jobs.get(index);
            for (int step = 0; step <= job.steps().size(); step++) {
                Map<String, Integer> named =
                        step == 0 ? job.needs : job.steps().get(step - 1).needs();
                if (!named.isEmpty()) {
                    needs.put(
                            new Owner(Kind.JOB, index, step),
                            lookUp(named, numbers, "job '" + job.name() + "'" + (step == 0 ? "" : ": step " + step)));
                }
            }
        }
        needs.values().removeIf(List::isEmpty);
        return new SharedResources(all, needs);
    }

    private static List<Need> lookUp(Map<String, Integer> named, Map<String, Integer> numbers, String place) {
        List<Need> found = new ArrayList<>();
        named.forEach((name, units) -> {
            Integer number = numbers.get(name);
            if (number == null) {
                throw new InputException(place + ": there is no resource '" + name + "'; "
                        + (numbers.isEmpty()
                                ? "list it with the shop's resources"
                                : Spelling.advice(name, numbers.keySet())));
            } else if (units > 0) {
                found.add(new Need(number, units));
            }
        });
        return List.copyOf(found);
    }

    /** The same needs of resources that are each changed in some way. */
    SharedResources with(IntFunction<Resource> changed) {
        return new SharedResources(
                IntStream.range(0, all.size()).mapToObj(changed).toList(), needs);
    }

    public List<Resource> all() {
        return all;
    }

    public Resource get(int resource) {
        return all.get(resource);
    }

    public Availability availability(int resource) {
        return availabilities.get(resource);
    }

    public boolean areNeeded() {
        return !needs.isEmpty();
    }

    private List<Need> declared(Kind kind, int index, int step) {
        return needs.isEmpty() ? List.of() : needs.getOrDefault(new Owner(kind, index, step), List.of());
    }

    public List<Need> ofStage(int stage) {
        return declared(Kind.STAGE, stage, 0);
    }

    public List<Need> ofSetups(int stage) {
        return declared(Kind.SETUPS, stage, 0);
    }

    public List<Need> ofJob(int job) {
        return declared(Kind.JOB, job, 0);
    }

    /** What an operation's processing needs at a stage: the stage's, its job's and its step's needs added up, by resource. */
    public List<Need> of(Routes routes, int operation, int stage) {
        if (needs.isEmpty()) {
            return List.of();
        }
        int job = routes.job(operation);
        Map<Integer, Integer> sum = new TreeMap<>();
        for (List<Need> part : List.of(ofStage(stage), ofJob(job), declared(Kind.JOB, job, routes.step(operation)))) {
            part.forEach(need -> sum.merge(need.resource(), need.units(), Integer::sum));
        }
        return sum.entrySet().stream()
                .map(need -> new Need(need.getKey(), need.getValue()))
                .toList();
    }

    /** The units of each, by its name. */
    public Map<String, Integer> named(List<Need> some) {
        Map<String, Integer> named = new LinkedHashMap<>();
        some.forEach(need -> named.put(get(need.resource()).name(), need.units()));
        return named;
    }

    /** For people, such as {@code Operator x2, Mould 7}. */
    public String describe(List<Need> some) {
        return describe(named(some));
    }

    public static String describe(Map<String, Integer> named) {
        return named.entrySet().stream()
                .map(need -> need.getKey() + (need.getValue() == 1 ? "" : " x" + need.getValue()))
                .collect(Collectors.joining(", "));
    }
}
