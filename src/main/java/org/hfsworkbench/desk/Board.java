package org.hfsworkbench.desk;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.workflow.Times;

/**
 * All that lies on a desk at one moment. Immutable, so that undoing is going back to an earlier one.
 *
 * @param warnings from reading the shop
 * @param amendments what has been done to the shop since, in words
 * @param plan the one that is shown
 * @param kept those that stand side by side
 */
@Internal
public record Board(
        Instance shop,
        List<String> warnings,
        List<String> amendments,
        Optional<Proposal> plan,
        List<Proposal> kept,
        Front front) {
    private static final int MOST_KEPT = 30;

    /** The latest trade-off between two goals. */
    public record Front(List<Proposal> points, boolean exact) {}

    public static Board of(Instance shop, List<String> warnings) {
        return new Board(
                shop, List.copyOf(warnings), List.of(), Optional.empty(), List.of(), new Front(List.of(), false));
    }

    /** Whether a plan was made before the shop's latest change. */
    public boolean isOutdated(Proposal other) {
        return !other.shop().equals(shop);
    }

    Proposal requirePlan() {
        return plan.orElseThrow(() -> new InputException("there is no plan yet; solve first"));
    }

    Proposal requireCurrentPlan() {
        if (isOutdated(requirePlan())) {
            throw new InputException("the shop has changed since this plan was made; replan first");
        }
        return requirePlan();
    }

    Board showing(Proposal other) {
        return new Board(shop, warnings, amendments, Optional.of(other), kept, front);
    }

    Board keeping(Proposal other) {
        return withKept(Stream.concat(kept.stream().skip(Math.max(0, kept.size() + 1L - MOST_KEPT)), Stream.of(other)))
                .showing(other);
    }

    Board withKept(Stream<Proposal> plans) {
        return new Board(shop, warnings, amendments, plan, plans.toList(), front);
    }

    Board with(Front other) {
        return new Board(shop, warnings, amendments, plan, kept, other);
    }

    Board amended(Instance changed, String how) {
        return new Board(
                changed,
                warnings,
                Stream.concat(amendments.stream(), Stream.of(how)).toList(),
                plan,
                kept,
                front);
    }

    Times times() {
        long ends = plan.map(known -> known.schedule().makespan()
                        * new TimeScale(3).ticksPer(known.schedule().scale()))
                .orElse(0L);
        return new Times(shop.clock(), shop.clock().map(WallClock::unit).orElse(Unit.MINUTES), Optional.empty(), ends);
    }
}
