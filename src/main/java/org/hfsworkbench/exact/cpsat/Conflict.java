package org.hfsworkbench.exact.cpsat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Operation;
import org.hfsworkbench.problem.Relaxed;
import org.hfsworkbench.problem.Resource;
import org.hfsworkbench.problem.Rules;
import org.hfsworkbench.solver.Run;
import org.hfsworkbench.timing.OperationGraph;

/** For a shop with no schedule: a small set of its pins, frozen operations, deadlines, maximum lags, forbidden changeovers and resources that cannot all hold. */
final class Conflict {
    private static final int MOST_NAMED = 12;

    /** No one test takes more than this share of the time that is left. */
    private static final double TEST_SHARE = 0.25;

    private Conflict() {}

    /** Waives the demands in ever smaller batches, and keeps those without which there is a schedule, or may be. */
    static List<String> explain(Run run) {
        Instance instance = run.instance();
        List<String> needed = instance.whole().baseline().stream()
                .flatMap(plan -> plan.entries().stream())
                .filter(entry -> entry.hold().isAhead())
                .map(entry -> nameOf(instance, entry))
                .collect(Collectors.toCollection(ArrayList::new));
        // With nothing held, the model meets every other demand that could come to matter.
        needed.addAll(
                new SatGraph(OperationGraph.of(without(instance, Set.copyOf(needed))), 0, Optional.empty(), Set.of())
                        .demands.asked());
        instance.whole().rules().resources().all().stream()
                .map(Conflict::nameOf)
                .forEach(needed::add);
        Set<String> waived = new HashSet<>();
        for (int batch = needed.size(); batch > 0; batch = batch == 1 ? 0 : (batch + 1) / 2) {
            for (int from = 0; from < needed.size() && !run.isOver(); ) {
                List<String> tried = needed.subList(from, Math.min(needed.size(), from + batch));
                Set<String> more =
                        Stream.concat(waived.stream(), tried.stream()).collect(Collectors.toSet());
                Instance freer = without(instance, more);
                if (SatSearch.refutes(
                        () -> new SatGraph(OperationGraph.of(freer), Horizon.of(freer), Optional.empty(), more).model(),
                        run.phase(TEST_SHARE))) {
                    waived.addAll(tried);
                    tried.clear();
                } else {
                    from += batch;
                }
            }
        }
        if (needed.isEmpty()) {
            return List.of(
                    instance.rules().uses(Rules.Rule.CLOSED_TIME)
                            ? "the machines' open time is too short for all the operations together"
                            : "with no buffer between the stages, the orders under way would wait for each other for ever");
        }
        return List.of((needed.size() == 1 ? "this cannot hold: " : "these cannot all hold: ")
                + needed.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (needed.size() > MOST_NAMED ? "; and " + (needed.size() - MOST_NAMED) + " more" : ""));
    }

    private static String nameOf(Instance instance, Baseline.Entry entry) {
        Operation held = entry.operation();
        return (entry.hold().isFixed() ? "the freeze of " : "the pin of ") + instance.jobName(held.job()) + " on "
                + instance.stage(held.stage()).machineName(held.machine()) + " at " + instance.moment(held.start());
    }

    private static String nameOf(Resource resource) {
        return "the limit of " + resource.count() + " on " + resource.name()
                + (resource.closed().isEmpty() && resource.absences().isEmpty() ? "" : ", with its closed time");
    }

    /** The shop with the holds of these names released, and with plenty of these resources. */
    private static Instance without(Instance instance, Set<String> waived) {
        Instance whole = Relaxed.withPlentyOf(instance.whole(), resource -> waived.contains(nameOf(resource)));
        return whole.baseline()
                .map(plan -> plan.releasing(
                                whole, entry -> entry.hold().isAhead() && waived.contains(nameOf(instance, entry)))
                        .toSolve())
                .orElse(whole);
    }
}
