package org.hfsworkbench.workspace;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Unit;
import org.hfsworkbench.problem.WallClock;
import org.hfsworkbench.workflow.Times;

/**
 * All that lies on a workspace at one moment. Immutable, so that undoing is going back to an earlier one.
 *
 * @param read the shop as it was read, with the warnings from that
 * @param amendments what has been done to it since
 * @param plan the one that is shown
 * @param kept those that stand side by side
 */
@Internal
public record WorkspaceState(
        Instance shop,
        Read read,
        List<Amendment> amendments,
        Optional<Proposal> plan,
        List<Proposal> kept,
        Front front) {
    private static final int MOST_KEPT = 30;

    /** A shop as it came from its files. */
    public record Read(Instance shop, List<String> warnings) {}

    /** A change to the shop, with its words. It can be made again when an earlier one is taken back. */
    public record Amendment(String text, UnaryOperator<Instance> change) {}

    /** The latest trade-off between two goals. */
    public record Front(List<Proposal> points, boolean exact) {}

    public static WorkspaceState of(Instance shop, List<String> warnings) {
        return new WorkspaceState(
                shop,
                new Read(shop, List.copyOf(warnings)),
                List.of(),
                Optional.empty(),
                List.of(),
                new Front(List.of(), false));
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

    WorkspaceState showing(Proposal other) {
        return new WorkspaceState(shop, read, amendments, Optional.of(other), kept, front);
    }

    WorkspaceState keeping(Proposal other) {
        return withKept(Stream.concat(kept.stream().skip(Math.max(0, kept.size() + 1L - MOST_KEPT)), Stream.of(other)))
                .showing(other);
    }

    WorkspaceState withKept(Stream<Proposal> plans) {
        return new WorkspaceState(shop, read, amendments, plan, plans.toList(), front);
    }

    WorkspaceState with(Front other) {
        return new WorkspaceState(shop, read, amendments, plan, kept, other);
    }

    WorkspaceState amended(String text, UnaryOperator<Instance> change) {
        return new WorkspaceState(
                change.apply(shop),
                read,
                Stream.concat(amendments.stream(), Stream.of(new Amendment(text, change)))
                        .toList(),
                plan,
                kept,
                front);
    }

    WorkspaceState withoutAmendment(int index) {
        WorkspaceState state = new WorkspaceState(read.shop(), read, List.of(), plan, kept, front);
        for (int other = 0; other < amendments.size(); other++) {
            state = other == index
                    ? state
                    : state.amended(
                            amendments.get(other).text(), amendments.get(other).change());
        }
        return state;
    }

    /** The shown plan with other holds. It stays the same plan among those that are kept. */
    WorkspaceState holding(Proposal other) {
        return withKept(kept.stream().map(each -> each.equals(requirePlan()) ? other : each))
                .showing(other);
    }

    Times times() {
        long ends = plan.map(known -> known.schedule().makespan()
                        * new TimeScale(3).ticksPer(known.schedule().scale()))
                .orElse(0L);
        return new Times(shop.clock(), shop.clock().map(WallClock::unit).orElse(Unit.MINUTES), Optional.empty(), ends);
    }
}
