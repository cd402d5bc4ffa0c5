package org.hfsworkbench.io;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hfsworkbench.problem.FamilyNames;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Limits;
import org.hfsworkbench.problem.Progress;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Step;

/** What is allowed in an instance, whatever its format, but may not be what its author meant. */
final class Doubts {
    private static final int MOST_NAMED = 5;

    private Doubts() {}

    static List<String> about(Instance instance) {
        List<String> doubts = new ArrayList<>();
        name(
                doubts,
                "left out of the schedule for skipping every stage: ",
                jobs(
                        instance,
                        job -> !instance.hasWork(job)
                                && !Progress.of(instance)
                                        .order(instance.jobName(job))
                                        .isOver()));
        name(
                doubts,
                "a step of time 0 is no operation, so its setup is dropped: ",
                jobs(
                        instance,
                        job -> instance.route(job).stream().anyMatch(step -> !step.isOperation() && step.setup() > 0)));
        // Stored files have longer ones, so they cannot be refused.
        name(
                doubts,
                "shorten the family of these jobs, which is past the limit of " + Limits.NAME_LENGTH + " characters: ",
                jobs(instance, job -> instance.family(job).orElse("").length() > Limits.NAME_LENGTH));
        FamilyNames families = FamilyNames.of(instance);
        if (jobs(
                                instance,
                                job -> instance.family(job).isPresent()
                                        || instance.route(job).stream()
                                                .anyMatch(step -> step.family().isPresent()))
                        .isEmpty()
                && !families.ofSetups().isEmpty()
                && !families.setupsNameAJob()) {
            name(
                    doubts,
                    "no order has a family, so fill in Family, or no setup or ban applies that leads to: ",
                    families.ofSetups());
        } else {
            name(doubts, "the setups or machines name families that no job has today: ", families.withoutOrders());
        }
        if (instance.stages().stream().anyMatch(stage -> !stage.changeovers().isEmpty())) {
            doubts.addAll(families.doubtful(IntStream.range(0, instance.jobCount())
                            .boxed()
                            .flatMap(job -> Stream.concat(
                                    Stream.of(instance.family(job)),
                                    instance.route(job).stream().map(Step::family)))
                            .flatMap(Optional::stream)
                            .distinct()
                            .toList())
                    .values());
        }
        return doubts;
    }

    private static List<String> jobs(Instance instance, IntPredicate which) {
        return IntStream.range(0, instance.jobCount())
                .filter(which)
                .mapToObj(instance::jobName)
                .toList();
    }

    private static void name(List<String> doubts, String doubt, List<String> names) {
        if (!names.isEmpty()) {
            doubts.add(doubt + Spelling.some(names, MOST_NAMED));
        }
    }
}
