package org.hfsworkbench.bounds;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Need;
import org.hfsworkbench.problem.Resource;
import org.hfsworkbench.problem.Routes;
import org.hfsworkbench.problem.SharedResources;
import org.hfsworkbench.problem.Spelling;

/** The {@link InfeasibilityChecks} that shared resources add. */
record ResourceChecks(Instance instance, HeadsAndTails paths) {
    private static final int MOST_NAMED = 12;

    /** For an operation that needs more of something than there ever is, wherever it runs. */
    Optional<String> ofOperation(int operation) {
        List<Optional<String>> byStage = instance.routes()
                .stages(operation)
                .mapToObj(stage -> shortage(operation, stage))
                .toList();
        return byStage.stream().allMatch(Optional::isPresent) ? byStage.get(0) : Optional.empty();
    }

    private Optional<String> shortage(int operation, int stage) {
        SharedResources resources = instance.rules().resources();
        String job = instance.jobName(instance.routes().job(operation));
        List<Need> needs = instance.rules().needs(operation, stage);
        return shortage(job, operation, needs)
                .or(() -> paths.leastSetup(operation) > 0
                        ? shortage("the setup for " + job, operation, resources.ofSetups(stage))
                        : Optional.empty());
    }

    private Optional<String> shortage(String user, int operation, List<Need> needs) {
        SharedResources resources = instance.rules().resources();
        return needs.stream()
                .filter(need ->
                        need.units() > resources.availability(need.resource()).most())
                .findFirst()
                .map(need -> user + " needs " + need.units() + " of "
                        + resources.get(need.resource()).name() + " at "
                        + instance.routes().place(operation) + ", and there "
                        + (resources.availability(need.resource()).most() == 1 ? "is" : "are") + " never more than "
                        + resources.availability(need.resource()).most() + "; raise its count, or lower the need");
    }

    /** As an addition to a reason that rests on the operation's open time. Empty if nothing that it needs ever closes. */
    String closing(int operation) {
        SharedResources resources = instance.rules().resources();
        List<String> names = instance.routes()
                .stages(operation)
                .boxed()
                .flatMap(stage -> instance.rules().needs(operation, stage).stream())
                .map(need -> resources.get(need.resource()))
                .filter(resource -> !resource.closed().isEmpty())
                .map(Resource::name)
                .distinct()
                .toList();
        return names.isEmpty()
                ? ""
                : "; it works only while " + Spelling.some(names, MOST_NAMED) + (names.size() == 1 ? " is" : " are")
                        + " open too";
    }

    /** Resources of which the deadlines need more by some moment than there is. */
    Stream<String> overloads() {
        return ResourceLoad.of(instance, paths).stream().map(this::overload).flatMap(Optional::stream);
    }

    private Optional<String> overload(ResourceLoad load) {
        Routes routes = instance.routes();
        ToLongFunction<Workload> latest =
                each -> instance.deadline(routes.job(each.operation())).orElseThrow() - each.tail();
        List<Workload> due = load.workloads.stream()
                .filter(each -> each.work() > 0
                        && instance.deadline(routes.job(each.operation())).isPresent())
                .sorted(Comparator.comparingLong(latest))
                .toList();
        CapacityProfile capacity = new CapacityProfile(
                List.of(load.units), due.stream().mapToLong(Workload::work).sum());
        Set<String> names = new LinkedHashSet<>();
        long work = 0;
        for (Workload each : due) {
            work += each.work();
            names.add(instance.jobName(routes.job(each.operation())));
            long until = latest.applyAsLong(each);
            if (work > capacity.workUpTo(until)) {
                return Optional.of("the deadlines of " + Spelling.some(List.copyOf(names), MOST_NAMED)
                        + " cannot all hold: they need " + instance.scale().format(work) + " of "
                        + instance.rules().resources().get(load.resource).name() + " by " + instance.moment(until)
                        + ", and its units have " + instance.scale().format(capacity.workUpTo(until)));
            }
        }
        return Optional.empty();
    }
}
