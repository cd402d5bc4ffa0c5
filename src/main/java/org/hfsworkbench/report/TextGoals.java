package org.hfsworkbench.report;

import static java.util.Objects.requireNonNull;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hfsworkbench.problem.Checker;
import org.hfsworkbench.problem.Goal;
import org.hfsworkbench.problem.Goals;
import org.hfsworkbench.problem.Instance;
import org.hfsworkbench.problem.Internal;
import org.hfsworkbench.problem.TimeScale;
import org.hfsworkbench.problem.Timeline;
import org.hfsworkbench.problem.WallClock;

/** A schedule's measures and late orders, for the terminal. */
@Internal
public record TextGoals(Timeline timeline, Optional<WallClock> clock) {
    private static final int MOST_LISTED = 100;

    public List<String> lines() {
        Instance instance = timeline.instance();
        Map<String, BigDecimal> measures = Checker.measures(instance, timeline.schedule());
        List<String> lines = new ArrayList<>(List.of("measures     "
                + Arrays.stream(Goals.values())
                        .filter(goal -> goal != Goals.MAKESPAN && (instance.hasDueDates() || !goal.needsDueDates()))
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
                + timeline.schedule().scale().format(delivery.lateBy()) + ": due " + moment(delivery.due()) + ", ends "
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
