package org.hfsworkbench.io.plant;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.problem.JobBuilder;
import org.hfsworkbench.problem.Spelling;

/**
 * Gives each job its lags, and names those that count for nothing. In a list of operations a step of time 0 is no operation,
 * but its lag holds: that is how a wait at a subcontractor is written.
 */
final class RouteLags {
    private static final int MOST_NAMED = 8;

    private final List<PlantStages.Entry> stages;
    private final Set<String> emptySteps = new LinkedHashSet<>();
    private final Set<String> emptyLastSteps = new LinkedHashSet<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private final Set<String> unlimited = new LinkedHashSet<>();
    private final Set<String> atTheEnd = new LinkedHashSet<>();

    /** One stage of a job's route. {@code maxLag} is infinite for none, and {@code isListed} says that it has a row of its own. */
    record Step(double time, double lag, double maxLag, boolean isListed) {
        boolean hasLags() {
            return lag > 0 || Double.isFinite(maxLag);
        }
    }

    RouteLags(List<PlantStages.Entry> stages) {
        this.stages = stages;
    }

    /** Returns the wait before the job's first operation. */
    double addTo(JobBuilder job, List<Step> route) {
        double[] lags = route.stream().mapToDouble(Step::lag).toArray();
        double[] maxLags = route.stream().mapToDouble(Step::maxLag).toArray();
        int last = IntStream.range(0, route.size())
                .filter(index -> route.get(index).time() > 0)
                .max()
                .orElse(-1);
        int previous = -1;
        double leadIn = 0;
        for (int index = 0; index < route.size(); index++) {
            Step step = route.get(index);
            String name = job.name() + " at " + stages.get(index).name();
            if (step.time() == 0 && step.isListed()) {
                (step.hasLags() && index > last ? emptyLastSteps : emptySteps).add(name);
            }
            if (step.hasLags() && index >= last) {
                atTheEnd.add(name);
            } else if (step.hasLags() && step.time() == 0 && !step.isListed()) {
                skipped.add(name);
            } else if (step.hasLags() && step.time() == 0) {
                if (Double.isFinite(step.maxLag()) && (previous < 0 || Double.isInfinite(maxLags[previous]))) {
                    unlimited.add(name);
                }
                if (previous < 0) {
                    leadIn = sum(leadIn, step.lag());
                } else {
                    lags[previous] = sum(lags[previous], step.lag());
                    maxLags[previous] =
                            sum(maxLags[previous], Double.isFinite(step.maxLag()) ? step.maxLag() : step.lag());
                }
                lags[index] = 0;
                maxLags[index] = Double.POSITIVE_INFINITY;
            }
            previous = step.time() > 0 ? index : previous;
        }
        job.lag(lags).maxLag(maxLags);
        return leadIn;
    }

    /** Without binary noise, which many sums would make a fourth decimal. */
    private static double sum(double first, double second) {
        return Math.rint(1000 * (first + second)) / 1000;
    }

    void report(String place, Findings findings) {
        BiConsumer<Set<String>, String> warn = (names, doubt) -> {
            if (!names.isEmpty()) {
                findings.warn(place, doubt + ": " + Spelling.some(List.copyOf(names), MOST_NAMED));
            }
        };
        warn.accept(emptySteps, "a step of time 0 uses no machine and is in no work list, and only its lag holds");
        warn.accept(
                emptyLastSteps,
                "no operation follows this step of time 0, so its lag counts for nothing; to plan the wait, add a short step after it");
        warn.accept(
                skipped,
                "a lag at a stage that the order skips counts for nothing; to keep it, move it to the stage before");
        warn.accept(
                unlimited,
                "a maximum lag after a step of time 0 limits nothing, unless the operation before has one too");
    }

    /** For the line on how the tables were read, as such a lag is usual and harmless. */
    Optional<String> remark() {
        return Optional.of("no lag counts after an order's last operation (" + Spelling.some(List.copyOf(atTheEnd), 3)
                        + ")")
                .filter(remark -> !atTheEnd.isEmpty());
    }
}
