package org.hfsworkbench.bounds;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Availability;
import org.hfsworkbench.problem.Calendar;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Machine;
import org.hfsworkbench.problem.Need;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Stage;

/** The work that a resource has to do, whichever machines are chosen, and the room that it has for that. */
final class ResourceLoad {
    final int resource;

    /** By operation. */
    final List<Workload> workloads;

    final CapacityProfile.Group units;
    private final Instance instance;

    private ResourceLoad(Instance instance, HeadsAndTails paths, int resource, List<Workload> workloads) {
        this.instance = instance;
        this.resource = resource;
        this.workloads = workloads;
        Routes routes = instance.routes();
        boolean servesSetups = instance.rules().resources().get(resource).mounted()
                || crewStages().findAny().isPresent();
        List<Calendar> calendars = workloads.stream()
                .flatMap(each -> Candidate.of(instance, each.operation()))
                .flatMap(each -> Stream.of(
                        each.open(),
                        servesSetups
                                ? instance.rules()
                                        .openForSetups(each.stage(), each.on().machine())
                                : each.open()))
                .distinct()
                .limit(2)
                .toList();
        // A setup may take its turn long before its job is there.
        long from = workloads.stream()
                .mapToLong(each -> !servesSetups
                        ? paths.head(each.operation())
                        : routes.stages(each.operation())
                                .boxed()
                                .flatMap(stage -> routes.centre(stage).machines().stream())
                                .mapToLong(Machine::ready)
                                .min()
                                .orElseThrow())
                .min()
                .orElseThrow();
        Availability there = instance.rules().resources().availability(resource);
        units = new CapacityProfile.Group(
                calendars.size() == 1 ? calendars.get(0) : Calendar.ALWAYS, there.most(), from, Optional.of(there));
    }

    /** The most that any resource's load says of the makespan. */
    static long makespan(Instance instance, HeadsAndTails paths, BooleanSupplier hurry) {
        return of(instance, paths).stream()
                .mapToLong(load -> load.makespan(hurry))
                .filter(end -> end <= Limits.HORIZON)
                .max()
                .orElse(0);
    }

    /** Of each resource that has users and units. */
    static List<ResourceLoad> of(Instance instance, HeadsAndTails paths) {
        SharedResources resources = instance.rules().resources();
        Routes routes = instance.routes();
        Map<Integer, List<Workload>> byResource = new TreeMap<>();
        for (int each = 0; resources.areNeeded() && each < routes.count(); each++) {
            int operation = each;
            Stream.concat(
                            instance.rules().needs(each, routes.stage(each)).stream(),
                            resources.ofSetups(routes.stage(each)).stream())
                    .map(Need::resource)
                    .distinct()
                    .filter(resource -> resources.availability(resource).most() > 0)
                    .forEach(resource -> byResource
                            .computeIfAbsent(resource, key -> new ArrayList<>())
                            .add(workload(instance, paths, operation, resource)));
        }
        return byResource.entrySet().stream()
                .map(own -> new ResourceLoad(instance, paths, own.getKey(), own.getValue()))
                .filter(ResourceLoad::isCountable)
                .toList();
    }

    private static Workload workload(Instance instance, HeadsAndTails paths, int operation, int resource) {
        Rules rules = instance.rules();
        Routes routes = instance.routes();
        IntSummaryStatistics working = routes.stages(operation)
                .map(stage -> units(rules.needs(operation, stage), resource))
                .summaryStatistics();
        IntSummaryStatistics crew = rules.resources().get(resource).mounted()
                ? working
                : routes.stages(operation)
                        .map(stage -> units(rules.resources().ofSetups(stage), resource))
                        .summaryStatistics();
        long ofSetup = crew.getMin() * paths.leastSetup(operation);
        return new Workload(
                operation,
                ofSetup + (long) working.getMin() * routes.leastTime(operation),
                ofSetup,
                paths.tail(operation) + (working.getMin() == 0 ? routes.leastTime(operation) : 0),
                Math.max(working.getMin(), crew.getMin()));
    }

    private static int units(List<Need> needs, int resource) {
        return needs.stream()
                .filter(need -> need.resource() == resource)
                .mapToInt(Need::units)
                .sum();
    }

    private IntStream crewStages() {
        return IntStream.range(0, instance.stageCount())
                .filter(stage -> units(instance.rules().resources().ofSetups(stage), resource) > 0);
    }

    /** False where the units times the ticks would not fit a long. */
    private boolean isCountable() {
        return workloads.stream().mapToDouble(each -> (double) each.work()).sum()
                        + (double) units.machines() * Limits.HORIZON
                < (double) Long.MAX_VALUE / 4;
    }

    /** A stage's changeovers add up to more than each operation's least one, as every family has to begin once. */
    private long changeovers(int stage, BooleanSupplier hurry) {
        Stage centre = instance.routes().centre(stage);
        return instance.routes().at(stage).anyMatch(instance.routes()::spansStages)
                ? 0
                : Math.max(
                        0,
                        LeastSetups.of(centre, hurry)
                                - Arrays.stream(centre.visitors())
                                        .mapToLong(centre::leastSetup)
                                        .sum());
    }

    /** No schedule ends before the resource has done all its work, and the last of that work's jobs is through. */
    private long makespan(BooleanSupplier hurry) {
        long work = workloads.stream().mapToLong(Workload::work).sum()
                + crewStages()
                        .mapToLong(stage -> units(instance.rules().resources().ofSetups(stage), resource)
                                * changeovers(stage, hurry))
                        .sum();
        return work == 0
                ? 0
                : new CapacityProfile(List.of(units), work).reach(work)
                        + workloads.stream().mapToLong(Workload::tail).min().orElseThrow();
    }
}
