package org.hfsworkbench.io.plant;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.hfsworkbench.io.cells.Findings;
import org.hfsworkbench.io.cells.Sheet;
import org.hfsworkbench.io.cells.Table;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Step;

/**
 * Reads the lags of steps, and names those that count for nothing. In a list of operations a step of time 0 is no operation,
 * but its lag holds: that is how a wait at a subcontractor is written.
 */
final class RouteLags {

    private final Set<String> emptySteps = new LinkedHashSet<>();
    private final Set<String> emptyLastSteps = new LinkedHashSet<>();
    private final Set<String> skipped = new LinkedHashSet<>();
    private final Set<String> unlimited = new LinkedHashSet<>();
    private final Set<String> atTheEnd = new LinkedHashSet<>();

    /** The step with the lags that two cells give it. */
    static Step onto(Step step, Table table, Sheet.Row ofLag, int lag, Sheet.Row ofMaxLag, int maxLag) {
        Step lagged = ofLag.at(lag).isNothing() ? step : step.withLag(table.time(ofLag, lag));
        return ofMaxLag.at(maxLag).isNothing() ? lagged : lagged.withMaxLag(table.time(ofMaxLag, maxLag));
    }

    /** {@code hasRows} says that each step has a row of its own, and is not merely a stage that the job may skip. */
    void note(String job, List<Step> route, boolean hasRows, IntPredicate isDone) {
        int last = IntStream.range(0, route.size())
                .filter(index -> route.get(index).isOperation())
                .max()
                .orElse(-1);
        boolean isLimited = false;
        for (int index = 0; index < route.size(); index++) {
            Step step = route.get(index);
            boolean isListed = hasRows && !isDone.test(index);
            boolean hasLags = step.lag() > 0 || Double.isFinite(step.maxLag());
            String name = job + " at "
                    + step.stage()
                            .orElseGet(() -> String.join(" or ", step.machines().keySet()));
            if (step.isOperation()) {
                isLimited = Double.isFinite(step.maxLag());
            } else if (isListed) {
                (hasLags && index > last ? emptyLastSteps : emptySteps).add(name);
            }
            if (hasLags && index >= last) {
                atTheEnd.add(name);
            } else if (hasLags && !step.isOperation() && !isListed && !isDone.test(index)) {
                skipped.add(name);
            } else if (Double.isFinite(step.maxLag()) && !isLimited) {
                unlimited.add(name);
            }
        }
    }

    void report(String place, Findings findings) {

        findings.warnOf(
                place, emptySteps, "a step of time 0 uses no machine and is in no work list, and only its lag holds");
        findings.warnOf(
                place,
                emptyLastSteps,
                "no operation follows this step of time 0, so its lag counts for nothing; to plan the wait, add a short step after it");
        findings.warnOf(
                place,
                skipped,
                "a lag at a stage that the order skips counts for nothing; to keep it, move it to the stage before");
        findings.warnOf(
                place,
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
