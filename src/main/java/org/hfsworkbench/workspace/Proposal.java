package org.hfsworkbench.workspace;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalLong;
import org.hfsworkbench.edits.Relocation;
import org.hfsworkbench.io.stored.RunLabel;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Replanning;
import org.hfsworkbench.problem.Schedule;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.report.Gantt;
import org.hfsworkbench.solver.Result;

/**
 * A checked schedule on a workspace. Immutable.
 *
 * @param shop the shop as it was when the plan was made
 * @param held the same with the plan's objective, now and pins
 * @param freeze how long after now its operations are fixed, in the user's unit
 */
@Internal
public record Proposal(String name, Instance shop, Instance held, Result result, RunLabel label, double freeze) {
    public Schedule schedule() {
        return result.schedule().orElseThrow();
    }

    public Gantt chart() {
        return Gantt.of(held, result, held.clock());
    }

    /** In the user's unit; 0 if the day has not begun. */
    public double now() {
        return held.scale()
                .toUnits(held.baseline().map(plan -> plan.now().orElse(0)).orElse(0L))
                .doubleValue();
    }

    Replanning replanning() {
        return Replanning.of(held, schedule());
    }

    Proposal named(String other) {
        return new Proposal(other, shop, held, result, label, freeze);
    }

    Proposal moved(Relocation move) {
        return new Proposal(
                name.replaceFirst("(, edited)?$", ", edited"),
                shop,
                held,
                result.beside(held, move.applyTo(held, schedule())),
                labelOf("by hand", shop),
                freeze);
    }

    Proposal withPin(int operation, boolean pinned) {
        Instance next = hold(replanning().withPin(shop, operation, pinned));
        // A new pin only takes schedules away, so the bounds still hold.
        boolean keepsBounds = pinned
                && held.baseline()
                        .map(Baseline::now)
                        .orElse(OptionalLong.empty())
                        .isEmpty();
        return new Proposal(
                name,
                shop,
                next,
                keepsBounds ? result.beside(next, in(next)) : Result.quickly(next, in(next)),
                label,
                freeze);
    }

    Proposal at(OptionalDouble now, double frozen) {
        Instance next = hold(
                now.isPresent()
                        ? replanning().withNow(now.getAsDouble()).withFreeze(frozen)
                        : replanning().withoutNow());
        return new Proposal(name, shop, next, Result.quickly(next, in(next)), label, now.isPresent() ? frozen : 0);
    }

    private Instance hold(Replanning plan) {
        return plan.holdIn(shop.withObjective(held.goals().withoutChanges().toString()));
    }

    /** The schedule in ticks that are at least as fine as another shop's. */
    private Schedule in(Instance other) {
        long factor = Math.max(1, other.scale().ticksPer(schedule().scale()));
        return factor == 1 ? schedule() : schedule().in(other.scale());
    }

    static RunLabel labelOf(String solver, Instance shop) {
        return withClockOf(new RunLabel(solver, 0, Optional.empty(), Map.of()), shop);
    }

    static RunLabel withClockOf(RunLabel label, Instance shop) {
        return label.in(shop.clock().map(WallClock::unit)).from(shop.clock());
    }
}
