package org.hfsworkbench.edits;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.timing.Sequences;

/**
 * A planner's move of one operation to another place.
 *
 * @param before the job that it is to run before on that machine, or -1 for the end
 * @param wholeOrder whether the job goes before that one at its other stages too
 * @hidden
 */
@Internal
public record Relocation(int job, int stage, int toStage, int machine, int before, boolean wholeOrder) {
    private static final int MOST_REASONS = 3;

    /**
     * Returns the plan with the move, and every operation as early as the rules allow.
     *
     * @throws InputException saying why it is not allowed
     */
    public Schedule applyTo(Instance shop, Schedule plan) {
        checkPlace(shop);
        Instance left = shop.toSolve();
        Sequences sequences = Sequences.of(left, plan);
        sequences.machines(stage)[job] = machine;
        for (int index = 0; index < shop.stageCount(); index++) {
            if (index == stage
                    || (wholeOrder
                            && left.stage(index).visits(job)
                            && hold(shop, index, job) == Baseline.Hold.FREE
                            && (before < 0 || left.stage(index).visits(before)))) {
                putBefore(sequences.order(index));
            }
        }
        if (left.rules().pushBack() && !sequences.timing().isSettled()) {
            throw new InputException(
                    "with no buffer or a maximum lag between the stages, the orders would wait for each other for ever"
                            + (wholeOrder ? "" : "; move the whole order instead"));
        }
        Schedule moved = left.whole(sequences.toSchedule());
        List<String> broken = Checker.violations(shop, moved, shop::moment);
        if (!broken.isEmpty()) {
            throw new InputException(String.join("\n  ", broken.subList(0, Math.min(MOST_REASONS, broken.size()))));
        }
        return moved;
    }

    private void checkPlace(Instance shop) {
        String name = shop.jobName(job);
        Stage at = shop.stage(stage);
        Baseline.Hold hold = hold(shop, stage, job);
        if (hold != Baseline.Hold.FREE) {
            throw new InputException(name
                    + (hold == Baseline.Hold.PAST
                            ? " has started at " + at.name() + " already"
                            : hold == Baseline.Hold.FROZEN
                                    ? " is within the freeze at " + at.name() + "; shorten the freeze to move it"
                                    : " is pinned at " + at.name() + "; remove the pin to move it"));
        } else if (toStage != stage) {
            throw new InputException("this is work for " + at.name() + ", and "
                    + shop.stage(toStage).machineName(machine) + " belongs to "
                    + shop.stage(toStage).name());
        } else if (!at.mayRun(job, machine)) {
            throw new InputException(name + " may not run on " + at.machineName(machine));
        } else if (before == job || (before >= 0 && !at.visits(before))) {
            throw new InputException(name + " can only go before another order of " + at.name());
        } else if (before >= 0 && hold(shop, stage, before) == Baseline.Hold.PAST) {
            throw new InputException(
                    name + " cannot go before " + shop.jobName(before) + ", which has started already");
        }
    }

    private static Baseline.Hold hold(Instance shop, int index, int each) {
        return shop.baseline().map(plan -> plan.hold(index, each)).orElse(Baseline.Hold.FREE);
    }

    private void putBefore(int[] order) {
        List<Integer> jobs = Arrays.stream(order)
                .filter(other -> other != job)
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        jobs.add(before < 0 ? jobs.size() : jobs.indexOf(before), job);
        Arrays.setAll(order, jobs::get);
    }
}
