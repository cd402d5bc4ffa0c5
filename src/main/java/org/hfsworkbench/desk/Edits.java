package org.hfsworkbench.desk;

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

/** What a planner can do to a {@link Board} by hand. Each throws an {@link InputException} that says why it is not allowed. */
@Internal
public final class Edits {
    private Edits() {}

    /** A new order as it is typed in. Its times are one for each stage, and may be empty. */
    public record RushOrder(String name, String like, List<String> times, String due, int weight, boolean isDeadline) {}

    public static Board move(Board board, Relocation move) {
        return board.showing(board.requireCurrentPlan().moved(move));
    }

    public static Board pin(Board board, int job, int stage, boolean pinned) {
        return board.holding(board.requirePlan().withPin(job, stage, pinned));
    }

    /** An empty now goes back to before the day began. */
    public static Board setNow(Board board, String now, String freeze) {
        Times times = board.times();
        if (now.isEmpty() && !freeze.isEmpty()) {
            throw new InputException("a freeze counts from now; fill that in too");
        }
        return board.holding(board.requirePlan()
                .at(
                        now.isEmpty() ? OptionalDouble.empty() : OptionalDouble.of(times.moment("now", now)),
                        freeze.isEmpty() ? 0 : times.duration("the freeze", freeze)));
    }

    public static Board addOrder(Board board, RushOrder order) {
        Times times = board.times();
        if (order.isDeadline() && order.due().isEmpty()) {
            throw new InputException("a deadline needs the time at which the order is due; fill that in");
        }
        List<Double> lengths = order.times().stream()
                .map(time -> time.isEmpty() ? 0 : times.duration("the time", time))
                .toList();
        OptionalDouble due = order.due().isEmpty()
                ? OptionalDouble.empty()
                : OptionalDouble.of(times.moment("the due date", order.due()));
        double release = board.plan().map(Proposal::now).orElse(0.0);
        return board.amended(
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

    public static Board cancelOrder(Board board, String name) {
        return board.amended("cancelled " + name, shop -> Amended.withoutOrder(shop, jobCalled(shop, name)));
    }

    public static Board takeBack(Board board, int amendment) {
        return board.withoutAmendment(amendment);
    }

    /** The machine may be {@link Changeover#ALL_MACHINES}. */
    public static Board addBreakdown(Board board, int stage, int machine, String from, String to) {
        Stage at = board.shop().stage(stage);
        double begins = board.times().moment("the beginning", from);
        double ends = board.times().moment("the end", to);
        return board.amended(
                (machine < 0 ? at.name() : at.machineName(machine)) + " is down from " + from.replace('T', ' ') + " to "
                        + to.replace('T', ' '),
                shop -> Amended.withDowntime(shop, stage, machine, begins, ends));
    }

    public static Board keep(Board board) {
        Proposal plan = board.requirePlan();
        String name = plan.name();
        Set<String> taken = board.kept().stream().map(Proposal::name).collect(Collectors.toSet());
        for (int copy = 2; taken.contains(name); copy++) {
            name = plan.name() + " (" + copy + ")";
        }
        return board.keeping(plan.named(name));
    }

    public static Board discard(Board board, int kept) {
        return board.withKept(IntStream.range(0, board.kept().size())
                .filter(other -> other != kept)
                .mapToObj(board.kept()::get));
    }

    public static Board showKept(Board board, int kept) {
        return board.showing(board.kept().get(kept));
    }

    public static Board showPoint(Board board, int point) {
        return board.showing(board.front().points().get(point));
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
