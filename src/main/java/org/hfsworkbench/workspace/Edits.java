package org.hfsworkbench.workspace;

import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hfsworkbench.edits.Amended;
import org.hfsworkbench.edits.Relocation;
import org.hfsworkbench.problem.Changeover;
import org.hfsworkbench.problem.InputException;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.Stage;
import org.hfsworkbench.workflow.Times;

/** What a planner can do to a {@link WorkspaceState} by hand. Each throws an {@link InputException} that says why it is not allowed. */
@Internal
public final class Edits {
    private Edits() {}

    /** A new order as it is typed in. Its times are one for each stage, or for each step of the order that it is like, and may be empty. */
    public record RushOrder(String name, String like, List<String> times, String due, int weight, boolean isDeadline) {}

    public static WorkspaceState move(WorkspaceState state, Relocation move) {
        return state.showing(state.requireCurrentPlan().moved(move));
    }

    public static WorkspaceState pin(WorkspaceState state, int operation, boolean pinned) {
        return state.holding(state.requirePlan().withPin(operation, pinned));
    }

    /** An empty now goes back to before the day began. */
    public static WorkspaceState setNow(WorkspaceState state, String now, String freeze) {
        Times times = state.times();
        if (now.isEmpty() && !freeze.isEmpty()) {
            throw new InputException("a freeze counts from now; fill that in too");
        }
        return state.holding(state.requirePlan()
                .at(
                        now.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(times.moment("now", now)),
                        freeze.isEmpty() ? 0 : times.duration("the freeze", freeze)));
    }

    public static WorkspaceState addOrder(WorkspaceState state, RushOrder order) {
        Times times = state.times();
        if (order.isDeadline() && order.due().isEmpty()) {
            throw new InputException("a deadline needs the time at which the order is due; fill that in");
        }
        List<Double> lengths = order.times().stream()
                .map(time -> time.isEmpty() ? 0 : times.duration("the time", time))
                .toList();
        OptionalDouble due = order.due().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(times.moment("the due date", order.due()));
        double release = state.plan().map(Proposal::now).orElse(0.0);
        return state.amended(
                "added " + order.name(),
                shop -> Amended.withOrder(
                        shop,
                        new Amended.Order(
                                order.name(),
                                jobCalled(shop, order.like()),
                                lengths,
                                release,
                                due,
                                order.weight(),
                                order.isDeadline())));
    }

    public static WorkspaceState cancelOrder(WorkspaceState state, String name) {
        return state.amended("cancelled " + name, shop -> Amended.withoutOrder(shop, jobCalled(shop, name)));
    }

    public static WorkspaceState takeBack(WorkspaceState state, int amendment) {
        return state.withoutAmendment(amendment);
    }

    /** The machine may be {@link Changeover#ALL_MACHINES}. */
    public static WorkspaceState addBreakdown(WorkspaceState state, int stage, int machine, String from, String to) {
        Stage at = state.shop().stage(stage);
        double begins = state.times().moment("the beginning", from);
        double ends = state.times().moment("the end", to);
        return state.amended(
                (machine < 0 ? at.name() : at.machineName(machine)) + " is down from " + from.replace('T', ' ') + " to "
                        + to.replace('T', ' '),
                shop -> Amended.withDowntime(shop, stage, machine, begins, ends));
    }

    public static WorkspaceState keep(WorkspaceState state) {
        Proposal plan = state.requirePlan();
        String name = plan.name();
        Set<String> taken = state.kept().stream().map(Proposal::name).collect(Collectors.toSet());
        for (int copy = 2; taken.contains(name); copy++) {
            name = plan.name() + " (" + copy + ")";
        }
        return state.keeping(plan.named(name));
    }

    public static WorkspaceState discard(WorkspaceState state, int kept) {
        return state.withKept(IntStream.range(0, state.kept().size())
                .filter(other -> other != kept)
                .mapToObj(state.kept()::get));
    }

    public static WorkspaceState showKept(WorkspaceState state, int kept) {
        return state.showing(state.kept().get(kept));
    }

    public static WorkspaceState showPoint(WorkspaceState state, int point) {
        return state.showing(state.front().points().get(point));
    }

    public static int jobCalled(Instance shop, String name) {
        List<String> names =
                IntStream.range(0, shop.jobCount()).mapToObj(shop::jobName).toList();
        if (!names.contains(name)) {
            throw new InputException("there is no order '" + name + "'; " + Spelling.advice(name, names));
        }
        return names.indexOf(name);
    }
}
