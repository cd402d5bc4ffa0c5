package org.hfsworkbench.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hfsworkbench.problem.Baseline;
import org.hfsworkbench.problem.Changes;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.DueDates;
import org.hfsworkbench.problem.Goal;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.Spelling;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.problem.WallClock;

/** A schedule's measures, its late orders and what has changed, for the terminal. */
@Internal
public record TextGoals(Timeline timeline, Optional<WallClock> clock) {
    private static final int MOST_LISTED = 100;
    private static final int MOST_MOVED = 12;

    public List<String> lines() {
        Instance instance = timeline.instance();
        Map<String, BigDecimal> measures = Checker.measures(instance, timeline.schedule());
        List<String> lines = new ArrayList<>(List.of("measures     "
                + Arrays.stream(Goals.values())
                        .filter(goal -> goal != Goals.MAKESPAN
                                && measures.containsKey(goal.key())
                                && (instance.hasDueDates() || !goal.needsDueDates()))
                        .map(goal -> goal.label() + " "
                                + requireNonNull(measures.get(goal.key())).toPlainString())
                        .collect(Collectors.joining(", "))));
        if (instance.hasDueDates()) {
            List<Timeline.Delivery> late = timeline.lateDeliveries();
            lines.add("late orders  " + late.size() + " of "
                    + timeline.deliveries().size()
                    + (instance.goals().goals().anyMatch(Goal::needsDueDates)
                            ? ""
                            : "; this plan ignores the due dates, so try --objective tardiness"));
            lines.addAll(list(late));
        }
        instance.baseline().ifPresent(plan -> lines.addAll(replanning(plan)));
        return lines;
    }

    private List<String> replanning(Baseline plan) {
        List<String> lines = new ArrayList<>();
        long running = timeline.slots().stream()
                .filter(slot -> timeline.isRunning(slot.number()))
                .count();
        long fixed = timeline.slots().stream().filter(timeline::isFixed).count() - running;
        long pinned = timeline.slots().stream()
                .filter(slot -> timeline.isPinned(slot) && !timeline.isFixed(slot))
                .count();
        if (timeline.beginning() > 0 && running + fixed + pinned == 0) {
            lines.add("now          " + moment(timeline.beginning()));
        } else if (plan.binds()) {
            lines.add("kept         "
                    + Stream.of(
                                    timeline.now().isEmpty()
                                            ? ""
                                            : (running > 0
                                                            ? Spelling.count((int) running, "running operation")
                                                                    + (fixed > 0 ? ", " : "")
                                                            : "")
                                                    + (running > 0 && fixed == 0
                                                            ? ""
                                                            : Spelling.count((int) fixed, "fixed operation"))
                                                    + "; now is "
                                                    + moment(timeline.now().getAsLong()),
                                    pinned == 0 ? "" : Spelling.count((int) pinned, "pin"))
                            .filter(part -> !part.isEmpty())
                            .collect(Collectors.joining("; ")));
        }
        if (plan.isEarlier()) {
            Changes.of(timeline.instance(), timeline.schedule()).byKind().forEach((kind, orders) -> {
                if (!orders.isEmpty()) {
                    lines.add(TextWidth.padRight(kind, "late orders  ".length())
                            + TextWidth.printable(
                                    kind.equals("shifted")
                                            ? Spelling.count(orders.size(), "order") + ", only in time"
                                            : Spelling.some(
                                                    orders,
                                                    kind.matches("moved|finished") ? MOST_MOVED : MOST_LISTED)));
                }
            });
        }
        return lines;
    }

    private List<String> list(List<Timeline.Delivery> late) {
        List<Timeline.Delivery> listed = late.subList(0, Math.min(late.size(), MOST_LISTED));
        int width = listed.stream()
                .mapToInt(delivery -> TextWidth.columns(name(delivery)))
                .max()
                .orElse(0);
        List<String> lines = new ArrayList<>();
        listed.forEach(delivery -> lines.add("  " + TextWidth.padRight(name(delivery), width) + "  late by "
                + timeline.schedule().scale().format(delivery.lateBy()) + ": due "
                + DueDates.dayOf(timeline.instance(), delivery.job(), clock)
                        .map(LocalDate::toString)
                        .orElseGet(() -> moment(delivery.due()))
                + ", ends "
                + moment(delivery.end())));
        if (late.size() > listed.size()) {
            lines.add("  and " + (late.size() - listed.size()) + " more; the work lists have them all");
        }
        return lines;
    }

    private String name(Timeline.Delivery delivery) {
        return TextWidth.printable(timeline.instance().jobName(delivery.job()));
    }

    private String moment(long ticks) {
        TimeScale scale = timeline.schedule().scale();
        return clock.map(wall -> wall.format(scale, ticks)).orElseGet(() -> scale.format(ticks));
    }
}
