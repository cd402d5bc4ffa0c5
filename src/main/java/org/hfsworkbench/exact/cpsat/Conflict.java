package org.hfsworkbench.exact.cpsat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Horizon;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.solver.Run;

/** For a shop with no schedule: a small set of its deadlines, maximum lags and forbidden changeovers that cannot all hold. */
final class Conflict {
    private static final int MOST_NAMED = 12;

    /** No one test takes more than this share of the time that is left. */
    private static final double TEST_SHARE = 0.25;

    private Conflict() {}

    /** Waives the demands in ever smaller batches, and keeps those without which there is a schedule, or may be. */
    static List<String> explain(Run run) {
        Instance instance = run.instance();
        List<String> needed = new ArrayList<>(new SatPlant(instance, 0, Optional.empty(), Set.of()).demands());
        Set<String> waived = new HashSet<>();
        for (int batch = needed.size(); batch > 0; batch = batch == 1 ? 0 : (batch + 1) / 2) {
            for (int from = 0; from < needed.size() && !run.isOver(); ) {
                List<String> tried = needed.subList(from, Math.min(needed.size(), from + batch));
                Set<String> more =
                        Stream.concat(waived.stream(), tried.stream()).collect(Collectors.toSet());
                if (SatSearch.refutes(
                        () -> new SatPlant(instance, Horizon.of(instance), Optional.empty(), more).model(),
                        run.phase(TEST_SHARE))) {
                    waived.addAll(tried);
                    tried.clear();
                } else {
                    from += batch;
                }
            }
        }
        if (needed.isEmpty()) {
            return List.of("the machines' open time is too short for all the operations together");
        }
        return List.of((needed.size() == 1 ? "this cannot hold: " : "these cannot all hold: ")
                + needed.stream().limit(MOST_NAMED).collect(Collectors.joining("; "))
                + (needed.size() > MOST_NAMED ? "; and " + (needed.size() - MOST_NAMED) + " more" : ""));
    }
}
