package org.hfsworkbench.problem;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Sorts the jobs of an {@link InstanceBuilder} into each stage's {@link Visits}, and decides whether they make a flow shop. */
final class VisitsDraft {
    final boolean isFlowShop;

    /** By job: the jobs that must have ended before it. */
    final int[][] after;

    private final List<StageBuilder> stages;
    private final List<JobBuilder> jobs;
    private final TimeScale scale;
    private final Map<Integer, RouteDraft> routes = new HashMap<>();

    /** By stage, where the shop is no flow shop. */
    private final List<List<Visit>> ofRoutes;

    private final int[] withoutRoutes;

    VisitsDraft(List<StageBuilder> stages, List<JobBuilder> jobs, TimeScale scale) {
        this.stages = stages;
        this.jobs = jobs;
        this.scale = scale;
        StageNames names = new StageNames(stages);
        ofRoutes = Stream.<List<Visit>>generate(ArrayList::new)
                .limit(stages.size())
                .toList();
        for (int job = 0; job < jobs.size(); job++) {
            if (!jobs.get(job).steps().isEmpty()) {
                RouteDraft route = new RouteDraft(job, jobs.get(job), names, scale);
                routes.put(job, route);
                route.visits.forEach(visit -> ofRoutes.get(visit.getKey()).add(visit.getValue()));
            }
        }
        withoutRoutes = IntStream.range(0, jobs.size())
                .filter(job -> !routes.containsKey(job))
                .toArray();
        after = Assemblies.of(jobs);
        // A flow shop's solvers keep a time for each job at each stage.
        isFlowShop = (long) jobs.size() * stages.size() <= Limits.OPERATIONS
                && stages.stream().noneMatch(StageBuilder::isUnlimited)
                && Arrays.stream(after).allMatch(others -> others.length == 0)
                && routes.values().stream().allMatch(RouteDraft::fitsFlowShop);
    }

    /** By job; empty for one that has a time for each stage instead. */
    List<List<Step>> steps() {
        return IntStream.range(0, jobs.size())
                .mapToObj(job -> Optional.ofNullable(routes.get(job))
                        .map(route -> List.copyOf(route.steps))
                        .orElse(List.of()))
                .toList();
    }

    /** By job, and then by step. */
    List<Visit> at(int stage) {
        List<String> machines = stages.get(stage).shownMachineNames();
        IntFunction<Visit> plain = job -> jobs.get(job).visit(job, stage, machines, scale);
        if (isFlowShop) {
            return IntStream.range(0, jobs.size())
                    .mapToObj(job -> Optional.ofNullable(routes.get(job))
                            .map(route -> route.at(stage))
                            .orElseGet(() -> plain.apply(job)))
                    .toList();
        }
        return Stream.concat(
                        ofRoutes.get(stage).stream(),
                        Arrays.stream(withoutRoutes).mapToObj(plain).filter(visit -> visit.usual() > 0))
                .sorted(Comparator.comparingInt(Visit::job))
                .toList();
    }
}
